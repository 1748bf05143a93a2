// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterHybridV1_thai.ts";

/** The built-in SegmenterHybridV1 for thai. */
export const SegmenterHybridV1_thai: BakedData = {"format":1,"marker":"SegmenterHybridV1","key":"attribute","entries":{"thai":0},get payloads() { return readPayloads(); }} as BakedData;
