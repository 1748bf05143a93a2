// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_nn.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"nn":0},"fallback":{"aliases":{"nno":"nn"},"scripts":{"nn":"Latn"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for nn, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
