// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterLstmV1_lao.ts";

/** The built-in SegmenterLstmV1 for lao. */
export const SegmenterLstmV1_lao: BakedData = {"format":1,"marker":"SegmenterLstmV1","key":"attribute","entries":{"lao":0},get payloads() { return readPayloads(); }} as BakedData;
