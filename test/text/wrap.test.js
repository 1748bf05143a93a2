import { createTypesetter, LineWrapper } from "@segmentry/text";
import fc from "fast-check";
import { LineSegmenter } from "segmentry";
import { stringWidth, wrap } from "segmentry/text";
import { describe, expect, test } from "vitest";
import { lineSegmenters } from "../../src/text-lines.ts";
import { metrics } from "../../src/text-metrics.ts";
import { CORPUS_LANGUAGES, corpus, outsideTest } from "../support/outside.js";
import { SAMPLE, trickyText } from "../support/text.js";
import { display, graphemes, link, red, sgr, styledText } from "./support.js";

const lineSegmenter = new LineSegmenter();
const widths = fc.integer({ min: 1, max: 14 });

test.each([
  ["", 5, [""]],
  ["The quick brown fox", 9, ["The quick", "brown fox"]],
  ["The quick brown fox", Infinity, ["The quick brown fox"]],
  ["a\n\nb\r\nc\u2028d\n", 5, ["a", "", "b", "c", "d", ""]],
  ["ab      cd  \n   \n", 2, ["ab", "cd", "", ""]],
  ["  ab  cd ef", 8, ["  ab  cd", "ef"]],
  ["    abcd", 5, ["abcd"]],
  ["ab\u3000cd", 3, ["ab", "cd"]],
  ["a 10\u00a0km", 5, ["a", "10\u00a0km"]],
  ["a\tb c\td", 10, ["a\tb", "c\td"]],
  ["well-known", 7, ["well-", "known"]],
  ["a abcdefgh b", 3, ["a", "abc", "def", "gh", "b"]],
  ["古池", 1, ["古", "池"]],
  ["これはペンです。はい。", 14, ["これはペンで", "す。はい。"]],
  ["ทุกสองสัปดาห์", 7, ["ทุกสอง", "สัปดาห์"]],
  ["👩‍👩‍👧🇳🇴🇰🇷", 3, ["👩‍👩‍👧", "🇳🇴", "🇰🇷"]],
  ["ab \u0301cd", 4, ["ab \u0301c", "d"]],
  ["hy\u00adphen\u00adation", 11, ["hyphenation"]],
  ["hy\u00adphen\u00adation", 7, ["hyphen-", "ation"]],
  ["hy\u00adphen\u00adation", 6, ["hy-", "phen-", "ation"]],
  ["ab\u00ad cd\u00ad\nef\u00ad", 3, ["ab", "cd", "ef"]],
  ["ab \u00adcd", 4, ["ab", "cd"]],
  [red("ab cd"), 2, [red("ab"), red("cd")]],
  [red("ab\ncd"), 9, [red("ab"), red("cd")]],
  [`${red("ab ")}cd`, 2, [red("ab"), "cd"]],
  [`ab ${red("cd")}`, 2, ["ab", red("cd")]],
  [`${red("古")}${red("池")}`, 2, [red("古"), red("池")]],
  [`${red("hy\u00ad")}phen`, 4, [red("hy-"), "phen"]],
  [`a${red("b")}c d`, 3, [`a${red("b")}c`, "d"]],
  [`${link("x:a b")}ab cd${link()}`, 2, ["ab", "cd"].map((word) => link("x:a b") + word + link())],
])("%j at %d", (text, width, expected) => {
  expect(wrap(text, width)).toEqual(expected);
});

test.each([
  ["1;4", sgr(24) + sgr(22), sgr(1) + sgr(4)],
  ["38;5;0", sgr(39), sgr("38;5;0")],
  ["48;2;0;0;0;3", sgr(23) + sgr(49), sgr("48;2;0;0;0") + sgr(3)],
  ["38:2::1:2:3;4:3", sgr(24) + sgr(39), sgr("38:2::1:2:3") + sgr("4:3")],
  ["01;31;92", sgr(39) + sgr(22), sgr("01") + sgr(92)],
  ["4;4:0", "", ""],
  ["1;", "", ""],
])("the attributes %s are closed and opened again", (parameters, closing, opening) => {
  expect(wrap(`${sgr(parameters)}a b`, 1)).toEqual([`${sgr(parameters)}a${closing}`, `${opening}b`]);
});

test("the locale or the segmenter says where lines break", () => {
  const text = "한국어 텍스트";
  expect(wrap(text, 10)).toEqual(["한국어 텍", "스트"]);
  expect(wrap(text, 10, { locale: "ko-u-lw-keepall" })).toEqual(["한국어", "텍스트"]);
  expect(wrap(text, 10, { segmenter: new LineSegmenter({ wordBreak: "keep-all" }) })).toHaveLength(2);
  expect(wrap("ab cdef", 5, { segmenter: new LineSegmenter({ lineBreak: "anywhere" }) })).toEqual([
    "ab cd",
    "ef",
  ]);
});

/** The slow and plain way, for a paragraph without soft hyphens, tabs, an indent or spaces with marks. */
function plainWrap(text, width) {
  const trim = (line) => line.replace(/[ \u3000]+$/, "");
  const edges = graphemes.breakpoints(text);
  const allowed = new Set(lineSegmenter.breakpoints(text));
  const lines = [];
  for (let start = 0; start < text.length; ) {
    const later = edges.filter((edge) => edge > start);
    const tooFar = later.findIndex((edge) => stringWidth(trim(text.slice(start, edge))) > width);
    const fitting = tooFar < 0 ? later : later.slice(0, tooFar);
    const end = fitting.findLast((edge) => allowed.has(edge)) ?? fitting.at(-1) ?? later[0];
    lines.push(trim(text.slice(start, end)));
    start = end + /^[ \u3000]*/.exec(text.slice(end))[0].length;
  }
  return lines;
}

test("each line is as full as the segmenter allows", () => {
  const paragraphs = trickyText(40)
    .map((text) => text.replace(/[\t-\r\x85\xad\u2028]/g, "").replace(/^[ \u3000]+/, ""))
    .filter(
      (text) => text && !graphemes.split(text).some((cluster) => /.[ \u3000]|[ \u3000]./u.test(cluster)),
    );
  const property = fc.property(paragraphs, widths, (text, width) => {
    expect(wrap(text, width)).toEqual(plainWrap(text, width));
  });
  fc.assert(property, { numRuns: 1500 });
});

outsideTest.each(CORPUS_LANGUAGES)("the corpus in %s", (language) => {
  for (const paragraph of corpus(language).slice(20, 50)) {
    expect(wrap(paragraph.trim(), 30)).toEqual(plainWrap(paragraph.trim(), 30));
  }
});

test("lines fit, stand alone, and keep all the text in its styles", () => {
  const isKept = ({ unit }) => !/[\s\x85\xad-]/.test(unit);
  const property = fc.property(styledText(), widths, (text, width) => {
    const whole = display(text);
    const lines = wrap(text, width).map(display);
    expect(lines.map(({ plain }) => plain)).toEqual(wrap(whole.plain, width));
    expect(lines.flatMap(({ cells }) => cells).filter(isKept)).toEqual(whole.cells.filter(isKept));
    expect(lines.map(({ finalStyle }) => finalStyle)).toEqual([
      ...lines.slice(1).map(() => ""),
      whole.finalStyle,
    ]);
    for (const { plain } of lines)
      expect(stringWidth(plain) <= width || graphemes.count(plain) === 1).toBe(true);
  });
  fc.assert(property, { numRuns: 2000 });
});

describe("measure", () => {
  test("of columns gives the lines of the default", () => {
    const property = fc.property(styledText(), widths, (styled, width) => {
      const text = styled.replaceAll("\t", " ");
      expect(wrap(text, width, { measure: stringWidth })).toEqual(wrap(text, width));
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test("sees whole lines without codes, so kerning counts", () => {
    const kerned = (text) => 7.5 * text.length - 4 * (text.match(/V A/g) ?? []).length;
    expect(wrap(red("AV AV AV AV"), 52.25, { measure: kerned })).toEqual([red("AV AV AV"), red("AV")]);
  });

  test.each([
    ["words", "word ".repeat(20_000), 60],
    ["one word", "x".repeat(100_000), 60],
    ["one line", "word ".repeat(20_000), 1e9],
    ["narrow lines", "古".repeat(100_000), 0.5],
    ["soft hyphens", "a\u00ad".repeat(50_000), 60],
  ])("is called and fed in proportion to the text: %s", (_, text, width) => {
    let [calls, fed] = [0, 0];
    const measure = ({ length }) => {
      calls++;
      fed += length;
      return length;
    };
    wrap(text, width, { measure });
    expect(calls).toBeLessThan(2 * text.length);
    expect(fed).toBeLessThan(10 * text.length);
  });
});

test.each([
  ["paragraphs", `${red(SAMPLE)}\r\n${sgr(1)}\n`.repeat(50), 7],
  ["one endless line", `${sgr(4)}${red("hy\u00adphen\u00adation")} 古池や。 👩🏽‍🚀 x`.repeat(6000), 1001],
])("%s in chunks wrap as they do whole", (_, text, size) => {
  const wrapper = new LineWrapper(createTypesetter(metrics, lineSegmenters, 13));
  const lines = [];
  for (let at = 0; at < text.length; at += size) lines.push(...wrapper.push(text.slice(at, at + size)));
  const rest = wrapper.end();
  expect(rest.length).toBeLessThan(lines.length / 2);
  expect([...lines, ...rest].join("\n")).toBe(wrap(text, 13).join("\n"));
});
