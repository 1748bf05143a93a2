// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_zh_latn_pinyin.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"zh-Latn-pinyin":0},"fallback":{"aliases":{"chi":"zh","cmn":"zh","zho":"zh"},"scripts":{"zh":"Hans","zh-AU":"Hant","zh-BN":"Hant","zh-GB":"Hant","zh-GF":"Hant","zh-HK":"Hant","zh-ID":"Hant","zh-MO":"Hant","zh-PA":"Hant","zh-PF":"Hant","zh-PH":"Hant","zh-SR":"Hant","zh-TH":"Hant","zh-TW":"Hant","zh-US":"Hant","zh-VN":"Hant"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for zh-Latn-pinyin, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
