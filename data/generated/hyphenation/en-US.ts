// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_en_us.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"en":0,"hi-Latn":1},"fallback":{"aliases":{"eng":"en","hin":"hi"},"scripts":{"en":"Latn","hi":"Deva"},"parents":{"hi-Latn":"en-IN","en-IN":"en-001"}},"payloads":{get 0() { return read0()[0]; }, 1: "daaaaasaaaaaaaaaa!aaaasaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaca!mTaaaaaaabaa"}};

/** The hyphenation patterns for en, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
