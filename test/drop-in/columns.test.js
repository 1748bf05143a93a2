import originalTruncate from "cli-truncate";
import fc from "fast-check";
import cliTruncate from "segmentry/drop-in/cli-truncate";
import sliceAnsi from "segmentry/drop-in/slice-ansi";
import stringWidth from "segmentry/drop-in/string-width";
import originalSlice from "slice-ansi";
import originalWidth from "string-width";
import { expect, test } from "vitest";
import { red, sgr } from "../text/support.js";
import { ODD_NUMBERS, outcome, STYLED_WORDS, textOf } from "./support.js";

const column = fc.oneof(fc.nat(24), fc.nat(8), fc.constantFrom(...ODD_NUMBERS));

/** The same string or error. A reset and the codes for each style close alike. */
function expectSame(ours, original, ...args) {
  const [actual, expected] = [ours, original].map((each) =>
    `${outcome(() => each(...args))}`
      .replaceAll("\x1b[39m\x1b[22m", "\x1b[0m")
      .replaceAll("\x1b[1m\x1b[31m", "\x1b[1;31m"),
  );
  expect(actual).toBe(expected);
}

test("string-width gives the original's widths, with any options", () => {
  const flag = fc.constantFrom(true, false, undefined, null, 0, 1);
  const options = fc.option(fc.record({ ambiguousIsNarrow: flag, countAnsiEscapeCodes: flag }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(textOf([...STYLED_WORDS, "±", "\t", "น้ำ", "क्ष", "ខ្មែរ", "古"]), options, (...args) =>
      expectSame(stringWidth, originalWidth, ...args),
    ),
    { numRuns: 300 },
  );
  expect([undefined, null, 12, ["a"], "ab", "古"].map(stringWidth)).toEqual([0, 0, 0, 0, 2, 2]);
});

test("slice-ansi gives the original's slices", () => {
  fc.assert(
    fc.property(textOf([...STYLED_WORDS, "古池", "\x1b[K"]), column, column, (...args) =>
      expectSame(sliceAnsi, originalSlice, ...args),
    ),
    { numRuns: 1000 },
  );
  for (const text of [12, {}, Object("abc")]) expectSame(sliceAnsi, originalSlice, text, 1, 2);
  expect(() => sliceAnsi(undefined, 0)).toThrow(new TypeError("string must be of type string"));
});

test("slice-ansi takes anything for the text of an empty slice", () => {
  for (const text of [undefined, null]) {
    for (const to of [0, -1, 1, 2, null]) expectSame(sliceAnsi, originalSlice, text, 2, to);
  }
});

test("cli-truncate gives the original's results and errors", () => {
  const options = fc.record(
    {
      position: fc.constantFrom("start", "middle", "end"),
      space: fc.boolean(),
      preferTruncationOnSpace: fc.boolean(),
      truncationCharacter: fc.constantFrom("...", "", "古"),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(textOf([...STYLED_WORDS, "古池"]), column, options, (...args) =>
      expectSame(cliTruncate, originalTruncate, ...args),
    ),
    { numRuns: 1500 },
  );
  expectSame(cliTruncate, originalTruncate, 12, 1);
  expectSame(cliTruncate, originalTruncate, "abc", 2, { position: "left" });
  expectSame(cliTruncate, originalTruncate, "abc", 2, { truncationCharacter: null });
});

test("a space beside the ellipsis gives way if only invisible characters would be left", () => {
  expect(cliTruncate("\u200e house", 3, { space: true })).toBe("\u200e h…");
  expect(cliTruncate("house\x07 ", 3, { space: true, position: "start" })).toBe("…e\x07 ");
});

test("a cut does not move to a space if only invisible characters would be left", () => {
  const options = { position: "start", preferTruncationOnSpace: true };
  expect(cliTruncate("house \u2060 ", 4, options)).toBe("…e \u2060 ");
});

test("a slice keeps bold with faint, and gives no columns to the codes of tput", () => {
  expect(sliceAnsi(`${sgr(1)}${sgr(2)}house`, 1)).toContain(`${sgr(1)}${sgr(2)}ouse`);
  expect(sliceAnsi(`${sgr(31)}red\x1b(B${sgr("")} and`, 1, 5)).toBe(`${sgr(31)}ed\x1b(B${sgr("")} a`);
});

test("Thai and Indic syllables have the columns of string-width 9 in a slice and a truncation", () => {
  expect(sliceAnsi(red("น้ำดำทำ"), 2, 4)).toBe(red("ดำ"));
  expect(cliTruncate("क्षक्षक्ष", 5)).toBe("क्षक्ष…");
});
