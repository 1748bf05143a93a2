// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterDictionaryV1_lao.ts";

/** The built-in SegmenterDictionaryV1 for lao. */
export const SegmenterDictionaryV1_lao: BakedData = {"format":1,"marker":"SegmenterDictionaryV1","key":"attribute","entries":{"lao":0},get payloads() { return readPayloads(); }} as BakedData;
