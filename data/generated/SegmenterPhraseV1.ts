// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.
import type { BakedData } from "@segmentry/provider";
import { readPayloads } from "./payloads/SegmenterPhraseV1.ts";

/** The built-in SegmenterPhraseV1 for ja, th, yue, yue-Hans, zh, zh-Hant. */
export const SegmenterPhraseV1: BakedData = {"format":1,"marker":"SegmenterPhraseV1","key":"locale","entries":{"ja":0,"th":1,"yue":2,"yue-Hans":3,"zh":3,"zh-Hant":2},"fallback":{"aliases":{"chi":"zh","cmn":"zh","jpn":"ja","tha":"th","zho":"zh"},"scripts":{"ja":"Jpan","th":"Thai","yue":"Hant","yue-CN":"Hans","zh":"Hans","zh-AU":"Hant","zh-BN":"Hant","zh-GB":"Hant","zh-GF":"Hant","zh-HK":"Hant","zh-ID":"Hant","zh-MO":"Hant","zh-PA":"Hant","zh-PF":"Hant","zh-PH":"Hant","zh-SR":"Hant","zh-TH":"Hant","zh-TW":"Hant","zh-US":"Hant","zh-VN":"Hant"},"parents":{}},get payloads() { return readPayloads(); }} as BakedData;
