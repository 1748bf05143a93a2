// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterDictionaryV1_thai.ts";

/** The built-in SegmenterDictionaryV1 for thai. */
export const SegmenterDictionaryV1_thai: BakedData = {"format":1,"marker":"SegmenterDictionaryV1","key":"attribute","entries":{"thai":0},get payloads() { return readPayloads(); }} as BakedData;
