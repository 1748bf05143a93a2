// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/TextSearchV1.ts";

/** The built-in TextSearchV1 for und. */
export const TextSearchV1: BakedData = {"format":1,"marker":"TextSearchV1","key":"singleton","entries":{"und":0},get payloads() { return readPayloads(); }} as BakedData;
