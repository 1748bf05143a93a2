// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterHybridV1_cj.ts";

/** The built-in SegmenterHybridV1 for cj. */
export const SegmenterHybridV1_cj: BakedData = {"format":1,"marker":"SegmenterHybridV1","key":"attribute","entries":{"cj":0},get payloads() { return readPayloads(); }} as BakedData;
