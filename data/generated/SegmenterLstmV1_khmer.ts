// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterLstmV1_khmer.ts";

/** The built-in SegmenterLstmV1 for khmer. */
export const SegmenterLstmV1_khmer: BakedData = {"format":1,"marker":"SegmenterLstmV1","key":"attribute","entries":{"khmer":0},get payloads() { return readPayloads(); }} as BakedData;
