// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterDictionaryV1_cj.ts";

/** The built-in SegmenterDictionaryV1 for cj. */
export const SegmenterDictionaryV1_cj: BakedData = {"format":1,"marker":"SegmenterDictionaryV1","key":"attribute","entries":{"cj":0},get payloads() { return readPayloads(); }} as BakedData;
