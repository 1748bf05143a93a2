// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterDictionaryV1_khmer.ts";

/** The built-in SegmenterDictionaryV1 for khmer. */
export const SegmenterDictionaryV1_khmer: BakedData = {"format":1,"marker":"SegmenterDictionaryV1","key":"attribute","entries":{"khmer":0},get payloads() { return readPayloads(); }} as BakedData;
