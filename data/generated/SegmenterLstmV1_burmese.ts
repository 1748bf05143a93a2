// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterLstmV1_burmese.ts";

/** The built-in SegmenterLstmV1 for burmese. */
export const SegmenterLstmV1_burmese: BakedData = {"format":1,"marker":"SegmenterLstmV1","key":"attribute","entries":{"burmese":0},get payloads() { return readPayloads(); }} as BakedData;
