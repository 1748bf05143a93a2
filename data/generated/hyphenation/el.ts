// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_el_monoton.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"el":0},"fallback":{"aliases":{"ell":"el","gre":"el"},"scripts":{"el":"Grek"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for el, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
