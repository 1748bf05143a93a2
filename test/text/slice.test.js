import fc from "fast-check";
import { slice, stringWidth } from "segmentry/text";
import { expect, test } from "vitest";
import { display, graphemes, link, red, sgr, styledText } from "./support.js";

test.each([
  ["unicorn", 3, undefined, "corn"],
  ["unicorn", 1, 3, "ni"],
  ["unicorn", 0.5, 3.5, "ni"],
  ["unicorn", 3, 1, ""],
  ["unicorn", 9, 99, ""],
  ["古池や蛙", 1, 7, "池や"],
  ["น้ำดำ", 2, 4, "ดำ"],
  ["👩‍👩‍👧🇳🇴", 2, Infinity, "🇳🇴"],
  ["⌚\ufe0e古", 0, 1, "⌚\ufe0e"],
  ["a\u200bb", 0, 1, "a"],
  ["a\u200bb", 1, 2, "\u200bb"],
  [red("古池や蛙"), 2, 6, red("池や")],
  [red("ab"), 1, 1, ""],
  [`a${red("b")}c`, 0, 3, `a${red("b")}c`],
  [`${sgr(31)}ab`, 1, undefined, red("b")],
  [`${link("x:y")}abc${link()}`, 1, 2, `${link("x:y")}b${link()}`],
])("%j from %d to %s", (text, from, to, expected) => {
  expect(slice(text, from, to)).toBe(expected);
});

test("a slice is the clusters between the columns, in their styles, and leaves none open", () => {
  const property = fc.property(styledText(), fc.nat(12), fc.nat(24), (text, from, to) => {
    const { plain, cells } = display(text);
    let column = 0;
    const kept = [...graphemes.segment(plain)].flatMap(({ segment, index }) => {
      const start = column;
      column += stringWidth(segment);
      return start >= from && start < to && column <= to ? cells.slice(index, index + segment.length) : [];
    });
    expect(display(slice(text, from, to))).toMatchObject({ cells: kept, finalStyle: "" });
  });
  fc.assert(property, { numRuns: 1000 });
});
