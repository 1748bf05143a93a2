// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_de_1901.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"de-1901":0},"fallback":{"aliases":{"deu":"de","ger":"de"},"scripts":{"de":"Latn"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for de-1901, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
