import { LineSegmenter } from "segmentry";
import { markBreaks, slice, stringWidth, tokenize, truncate, wrap } from "segmentry/text";
import { expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { runModule } from "../support/processes.js";
import { SAMPLE } from "../support/text.js";

test.each([
  [() => stringWidth(12), TypeError, "text"],
  [() => stringWidth("a", null), TypeError, "options"],
  [() => stringWidth("a", { ambiguousIsNarrow: "no" }), TypeError, "ambiguousIsNarrow"],
  [() => stringWidth("a", { countAnsiEscapeCodes: 1 }), TypeError, "countAnsiEscapeCodes"],
  [() => truncate(null, 1), TypeError, "text"],
  [() => truncate("a", "1"), TypeError, "max"],
  [() => truncate("a", -1), RangeError, "max"],
  [() => truncate("a", Number.NaN), RangeError, "max"],
  [() => truncate("a", 1, "…"), TypeError, "options"],
  [() => truncate("a", 1, { unit: "byte" }), RangeError, "unit"],
  [() => truncate("a", 1, { position: "left" }), RangeError, "position"],
  [() => truncate("a", 1, { ellipsis: null }), TypeError, "ellipsis"],
  [() => truncate("a", 1, { segmenter: new Intl.Segmenter() }), TypeError, "segmenter"],
  [() => wrap(["a"], 1), TypeError, "text"],
  [() => wrap("a"), TypeError, "width"],
  [() => wrap("a", -1), RangeError, "width"],
  [() => wrap("a", Number.NaN, { measure: stringWidth }), RangeError, "width"],
  [() => wrap("a", 1, { measure: 8 }), TypeError, "measure"],
  [() => wrap("a", 1, { measure: () => ({ width: 1 }) }), TypeError, "measure"],
  [() => wrap("a", 1, { measure: () => Number.NaN }), RangeError, "measure"],
  [() => wrap("a", 1, { locale: "not a tag" }), RangeError, "locale"],
  [() => wrap("a", 1, { locale: 7 }), TypeError, "locale"],
  [() => wrap("a", 1, { segmenter: null }), TypeError, "segmenter"],
  [() => wrap("a", 1, { trim: "no" }), TypeError, "trim"],
  [() => wrap("a", 1, { hard: 0 }), TypeError, "hard"],
  [() => wrap("a", 1, { balance: "yes" }), TypeError, "balance"],
  [() => wrap("a", 1, { indent: 2 }), TypeError, "indent"],
  [() => wrap("a", 1, { indent: ["- "] }), TypeError, "indent"],
  [() => wrap("a", 1, { indent: ["", "\n"] }), RangeError, "indent"],
  [() => wrap("a", 1, { style: "plain" }), RangeError, "style"],
  [() => wrap("a", 1, { hyphens: true }), TypeError, "hyphens"],
  [() => wrap("a", 1, { hyphens: "auto", hyphenation: "de" }), TypeError, "hyphenation"],
  [() => wrap("a", 1, { tabSize: -1 }), RangeError, "tabSize"],
  [() => stringWidth("a", { tabSize: 1.5 }), RangeError, "tabSize"],
  [() => slice(1, 0), TypeError, "text"],
  [() => slice("a"), TypeError, "from"],
  [() => slice("a", 0, -1), RangeError, "to"],
  [() => markBreaks(null), TypeError, "text"],
  [() => markBreaks("a", "th"), TypeError, "options"],
  [() => markBreaks("a", { segmenter: new Intl.Segmenter() }), TypeError, "segmenter"],
  [() => tokenize(), TypeError, "text"],
  [() => tokenize("a", "tr"), TypeError, "options"],
  [() => tokenize("a", { locale: "not a tag" }), RangeError, "locale"],
  [() => tokenize("a", { segmenter: new LineSegmenter() }), TypeError, "segmenter"],
])("%s is refused", (call, type, name) => {
  expect(call).toThrow(type);
  expect(call).toThrow(name);
});

test.each([
  ["slice, stringWidth, truncate", ["Grapheme", "Width"]],
  ["wrap", ["Grapheme", "Line", "Width"]],
  ["tokenize", ["Case", "Folding", "Word"]],
])("a bundle of %s holds only its own data, and no pattern that Hermes lacks", async (names, expected) => {
  const code = await bundle(`export { ${names} } from "segmentry/text";`);
  const markers = code.matchAll(/"(?:Segmenter|Text)(Grapheme|Word|Sentence|Line|Width|Case|Folding)V1"/g);
  expect([...new Set(Array.from(markers, ([, marker]) => marker))].sort()).toEqual(expected);
  expect(code).not.toMatch(/\\p\{|\(\?<[=!]/);
});

test("nothing comes from the runtime's own Unicode data", () => {
  const text = `${SAMPLE} İSTANBUL Ｐｙ Cafe\u0301`;
  const found = runModule(`delete globalThis.Intl;
    for (const name of ["normalize", "toLocaleLowerCase", "localeCompare"]) delete String.prototype[name];
    const { stringWidth, tokenize, truncate, wrap } = await import("segmentry/text");
    const text = ${JSON.stringify(text)};
    console.log(JSON.stringify([stringWidth(text), truncate(text, 50), wrap(text, 9), tokenize(text)]));`);
  expect(found).toEqual([stringWidth(text), truncate(text, 50), wrap(text, 9), tokenize(text)]);
});
