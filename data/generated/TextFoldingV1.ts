// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/TextFoldingV1.ts";

/** The built-in TextFoldingV1 for und. */
export const TextFoldingV1: BakedData = {"format":1,"marker":"TextFoldingV1","key":"singleton","entries":{"und":0},get payloads() { return readPayloads(); }} as BakedData;
