// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_mul_ethi.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"am":0,"gez":0,"ti":0},"fallback":{"aliases":{"amh":"am","tir":"ti"},"scripts":{"am":"Ethi","gez":"Ethi","ti":"Ethi"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for am, gez, ti, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
