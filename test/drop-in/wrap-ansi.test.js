import fc from "fast-check";
import wrapAnsi from "segmentry/drop-in/wrap-ansi";
import { stringWidth } from "segmentry/text";
import { expect, test } from "vitest";
import original from "wrap-ansi";
import { display, link, red, styledText } from "../text/support.js";
import { ODD_NUMBERS, STYLED_WORDS, textOf, WORDS } from "./support.js";

const options = fc.record(
  { hard: fc.boolean(), wordWrap: fc.boolean(), trim: fc.boolean() },
  { requiredKeys: [] },
);
const columns = fc.integer({ min: 1, max: 20 });

test("text that breaks at spaces comes out as from the original, at any width", () => {
  const widths = fc.oneof(columns, fc.constantFrom(...ODD_NUMBERS));
  fc.assert(
    fc.property(textOf([...WORDS, "\n", "\r\n", "\t"]), widths, options, (...args) => {
      expect(wrapAnsi(...args)).toBe(original(...args));
    }),
    { numRuns: 1500 },
  );
});

test("each line of styled text shows as the original's does", () => {
  const shown = (text) => text.split("\n").map(display);
  fc.assert(
    fc.property(textOf([...STYLED_WORDS, "\n"]), columns, options, (...args) => {
      expect(shown(wrapAnsi(...args))).toEqual(shown(original(...args)));
    }),
    { numRuns: 500 },
  );
});

test("without trim, any text keeps its characters and styles, and hard lines fit", () => {
  const kept = (text) => display(text).cells.filter(({ unit }) => unit !== "\n");
  const texts = styledText().filter((text) => !/[\t\r\n]/.test(text) && text === text.normalize());
  fc.assert(
    fc.property(texts, fc.integer({ min: 12, max: 20 }), (text, width) => {
      const wrapped = wrapAnsi(text, width, { hard: true, trim: false });
      expect(kept(wrapped)).toEqual(kept(text));
      for (const line of wrapped.split("\n")) expect(stringWidth(line)).toBeLessThanOrEqual(width);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["Thai breaks between words", "ทุกสองสัปดาห์ ok", 8, {}, "ทุกสอง\nสัปดาห์ ok"],
  ["a Japanese line does not start with a full stop", "雨だ。晴れ", 4, { hard: true }, "雨\nだ。\n晴れ"],
  ["astral ideographs break", "𠮷𠮷𠮷", 4, {}, "𠮷𠮷\n𠮷"],
  ["a word among ideographs stays whole", "古well-known池", 10, {}, "古\nwell-known\n池"],
  ["a zero width space is a break", "one\u200btwo", 4, {}, "one\u200b\ntwo"],
  ["the vowel AM takes a column", "น้ำ ดำ ทำ", 5, {}, "น้ำ ดำ\nทำ"],
  ["wordWrap: false cuts between clusters", "ทุกสองสัปดาห์", 3, { wordWrap: false }, "ทุกส\nองสั\nปดา\nห์"],
  ["each line has its own colour", red("古池や"), 4, {}, `${red("古池")}\n${red("や")}`],
  ["an ideographic space indents", "\u3000古 池", 9, {}, "\u3000古 池"],
  [
    "escape codes are not normalised",
    `\x1b[K\u0301${link("e\u0301")}`,
    9,
    {},
    `\x1b[K\u0301${link("e\u0301")}`,
  ],
  ["a line may end beside full-width punctuation", "한국（어）", 6, {}, "한국\n（어）"],
  ["a soft hyphen stays before a cut", "a\u00adb", 1, { hard: true }, "a\u00ad\nb"],
  ["a colour has no line of its own at width 0", red("ab"), 0, { hard: true }, `${red("a")}\n${red("b")}`],
  ["the codes of tput take no columns", "ab\x1b(B c", 4, {}, "ab\x1b(B c"],
  ["a space after an invisible word is trimmed", "\x07 abc", 3, {}, "\x07abc"],
])("%s", (_, text, width, chosen, expected) => {
  expect(wrapAnsi(text, width, chosen)).toBe(expected);
});

test("odd arguments are taken as the original takes them", () => {
  for (const text of [undefined, null, 1234, ["a b"]]) expect(wrapAnsi(text, 2)).toBe(original(text, 2));
  for (const odd of [1, { trim: 0, hard: 1, wordWrap: null }]) {
    expect(wrapAnsi(" abcde f", 3, odd)).toBe(original(" abcde f", 3, odd));
  }
  expect(wrapAnsi("a b", 1, null)).toBe("a\nb");
});
