import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { builtInModelFile, hybridWeightsOf, readHybridModel } from "@segmentry/datagen/models/hybrid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { create } from "../support/segmenters.js";

/** In code units: twice the bound on what a model makes up, for marks that compose and the longest listed words. */
const LONGEST = 64;

function hybridLexicon(script) {
  const { alphabet, lexicon, classifier } = hybridWeightsOf(
    readHybridModel(builtInModelFile(script), script),
  );
  const letters = new Map();
  alphabet.symbols.forEach((symbol, index) => {
    if (!letters.has(symbol)) letters.set(symbol, String.fromCharCode(alphabet.firstUnit + index));
  });
  const written = (spelling) => Array.from(spelling, (unit) => letters.get(unit.charCodeAt(0))).join("");
  const words = lexicon ? lexicon.costs : new Map([...classifier.words, ...classifier.rows]);
  return {
    words: Array.from(words.keys(), written),
    affixes: Array.from(lexicon?.affixes.keys() ?? [], written),
  };
}

function dictionaryLexicon(script) {
  const list = gunzipSync(readFileSync(inRepository(`data/sources/dictionaries/${script}.txt.gz`)));
  return { words: list.toString().match(/^[^\t\n#]+/gm), affixes: [] };
}

/** Lists also hold fragments that can start no word or end none, such as a lone mark or a silenced consonant. */
const FRAGMENTS = [
  /^[\P{Lo}ะาำๅฯະາຳຽຯぁぃぅぇぉゃゅょゎァィゥェォッャュョヮ]/u,
  /^.\p{M}?(\u0e4c|\u0ecc|\u17cb|\u17cd|\u1039|\u103a)/u,
  /([เ-ไເ-ໄ]|\u0e31|\u0eb1|\u0ebb|\u17d2|\u1039)$/u,
];

const SOUTHEAST_ASIAN = ["thai", "lao", "khmer", "burmese"];

describe.each(["hybrid", "dictionary", "lstm"])("the %s model", (model) => {
  const scripts = model === "lstm" ? SOUTHEAST_ASIAN : ["cj", ...SOUTHEAST_ASIAN];
  test.each(scripts)("leaves no run of %s words in one piece", (script) => {
    const { words, affixes } = (model === "hybrid" ? hybridLexicon : dictionaryLexicon)(script);
    const ordinary = words.filter((word) => word.length <= 24 && !FRAGMENTS.some((form) => form.test(word)));
    const drawn = (list) => fc.nat(list.length - 1).map((index) => list[index]);
    // Short words are the ones that an unknown word can undercut.
    const word = fc.oneof(drawn(ordinary), drawn(ordinary.filter(({ length }) => length <= 3)));
    const segmenters = [create("word", { model }), create("line", { model })];
    const expectBounded = (some) => {
      for (const segmenter of segmenters) {
        const lengths = segmenter.split(some.join("").repeat(80)).map(({ length }) => length);
        expect(Math.max(...lengths)).toBeLessThanOrEqual(LONGEST);
      }
    };
    fc.assert(fc.property(fc.array(word, { minLength: 1, maxLength: 2 }), expectBounded), { numRuns: 250 });
    for (const affix of affixes) expectBounded([affix]);
  });

  test("finds each of a repeated Burmese word", () => {
    expect(create("line", { model }).count("မြန်မာစာ".repeat(12))).toBeGreaterThanOrEqual(12);
  });
});

test.each([
  ["昨日ヴォルケンシュタインに会った", "ヴォルケンシュタイン"],
  ["我认识斯维特兰娜", "斯维特兰娜"],
  ["ให้ซเวตลานาอยู่กับแม่", "ซเวตลานา"],
])("the unknown name in %s stays whole", (text, name) => {
  expect(create("word").split(text)).toContain(name);
});

test("costs that have added up over a long run still choose the same words", () => {
  const segmenter = create("word", { model: "dictionary" });
  const words = segmenter.split("ทุกสองสัปดาห์ฉันกินปลา");
  expect(segmenter.split(words.join("").repeat(8000)).join("|")).toBe(
    Array(8000).fill(words.join("|")).join("|"),
  );
});

test("a dictionary does not cut a long name into two unknown words", () => {
  expect(create("word", { model: "dictionary" }).split("ชื่อกอร์บาชอฟครับ")).toEqual(["ชื่อ", "กอร์บาชอฟ", "ครับ"]);
});

test.each(["มากๆ", "กา", "ស្រ"])("the LSTM cuts a long run of %s, and only between two of them", (word) => {
  const lines = create("line", { model: "lstm" }).split(word.repeat(100));
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(32);
  expect(lines.map((line) => line.replaceAll(word, "")).join("")).toBe("");
});
