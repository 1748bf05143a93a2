// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterHybridV1_burmese.ts";

/** The built-in SegmenterHybridV1 for burmese. */
export const SegmenterHybridV1_burmese: BakedData = {"format":1,"marker":"SegmenterHybridV1","key":"attribute","entries":{"burmese":0},get payloads() { return readPayloads(); }} as BakedData;
