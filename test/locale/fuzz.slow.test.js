// Short and seeded. SEGMENTRY_FUZZ multiplies the number of inputs, and SEGMENTRY_SEED changes them.
import { readFileSync } from "node:fs";
import { parseRules } from "@segmentry/datagen/rules/parse";
import { rulePayloads, ruleSetsOf } from "@segmentry/datagen/sources/rules";
import fc from "fast-check";
import { GraphemeClusterSegmenter, LineSegmenter } from "segmentry";
import {
  LanguageIdentifier,
  Locale,
  LocaleCanonicalizer,
  LocaleDirectionality,
  LocaleExpander,
  LocaleFallbacker,
} from "segmentry/locale";
import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { oracleBreakpoints } from "../support/oracle.js";
import { textOver } from "../support/text.js";

const runs = (count) => ({ numRuns: count * Number(process.env.SEGMENTRY_FUZZ ?? 1) });

/** What `action` returns, or nothing where it throws the error named. */
function unless(name, action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== name) throw error;
  }
}

/** `text` with stretches replaced by `pieces`. */
const damaged = (text, pieces) =>
  fc
    .tuple(text, fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...pieces)), { maxLength: 3 }))
    .map(([start, edits]) =>
      edits.reduce((edited, [place, length, piece]) => {
        const at = place % (edited.length + 1);
        return edited.slice(0, at) + piece + edited.slice(at + length);
      }, start),
    );

// biome-ignore format: a table
const SUBTAGS = [
  "en", "zh", "und", "root", "i", "x", "u", "t", "b", "sgn", "yue", "min", "prs", "sh", "Hant", "Zzzz", "US", "rUS", "SU", "419",
  "1996", "heploc", "hepburn", "POSIX", "C", "lb", "loose", "dx", "thai", "sd", "cn11", "m0", "true", "latin", "UTF", "8",
  "constructor", "__proto__", "", "\u212a", "\ud800", "a".repeat(500),
];
const SEPARATORS = [..."------____.@#+=; \n", "_#"];
const tags = fc.oneof(
  damaged(
    fc.array(fc.constantFrom(...SUBTAGS), { maxLength: 6 }).map((subtags) => subtags.join("-")),
    SEPARATORS,
  ),
  damaged(
    fc.constantFrom(
      "zh_TW_#Hant_x-a",
      "sr_RS.UTF-8@latin",
      "en@lb=loose;dx=thai",
      "b+sr+Latn",
      "zh-min-nan",
      "ja-t-iw-SU-m0-names-u-sd-cn11",
    ),
    [...SUBTAGS, ...SEPARATORS],
  ),
  fc.string({ unit: "binary" }),
);

test("a locale tag is read or refused with a LocaleParseError, and what is read is stable", () => {
  const [canonicalizer, expander] = [new LocaleCanonicalizer(), new LocaleExpander()];
  const [fallbacker, directionality] = [new LocaleFallbacker(), new LocaleDirectionality()];
  let read = 0;
  const property = fc.property(tags, (tag) => {
    const attempt = (action) => unless("LocaleParseError", action);
    attempt(() => LanguageIdentifier.parse(tag));
    attempt(() => directionality.get(tag));
    attempt(() => new LineSegmenter({ locale: tag, model: "none" }));
    for (const locale of [
      attempt(() => Locale.fromPlatform(tag)),
      attempt(() => canonicalizer.canonicalize(tag)),
    ]) {
      if (!locale) continue;
      read++;
      const canonical = canonicalizer.canonicalize(locale);
      expect(`${canonicalizer.canonicalize(`${canonical}`)}`).toBe(`${canonical}`);
      expect(`${Locale.parse(`${locale}`)}`).toBe(`${locale}`);
      expect(`${expander.maximize(expander.minimize(locale))}`).toBe(`${expander.maximize(locale)}`);
      expect(`${fallbacker.chain(locale).at(-1)}`).toBe("und");
      expect(new GraphemeClusterSegmenter({ locale }).count("ab")).toBe(2);
    }
  });
  fc.assert(property, runs(2000));
  expect(read).toBeGreaterThan(100);
});

// biome-ignore format: a table
const TOKENS = [
  ..."[]()|*+?-&^.'\\#;=×÷→{}\n ab\u0301\ud800\0", "[^", "$Extend", "$L", "$A", "$sot", "$eot", "$A = ", "$__proto__", "$constructor = ",
  "\n5.5) ", "\n20) ", "\nGB9) ", "\nLB9)", "\\p{L}", "\\P{", "[:Lu:]", "\\u{110000}", "\\x4", "U+0041", "(".repeat(200), " a?".repeat(40), " .".repeat(12),
];
const atom = fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "(a | b b)", "$A", "$Extend", "$sot", "$eot");
const side = fc
  .array(fc.tuple(atom, fc.constantFrom("", "", "", "*", "+", "?")), { maxLength: 3 })
  .map((items) => items.map((item) => item.join("")).join(" "));
const wellFormed = fc
  .array(fc.tuple(fc.constantFrom("2.5", "8.5", "20"), side, fc.constantFrom("×", "×", "÷"), side), {
    minLength: 1,
    maxLength: 3,
  })
  .map(
    (rules) =>
      `$A = [a\\u0301]\n${rules.map(([number, ...parts]) => `${number}) ${parts.join(" ")}`).join("\n")}`,
  );

function userLayer(text, warn = () => {}) {
  return { locale: "und", file: "my.rules", layer: parseRules(text, "my.rules"), warn };
}

test("a rule file compiles or is refused with a DatagenError", () => {
  const builtIn = fc.constant(readFileSync(inRepository("data", "rules", "18", "grapheme.rules"), "utf8"));
  const files = fc.oneof(textOver(TOKENS, 12), damaged(wellFormed, TOKENS), damaged(builtIn, TOKENS));
  let compiled = 0;
  const property = fc.property(files, (text) => {
    if (unless("DatagenError", () => rulePayloads("grapheme", "18", [userLayer(text)]))) compiled++;
  });
  fc.assert(property, runs(150));
  expect(compiled).toBeGreaterThan(10);
});

test("a rule whose states double with each character is refused early", () => {
  const layer = userLayer(`20) a${" .".repeat(30)} × b`);
  expect(() => rulePayloads("grapheme", "18", [layer])).toThrow(/too complex: .* states to explore/);
});

test("the rules that are said to change no boundary can be left out", () => {
  const texts = fc.sample(textOver([..."aab\u0301\n"], 7), 150);
  const boundaries = (text) => {
    const [rules] = ruleSetsOf("grapheme", "18", [userLayer(text)]).get("und");
    return texts.map((each) => oracleBreakpoints(rules, each));
  };
  let idle = 0;
  const property = fc.property(wellFormed, (text) => {
    const lines = new Set();
    const warn = ({ line }, problem) => problem.includes("changes no boundary") && lines.add(line);
    unless("DatagenError", () => rulePayloads("grapheme", "18", [userLayer(text, warn)]));
    if (lines.size === 0) return;
    idle++;
    const without = text.split("\n").filter((_, index) => !lines.has(index + 1));
    expect(boundaries(without.join("\n"))).toEqual(boundaries(text));
  });
  fc.assert(property, runs(40));
  expect(idle).toBeGreaterThan(3);
});
