import { IncrementalSegmenter } from "segmentry";
import { Segmenter } from "segmentry/intl";
import { expect, test } from "vitest";
import { create } from "../support/segmenters.js";

const WORDS = [..."天下之人學而時習之，𠮷〇", "葛\u{e0100}", "城", " ", "Analects"];
const TEXT = WORDS.join("");

test.each(["lzh", "lzh-Hant", "lzh-Hans", "lzh-TW", "lzh-Hans-CN", "lzh-Hani"])(
  "in %s, each ideograph is a word",
  (locale) => {
    expect(create("word", { locale }).split(TEXT)).toEqual(WORDS);
    const segments = new Segmenter(locale, { granularity: "word" }).segment(TEXT);
    expect(Array.from(segments, ({ segment }) => segment)).toEqual(WORDS);
  },
);

test.each(["hybrid", "dictionary", "lstm", "none"])("so it is with the model %s, in both styles", (model) => {
  for (const style of ["standard", "prose"]) {
    const segmenter = create("word", { locale: "lzh", model, style });
    expect(segmenter.split(TEXT)).toEqual(WORDS);
    expect(segmenter.words("天下")).toEqual(["天", "下"]);
  }
});

test("so it is backwards and in a stream", () => {
  const segmenter = create("word", { locale: "lzh" });
  const stream = new IncrementalSegmenter(segmenter);
  const streamed = [...TEXT.split("").flatMap((unit) => stream.push(unit)), ...stream.finish()];
  for (const segments of [streamed, [...segmenter.segment(TEXT).reverse()].reverse()])
    expect(segments.map(({ segment }) => segment)).toEqual(WORDS);
});

test("the user's words, other scripts and modern Chinese are as elsewhere", () => {
  const segmenter = create("word", { locale: "lzh", words: ["孔子"] });
  expect(segmenter.words("問孔子曰 แมวกินปลา")).toEqual(["問", "孔子", "曰", "แมว", "กิน", "ปลา"]);
  expect(create("word", { locale: "zh" }).words("天下")).toEqual(["天下"]);
});
