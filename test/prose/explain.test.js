import { RULES } from "@segmentry/segmenter/prose/rules";
import fc from "fast-check";
import { SentenceSegmenter } from "segmentry";
import { describe, expect, test } from "vitest";
import { textOver } from "../support/text.js";

const prose = (locale, options) => new SentenceSegmenter({ locale, style: "prose", ...options });

describe("each rule decides its example", () => {
  test.each(RULES)("$name", ({ name, breaks, example }) => {
    const [, locale, before, after] = /^([\w-]+): ([^¦]+)¦([^¦]+)$/.exec(example);
    const segmenter = prose(locale);
    const explanation = segmenter.explain(before + after).find(({ index }) => index === before.length);
    expect(explanation).toMatchObject({ rule: name, breaks });
    expect(segmenter.isBoundary(before + after, before.length)).toBe(breaks);
  });

  test("and has a name of its own", () => {
    expect(new Set(RULES.map(({ name }) => name)).size).toBe(RULES.length);
  });
});

describe("explain", () => {
  test("gives each possible end inside the text, with the entry that decided it", () => {
    expect(
      prose("en").explain('Ask Det. Ruiz of Acme Inc. The rest (not me) left. "Why?" Tom asked.'),
    ).toEqual([
      { index: 9, breaks: false, rule: "leading-abbreviation", entry: "Det." },
      { index: 27, breaks: true, rule: "starter", entry: "the" },
      { index: 51, breaks: true, rule: "ordinary-word" },
      { index: 58, breaks: false, rule: "speech-tag", entry: "asked" },
    ]);
    expect(prose("en").explain("")).toEqual([]);
  });

  test("shows a stem or an ending as its list has it", () => {
    expect(prose("de").explain("In der Hauptstr. 5")[0].entry).toBe("-str.");
    expect(prose("es").explain("«¿Vienes?» Ana preguntaba.")[0].entry).toBe("pregunt-");
  });

  test("names the user's abbreviation", () => {
    const segmenter = prose("en", { abbreviations: ["Zorb.", "Quux. Blah."] });
    expect(segmenter.explain("Ask Zorb. Ames or Quux. Blah. Roy.")).toEqual([
      { index: 10, breaks: false, rule: "own-abbreviation", entry: "Zorb." },
      { index: 24, breaks: false, rule: "own-abbreviation", entry: "Quux. Blah." },
      { index: 30, breaks: false, rule: "own-abbreviation", entry: "Quux. Blah." },
    ]);
  });

  test("works in the standard style too", () => {
    expect(new SentenceSegmenter({ locale: "en-u-ss-standard" }).explain("Ask Mr. Owl. Go.")).toEqual([
      { index: 8, breaks: false, rule: "suppression", entry: "Mr." },
      { index: 13, breaks: true, rule: "unicode" },
    ]);
  });

  test("agrees with breakpoints, and in prose always knows why", () => {
    const pieces = [
      "Mr",
      "a",
      "Word",
      "word",
      "1",
      "2",
      ". ",
      ".",
      "? ",
      " ",
      "(",
      ") ",
      "• ",
      '"',
      "\n",
      "\r\n",
      "…",
    ];
    const segmenters = [prose("en"), prose("de", { newlines: "space", abbreviations: ["a."] })];
    const property = fc.property(textOver(pieces, 30), fc.constantFrom(...segmenters), (text, segmenter) => {
      const explained = segmenter.explain(text);
      const breaks = explained.filter((each) => each.breaks).map(({ index }) => index);
      expect(breaks).toEqual(segmenter.breakpoints(text).slice(1, -1));
      expect(explained.every(({ index }, at) => index > (explained[at - 1]?.index ?? 0))).toBe(true);
      expect(explained.map(({ rule }) => rule)).not.toContain("unicode");
    });
    fc.assert(property, { numRuns: 1000 });
  });
});

describe("sentences", () => {
  test.each(["standard", "prose"])("are trimmed, and never empty, in the %s style", (style) => {
    const segmenter = new SentenceSegmenter({ style });
    expect(segmenter.sentences("\n  It rained.\r\n\r\n\u00a0We stayed in. \u0085Go.  ")).toEqual([
      "It rained.",
      "We stayed in.",
      "Go.",
    ]);
    expect(segmenter.sentences(" \n ")).toEqual([]);
    expect(segmenter.sentences("")).toEqual([]);
  });
});

test.each(["explain", "sentences"])("%s takes only a string", (method) => {
  expect(() => prose("en")[method](5)).toThrow("text must be of type string");
});
