// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.
import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import { readPayloads as read0 } from "../payloads/SegmenterHyphenationV1_sa.ts";

const record = {"format":1,"marker":"SegmenterHyphenationV1","key":"locale","entries":{"sa":0,"sa-Beng":0,"sa-Gujr":0,"sa-Knda":0,"sa-Latn":0,"sa-Mlym":0,"sa-Telu":0},"fallback":{"aliases":{"cls":"sa","san":"sa"},"scripts":{"sa":"Deva"},"parents":{}},"payloads":{get 0() { return read0()[0]; }}};

/** The hyphenation patterns for sa, sa-Beng, sa-Gujr, sa-Knda, sa-Latn, sa-Mlym, sa-Telu, as the option `hyphenation` takes them. */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
