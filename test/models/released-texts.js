import { udhrParagraphs } from "../../bench/texts.ts";

const start = (code) => udhrParagraphs(code).slice(0, 12).join("\n");

/** By name: the options of a segmenter, the fixture that it takes its model from, and a text. */
export const RELEASED_CASES = {
  japanese: { kind: "word", model: "cj", text: start("jpn") },
  chinese: { kind: "word", model: "cj", text: `${start("cmn_hant")}${"研".repeat(50)}` },
  burmese: {
    kind: "word",
    model: "burmese",
    text: `${start("mya")} ${"မြန်မာစာ".repeat(12)} ${"ခြင်း".repeat(12)}`,
  },
  dictionary: { kind: "line", text: start("tha") },
  phrases: { kind: "line", options: { locale: "ja", wordBreak: "auto-phrase" }, text: start("jpn") },
};
