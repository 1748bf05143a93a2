// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterDictionaryV1_burmese.ts";

/** The built-in SegmenterDictionaryV1 for burmese. */
export const SegmenterDictionaryV1_burmese: BakedData = {"format":1,"marker":"SegmenterDictionaryV1","key":"attribute","entries":{"burmese":0},get payloads() { return readPayloads(); }} as BakedData;
