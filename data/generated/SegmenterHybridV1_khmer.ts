// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterHybridV1_khmer.ts";

/** The built-in SegmenterHybridV1 for khmer. */
export const SegmenterHybridV1_khmer: BakedData = {"format":1,"marker":"SegmenterHybridV1","key":"attribute","entries":{"khmer":0},get payloads() { return readPayloads(); }} as BakedData;
