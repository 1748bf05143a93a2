// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_sq.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"sq":0},"fallback":{"aliases":{"alb":"sq","als":"sq","sqi":"sq"},"scripts":{"sq":"Latn"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for sq, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
