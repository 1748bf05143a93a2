// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_fr.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"fr":0,"ht":1},"fallback":{"aliases":{"fra":"fr","fre":"fr","hat":"ht"},"scripts":{"fr":"Latn","ht":"Latn"},"parents":{"ht":"fr-HT"}},"payloads":{get 0() { return read0()[0]; }, 1: "daaaaasaaaaaaaaaa!aaaasaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaca!mTaaaaaaabaa"}};

/** The hyphenation patterns for fr, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
