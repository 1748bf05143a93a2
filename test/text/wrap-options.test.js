import { createTypesetter, LineWrapper } from "@segmentry/text";
import fc from "fast-check";
import { stringWidth, wrap } from "segmentry/text";
import { describe, expect, test } from "vitest";
import { lineSegmenters } from "../../src/text-lines.ts";
import { metrics } from "../../src/text-metrics.ts";
import { SAMPLE, textOver } from "../support/text.js";
import { chunksOf, codePieces, display, graphemes, link, red, sgr, styledText } from "./support.js";

const PROSE = { style: "prose" };
const URL = "https://example.com/a-b/c";
const inverse = (text) => sgr(7) + text + sgr(27);
const widths = fc.integer({ min: 0, max: 14 });
const widest = (lines) => Math.max(...lines.map((line) => stringWidth(line, { tabSize: 8 })));

test.each([
  ["one two three four", 13.2, {}, ["one two three", "four"]],
  ["one two three four", 12.9, {}, ["one two", "three four"]],
  ["ab 古", 0, {}, ["a", "b", "古"]],
  ["ab", 0, { measure: stringWidth }, ["a", "b"]],
  ["ab cd", 0, { hard: false }, ["ab", "cd"]],
  ["น้ำ ดำ ทำ", 5, {}, ["น้ำ ดำ", "ทำ"]],
  ["a\tb c\td", 5, { tabSize: 4 }, ["a\tb", "c\td"]],

  ["one two three ", 8, { trim: false }, ["one two ", "three "]],
  ["one two three", 7, { trim: false }, ["one two", " three"]],
  ["x ab      \ncd", 5, { trim: false }, ["x ab ", "     ", "cd"]],
  ["    abcd", 5, { trim: false }, ["    ", "abcd"]],
  [`ab${inverse(" ")}`, 5, { trim: false }, [`ab${inverse(" ")}`]],
  ["a wonderful day", 5, { hard: false }, ["a", "wonderful", "day"]],
  ["wonderful  day", 5, { hard: false, trim: false }, ["wonderful", "  day"]],
  ["wonder\u00adful", 4, { hard: false }, ["wonder-", "ful"]],
  ["ทุกสองสัปดาห์", 2, { hard: false }, ["ทุก", "สอง", "สัปดาห์"]],

  ["one two three four", 11, { indent: ["- ", "  "] }, ["- one two", "  three", "  four"]],
  ["one two\n\nthree\n", 7, { indent: "> " }, ["> one", "> two", ">", "> three", ""]],
  ["one\ntwo", 9, { indent: ["1. ", "   "] }, ["1. one", "   two"]],
  ["    abcd ef", 6, { indent: ["- ", "  "] }, ["- abcd", "  ef"]],
  ["ab", 2, { indent: "古池" }, ["古池a", "古池b"]],
  ["ab cd ef", 13, { indent: "\t" }, ["\tab cd", "\tef"]],
  [inverse("ab cd"), 4, { indent: red("| ") }, [red("| ") + inverse("ab"), red("| ") + inverse("cd")]],

  ["aaa bbb ccc ddd eee fff", 20, { balance: true }, ["aaa bbb ccc", "ddd eee fff"]],
  ["a b c d\ne f g h i j", 9, { balance: true }, ["a b c d", "e f g", "h i j"]],
  ["abcdefgh i", 9, { balance: true }, ["abcdefgh", "i"]],
  [
    "a b c d e f wonderful",
    9,
    { balance: true, indent: ["", " "], hard: false },
    ["a b c", " d e f", " wonderful"],
  ],

  ["pass the --dry-run flag", 12, PROSE, ["pass the", "--dry-run", "flag"]],
  ["with -fno-rtti --out=a/b-c", 12, PROSE, ["with", "-fno-rtti", "--out=a/b-c"]],
  ["これは「--dry-run」です", 16, PROSE, ["これは", "「--dry-run」で", "す"]],
  ["オプション--dry-run", 16, PROSE, ["オプショ", "ン--dry-run"]],
  ["then {--dry-run}", 12, PROSE, ["then", "{--dry-run}"]],
  ["puis «--dry-run»", 12, PROSE, ["puis", "«--dry-run»"]],
  ["a well-known", 8, PROSE, ["a well-", "known"]],
  [`see ${URL} now`, 26, {}, ["see https://example.com/a-", "b/c now"]],
  [`see ${URL} now`, 26, PROSE, ["see", URL, "now"]],
  [`see ${URL}\n`, 25, PROSE, ["see", URL, ""]],
  [`see (${URL}).`, 28, PROSE, ["see", `(${URL}).`]],
  [`see ${URL}`, 24, PROSE, ["see https://example.com/", "a-b/c"]],
  [`see ${URL}`, 26, { ...PROSE, indent: ["", "  "] }, ["see https://example.com/a-", "  b/c"]],
  [`詳細は${URL}を見て`, 28, PROSE, ["詳細は", `${URL}を`, "見て"]],
  ["in www.köln.de/a-b", 16, PROSE, ["in", "www.köln.de/a-b"]],
  [`a ${URL}`, 26, { ...PROSE, balance: true }, ["a", URL]],
])("%j at %d with %j", (text, width, options, expected) => {
  expect(wrap(text, width, options)).toEqual(expected);
});

test.each(["\x1bc", "\x1b[!p"])("the reset %j ends styles and links", (reset) => {
  const start = `${sgr(31)}${link("x:y")}a${reset}`;
  expect(wrap(`${start} b`, 1)).toEqual([start, "b"]);
});

test.each(["48;5", "38;2;1;4", "58", "38;7"])("the broken colour %s opens no attribute", (parameters) => {
  expect(wrap(`${sgr(parameters)}a b`, 1)).toEqual([`${sgr(parameters)}a`, "b"]);
});

test("without trim, the lines fit and hold all the text", () => {
  const property = fc.property(styledText(), widths, fc.boolean(), (text, width, hard) => {
    const lines = wrap(text.replaceAll("\u00ad", ""), width, { trim: false, hard }).map(display);
    const kept = display(text).cells.filter(({ unit }) => !/[\n-\r\x85\u2028\u2029\u00ad]/.test(unit));
    expect(lines.flatMap(({ cells }) => cells)).toEqual(kept);
    for (const { plain } of hard ? lines : [])
      expect(widest([plain]) <= width || graphemes.count(plain) === 1).toBe(true);
  });
  fc.assert(property, { numRuns: 500 });
});

test("balanced lines are as many, and no narrower width gives that many", () => {
  const words = textOver(["a ", "bc ", "def ", "ghijk ", "古", "池。"], 20);
  const property = fc.property(words, fc.integer({ min: 5, max: 30 }), (text, width) => {
    const [filled, balanced] = [wrap(text, width), wrap(text, width, { balance: true })];
    expect(balanced).toHaveLength(filled.length);
    if (widest(balanced) > 5) expect(wrap(text, widest(balanced) - 1).length).toBeGreaterThan(filled.length);
    expect(wrap(text, width / 4, { balance: true, measure: (line) => stringWidth(line) / 4 })).toEqual(
      balanced,
    );
  });
  fc.assert(property, { numRuns: 300 });
});

describe("chunks wrap as the whole text does", () => {
  function wrapChunks(chunks, width, options) {
    const wrapper = new LineWrapper(createTypesetter(metrics, lineSegmenters, width, options));
    return [...chunks.flatMap((chunk) => wrapper.push(chunk)), ...wrapper.end()];
  }

  const anyOptions = fc.record({
    trim: fc.boolean(),
    hard: fc.boolean(),
    balance: fc.boolean(),
    style: fc.constantFrom("standard", "prose"),
    indent: fc.constantFrom("", "> ", ["* ", "\t"]),
  });

  test("with any options and codes", () => {
    const texts = fc.oneof(styledText(), codePieces());
    const property = fc.property(
      texts,
      widths,
      anyOptions,
      fc.integer({ min: 1, max: 9 }),
      (text, width, options, size) => {
        expect(wrapChunks(chunksOf(text, size), width, options)).toEqual(wrap(text, width, options));
      },
    );
    fc.assert(property, { numRuns: 500 });
  });

  const image = `\x1b]1337;File=inline=1:${`${"QUJD".repeat(19)}\n`.repeat(3000)}\x07`;
  const line = `${SAMPLE.replace(/[\n\r]/g, " ")} ${URL} ${red("--dry-run")} `;
  test.each([
    ["an image", `one two ${image} three four`, {}],
    ["an endless line", line.repeat(600), { ...PROSE, indent: ["* ", "  "] }],
    ["endless spaces", `a b${" ".repeat(100_000)}!`, { trim: false }],
    ["balanced paragraphs that end in CR", `${line}\r`.repeat(400), { balance: true }],
  ])("with %s", (_, text, options) => {
    expect(wrapChunks(chunksOf(text, 4099), 27, options).join("\n")).toBe(wrap(text, 27, options).join("\n"));
  });
});
