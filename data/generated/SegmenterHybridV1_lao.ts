// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterHybridV1_lao.ts";

/** The built-in SegmenterHybridV1 for lao. */
export const SegmenterHybridV1_lao: BakedData = {"format":1,"marker":"SegmenterHybridV1","key":"attribute","entries":{"lao":0},get payloads() { return readPayloads(); }} as BakedData;
