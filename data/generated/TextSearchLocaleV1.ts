// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";

/** The built-in TextSearchLocaleV1 for az, tr, und, vi. */
export const TextSearchLocaleV1: BakedData = {"format":1,"marker":"TextSearchLocaleV1","key":"locale","entries":{"az":0,"tr":0,"und":1,"vi":2},"fallback":{"aliases":{"aze":"az","azj":"az","tur":"tr","vie":"vi"},"scripts":{"az":"Latn","az-IQ":"Arab","az-IR":"Arab","az-RU":"Cyrl","tr":"Latn","vi":"Latn"},"parents":{}},"payloads":["a**b&glb2{gdesa","aaa","a.fsa1s(iaeaasaa"]} as BakedData;
