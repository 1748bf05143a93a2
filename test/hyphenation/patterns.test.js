import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { outsideTest, readOutside } from "../support/outside.js";
import { hyphenator } from "./support.js";

const SOURCES = inRepository("data", "sources", "hyphenation");
const NOTICES = readFileSync(inRepository("HYPHENATION-NOTICES.md"), "utf8");
const SETS = Array.from(NOTICES.matchAll(/^## (\S+)\n\nLocales: ([\w-]+)/gm), ([, set, locale]) => [
  set,
  locale,
]);

const sourceOf = (set) => `${gunzipSync(readFileSync(`${SOURCES}/${set}.tex.gz`))}`;

function wordsIn(set, command) {
  const text = sourceOf(set).replace(/%.*/g, "").normalize();
  const [, input] = /\\input (\S+)\.tex/.exec(text) ?? [];
  const own = new RegExp(`\\\\${command}\\s*\\{([^}]*)`).exec(text)?.[1].match(/\S+/g) ?? [];
  return [...(input ? wordsIn(input, command) : []), ...own];
}

/** Liang's method as The TeXbook's appendix H gives it: every substring is looked up. */
function plainLiang(set, [, minBefore, minAfter]) {
  const patterns = new Map();
  for (const text of wordsIn(set, "patterns")) {
    const letters = text.replace(/\d/g, "");
    patterns.set(letters, [...(patterns.get(letters) ?? []), text]);
  }
  const exceptions = new Map(wordsIn(set, "hyphenation").map((text) => [text.replaceAll("-", ""), text]));
  const hyphenate = (word) => {
    const dotted = `.${word}.`;
    const values = new Array(dotted.length + 1).fill(0);
    for (let from = 0; from < dotted.length; from++) {
      for (let to = from + 1; to <= dotted.length; to++) {
        for (const text of patterns.get(dotted.slice(from, to)) ?? [])
          for (const [at, digit] of text.split(/\D/).entries())
            values[from + at] = Math.max(values[from + at], +digit);
      }
    }
    const listed = exceptions.get(word)?.match(/-?[^-]/g);
    const breaks = (at) => (listed ? listed[at].length > 1 : values[at + 1] % 2);
    const allows = (at) => at >= minBefore && word.length - at >= minAfter && breaks(at);
    return Array.from(word, (letter, at) => (allows(at) ? `-${letter}` : letter)).join("");
  };
  return { hyphenate, pieces: [...patterns.keys()], exceptions: [...exceptions.keys()] };
}

test("every set has its notice", () => {
  expect(SETS.map(([set]) => `${set}.tex.gz`).sort()).toEqual(readdirSync(SOURCES).sort());
  for (const [set] of SETS) expect(NOTICES).toMatch(new RegExp(`## ${set}\n[^#]*copyright:`));
});

test.each(SETS)("%s gives what a plain reading of its file gives", (set, locale) => {
  const segmenter = hyphenator(locale);
  const { hyphenate, pieces, exceptions } = plainLiang(set, segmenter.resolvedOptions().hyphenateLimitChars);
  // TeX knows nothing of clusters, so these words have no marks.
  const isPlain = (word) =>
    /^[\p{Ll}\p{Lo}]+$/u.test(word) && word === word.normalize("NFKC") && !/[ൎ]|[σς]$|ς./.test(word);
  const plain = pieces.map((piece) => piece.replaceAll(".", "")).filter(isPlain);
  const piece = (index) => plain[index % plain.length];
  const made = Array.from({ length: 40 }, (_, n) =>
    [7919, 104729, 31, 577, 13].map((step) => piece(n * step)).join(""),
  );
  const words = [...made, ...exceptions.slice(0, 40)].filter((word) => word.length >= 5 && isPlain(word));
  expect(words.length).toBeGreaterThan(20);
  expect(words.map((word) => segmenter.split(word).join("-"))).toEqual(words.map(hyphenate));
});

outsideTest("every word is as TeX has it, composed, decomposed or in capitals", () => {
  for (const [locale, { min, words }] of Object.entries(JSON.parse(readOutside("hyphenation.json")))) {
    const segmenter = hyphenator(locale);
    expect(segmenter.resolvedOptions().hyphenateLimitChars).toEqual([5, ...min]);
    const inCapitals =
      locale === "en-US" ? [] : words.filter((word) => !word.includes("ß")).map((word) => word.toUpperCase());
    const forms = [...words, ...inCapitals].flatMap((word) => [word, word.normalize("NFD")]);
    expect(forms.map((word) => segmenter.split(word.replaceAll("-", "")).join("-"))).toEqual(forms);
  }
});
