import fc from "fast-check";
import { expect, test } from "vitest";
import { CSS_OPTIONS, create } from "../support/segmenters.js";
import { trickyText } from "../support/text.js";

test.each([
  ["ja", "あっ〜々", 1],
  ["en-u-lb-normal", "あっ〜々", 2],
  ["ja-u-lb-normal", "あっ〜々", 3],
  ["zh-TW-u-lb-normal", "あっ〜々", 3],
  ["ja-u-lb-loose", "あっ〜々", 4],
  ["en-u-lw-breakall", "abc", 3],
  ["ko-u-lw-keepall", "바다가", 1],
  ["ko-u-lw-phrase", "바다가", 3],
])("the locale %s sets the options", (locale, text, count) => {
  expect(create("line", { locale }).count(text)).toBe(count);
});

test("an option wins over the locale's keyword", () => {
  const segmenter = create("line", { locale: "ja-u-lb-loose-lw-keepall", lineBreak: "strict" });
  expect(segmenter.resolvedOptions()).toMatchObject({ lineBreak: "strict", wordBreak: "keep-all" });
});

test.each(CSS_OPTIONS.slice(1))("%o splits no grapheme cluster", (options) => {
  const [lines, graphemes] = [create("line", { locale: "ja", ...options }), create("grapheme")];
  const property = fc.property(trickyText(), (text) => {
    expect(graphemes.breakpoints(text)).toEqual(expect.arrayContaining(lines.breakpoints(text)));
  });
  fc.assert(property, { numRuns: 300 });
});
