// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/LocaleLikelySubtagsV1.ts";

/** The built-in LocaleLikelySubtagsV1 for und. */
export const LocaleLikelySubtagsV1: BakedData = {"format":1,"marker":"LocaleLikelySubtagsV1","key":"singleton","entries":{"und":0},get payloads() { return readPayloads(); }} as BakedData;
