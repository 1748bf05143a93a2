// The compiled tables against a plain interpreter of the rule files.
import { parseRules } from "@segmentry/datagen/rules/parse";
import { ruleSetsOf } from "@segmentry/datagen/sources/rules";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openBlob, sharedExport, tailor } from "../support/files.js";
import { oracleBreakpoints } from "../support/oracle.js";
import { expectAllRoutesAgree } from "../support/routes.js";
import { CSS_OPTIONS, create } from "../support/segmenters.js";
import { textOver, trickyText } from "../support/text.js";

/** The first and the last code point of every range of the rules' sets. */
function edgesOf({ raw, folded }) {
  const sets = (pattern) =>
    pattern.set ?? (pattern.items ?? (pattern.item ? [pattern.item] : [])).flatMap(sets);
  const edges = [...raw, ...folded].flatMap(({ left, right }) => [...sets(left), ...sets(right)]);
  return [...new Set(edges.flatMap((edge) => [edge - 1, edge]))]
    .filter((codePoint) => codePoint >= 0 && codePoint <= 0x10ffff)
    .map((codePoint) => String.fromCodePoint(codePoint));
}

function expectSame(segmenter, oracle, numRuns) {
  const property = fc.property(trickyText(), (text) => {
    expect(segmenter.breakpoints(text)).toEqual(oracle(text));
  });
  fc.assert(property, { numRuns });
}

describe.each(["18", "17"])(
  "the compiled tables of Unicode %s equal an interpreter of the rules",
  (version) => {
    const provider = version === "17" ? openBlob(sharedExport("17.blob")) : undefined;
    const [graphemes] = ruleSetsOf("grapheme", version).get("und");
    const lines = ruleSetsOf("line", version);

    test.each([
      ["grapheme", "und", 0, {}],
      ["grapheme", "und", 1, { extended: false }],
      ["word", "und", 1, { model: "none" }],
      ["sentence", "und", 0, {}],
      ["sentence", "el", 0, {}],
      ["line", "und", 0, { model: "none" }],
    ])("%s, %s, slot %i", (kind, locale, slot, options) => {
      const rules = ruleSetsOf(kind, version).get(locale)[slot];
      const segmenter = create(kind, { ...options, locale, provider });
      expectSame(segmenter, (text) => oracleBreakpoints(rules, text), 1000);
      const wrong = edgesOf(rules)
        .map((character) => `a${character}${character}. ${character}1`)
        .filter((text) => `${segmenter.breakpoints(text)}` !== `${oracleBreakpoints(rules, text)}`);
      expect(wrong).toEqual([]);
    });

    test.each(["und", "ja"])("CSS options in %s, less the breaks inside clusters", (locale) => {
      for (const [slot, options] of [...CSS_OPTIONS.entries()].slice(1)) {
        const oracle = (text) => {
          const clusters = oracleBreakpoints(graphemes, text);
          return oracleBreakpoints(lines.get(locale)[slot], text).filter((at) => clusters.includes(at));
        };
        expectSame(create("line", { ...options, model: "none", locale, provider }), oracle, 100);
      }
    });
  },
);

test("random tailorings compile to what the interpreter does, or are refused", async () => {
  const atom = fc.constantFrom("a", "b", "\\.", "[ab]", "(a | \\. b)", "\\u0301", "$Numeric");
  const side = fc
    .array(fc.tuple(atom, fc.constantFrom("", "", "", "*", "+", "?")), { maxLength: 3 })
    .map((items) => items.map((item) => item.join("")).join(" "));
  const rule = fc.tuple(fc.constantFrom("3.5)", "4.5)", "20)"), side, fc.constantFrom("×", "÷"), side);
  let compiled = 0;
  for (const rules of fc.sample(fc.array(rule, { minLength: 1, maxLength: 3 }), 30)) {
    const source = rules.map((parts) => parts.join(" ")).join("\n");
    const provider = await tailor("word", source).catch(({ message }) => {
      expect(message).toContain("two pending positions");
    });
    if (!provider) continue;
    compiled++;
    const layer = { locale: "und", file: "my.rules", layer: parseRules(source, "my.rules") };
    const expected = ruleSetsOf("word", "18", [layer]).get("und")[1];
    const segmenter = create("word", { provider, model: "none" });
    for (const text of fc.sample(textOver([..."ab.1 \u0301"], 40), 40)) {
      expect(segmenter.breakpoints(text), `${source}\n${text}`).toEqual(oracleBreakpoints(expected, text));
      expectAllRoutesAgree(segmenter, text);
    }
  }
  expect(compiled).toBeGreaterThan(10);
});
