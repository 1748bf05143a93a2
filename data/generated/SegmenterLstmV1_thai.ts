// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterLstmV1_thai.ts";

/** The built-in SegmenterLstmV1 for thai. */
export const SegmenterLstmV1_thai: BakedData = {"format":1,"marker":"SegmenterLstmV1","key":"attribute","entries":{"thai":0},get payloads() { return readPayloads(); }} as BakedData;
