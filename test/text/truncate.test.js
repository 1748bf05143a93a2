import fc from "fast-check";
import { SentenceSegmenter, WordSegmenter } from "segmentry";
import { stringWidth, truncate } from "segmentry/text";
import { expect, test } from "vitest";
import { trickyText } from "../support/text.js";
import { display, graphemes, link, red, sgr, styledText } from "./support.js";

const words = new WordSegmenter();
const sentences = new SentenceSegmenter();
const FOX = "The quick brown fox";

const SIZES = {
  column: (text) => stringWidth(text),
  grapheme: (text) => graphemes.count(display(text).plain),
  utf16: (text) => text.length,
  utf8: (text) => Buffer.byteLength(text),
};
const units = fc.constantFrom(...Object.keys(SIZES));
const positions = fc.constantFrom("end", "start", "middle");

test.each([
  ["unicorn", 7, {}, "unicorn"],
  ["unicorn", Infinity, {}, "unicorn"],
  ["unicorn", 4, {}, "uni…"],
  ["unicorn", 4.9, {}, "uni…"],
  ["ทำน้ำดำซ้ำ", 5, {}, "ทำน้ำ…"],
  [`${sgr(31)}a\x1bcbcde`, 3, { position: "start" }, "…de"],
  ["unicorn", 1, {}, "…"],
  ["unicorn", 0, {}, ""],
  ["unicorn", 4, { position: "start" }, "…orn"],
  ["unicorn", 4, { position: "middle" }, "un…n"],
  ["unicorn", 5, { ellipsis: "..." }, "un..."],
  ["unicorn", 2, { ellipsis: "..." }, ".."],
  ["unicorn", 3, { ellipsis: "" }, "uni"],
  ["古池や蛙", 6, {}, "古池…"],
  ["古池や蛙飛込", 7, { position: "middle" }, "古…飛込"],
  ["👩‍👩‍👧🇳🇴🇰🇷", 2, { unit: "grapheme" }, "👩‍👩‍👧…"],
  ["a👩‍👩‍👧b", 9, { unit: "utf16" }, "a…"],
  ["ééééé", 8, { unit: "utf8" }, "éé…"],
  ["ééééé", 2, { unit: "utf8" }, ""],
  [FOX, 14, { segmenter: words }, "The quick…"],
  [FOX, 10, { segmenter: words }, "The quick…"],
  [FOX, 3, { segmenter: words }, "Th…"],
  ["  unicorn", 6, { segmenter: words }, "  uni…"],
  [FOX, 13, { segmenter: words, position: "start" }, "…brown fox"],
  [FOX, 12, { segmenter: words, position: "middle" }, "The…fox"],
  ["ทุกสองสัปดาห์", 8, { segmenter: words }, "ทุกสอง…"],
  ["It rains. We stay in.", 16, { segmenter: sentences }, "It rains. …"],
  [red("unicorn"), 7, {}, red("unicorn")],
  [red("unicorn"), 4, {}, red("uni…")],
  [red("unicorn"), 4, { position: "start" }, red("…orn")],
  [red("unicorn"), 4, { position: "middle" }, `${red("un")}…${red("n")}`],
  [`uni${red("corn")}`, 4, {}, "uni…"],
  [red("unicorn"), 14, { unit: "utf16" }, red("uni…")],
  [red("unicorn"), 10, { unit: "utf16" }, "…"],
  [`${link("x:y")}unicorn${link()}`, 4, {}, `${link("x:y")}uni…${link()}`],
])("%j to %d with %o", (text, max, options, expected) => {
  expect(truncate(text, max, options)).toBe(expected);
});

test("keeps as many whole clusters as fit", () => {
  const property = fc.property(trickyText(), fc.integer({ min: 3, max: 30 }), units, (text, max, unit) => {
    const size = SIZES[unit];
    const edges = graphemes.breakpoints(text);
    const fits = (kept) => size(kept) + size("…") <= max;
    const head = edges.map((edge) => text.slice(0, edge)).findLast(fits);
    const tail = edges.map((edge) => text.slice(edge)).find(fits);
    expect(truncate(text, max, { unit })).toBe(size(text) <= max ? text : `${head}…`);
    expect(truncate(text, max, { unit, position: "start" })).toBe(size(text) <= max ? text : `…${tail}`);
  });
  fc.assert(property, { numRuns: 1000 });
});

test("any options give a result that fits, of whole clusters in their own styles", () => {
  const options = fc.record({
    unit: units,
    position: positions,
    segmenter: fc.constantFrom(undefined, words, sentences),
  });
  const property = fc.property(styledText(), fc.nat(50), options, (text, max, chosen) => {
    const result = truncate(text, max, { ...chosen, ellipsis: "~" });
    expect(SIZES[chosen.unit](result)).toBeLessThanOrEqual(max);
    if (SIZES[chosen.unit](text) <= max) return void expect(result).toBe(text);
    if (max === 0) return void expect(result).toBe("");
    const [whole, kept] = [display(text), display(result)];
    const cut = kept.plain.indexOf("~");
    const resume = whole.plain.length - (kept.plain.length - cut - 1);
    expect(cut).toBeLessThanOrEqual(resume);
    expect(graphemes.breakpoints(whole.plain)).toEqual(expect.arrayContaining([cut, resume]));
    expect(kept.cells.toSpliced(cut, 1)).toEqual(whole.cells.toSpliced(cut, resume - cut));
    expect(kept.finalStyle).toBe(resume < whole.plain.length ? whole.finalStyle : "");
  });
  fc.assert(property, { numRuns: 3000 });
});

test("a limit of storage keeps as much styled text as fits", () => {
  const pieces = fc.constantFrom("a", "bc", red("d"), sgr(1), sgr(4), sgr(0), link("x:y"), link());
  const texts = fc.array(pieces, { maxLength: 20 }).map((all) => all.join(""));
  const property = fc.property(
    texts,
    fc.integer({ min: 1, max: 60 }),
    fc.constantFrom("start", "end"),
    (text, max, position) => {
      fc.pre(text.length > max);
      const cuts = Array.from({ length: Math.max(stringWidth(text) - 1, 0) }, (_, kept) =>
        truncate(text, kept + 1, { position }),
      );
      const longest = cuts.findLast((cut) => cut.length <= max) ?? "…";
      const result = truncate(text, max, { position, unit: "utf16" });
      expect(result.length).toBeLessThanOrEqual(max);
      expect(stringWidth(result)).toBeGreaterThanOrEqual(stringWidth(longest));
    },
  );
  fc.assert(property, { numRuns: 300 });
});

test("long texts, clusters and codes", () => {
  const filler = "x".repeat(50_000);
  const heavy = `e${"\u0301".repeat(50_000)}`;
  const address = link(`x:${filler}`);
  expect(truncate(`ab${heavy}`, 3)).toBe(`ab${heavy}`);
  expect(truncate(`a${heavy}cde`, 4)).toBe(`a${heavy}c…`);
  expect(truncate(`${filler}${heavy}c`, 3, { position: "start" })).toBe(`…${heavy}c`);
  expect(truncate(`${sgr(0).repeat(20_000)}abc`, 3)).toHaveLength(80_003);
  expect(truncate(`${address}abcdef${link()}`, 3)).toBe(`${address}ab…${link()}`);
  expect(truncate(`${filler}${address}a`, 3, { position: "start" })).toBe(`…x${address}a`);
  expect(truncate(filler + red(filler), 3, { position: "middle" })).toBe(`x…${red("x")}`);
  expect(truncate(sgr(31) + filler, 3, { position: "start" })).toBe(`${sgr(31)}…xx`);
  expect(truncate(`${"🇳🇴".repeat(9999)}🇰`, 4, { position: "start" })).toBe("…🇰");
  expect(truncate(`${"🇳🇴".repeat(9999)}🇰`, 5, { position: "start" })).toBe("…🇳🇴🇰");
  expect(truncate(filler, 30_000, { position: "middle" })).toHaveLength(30_000);
});

test("a segmenter is shown only the start of a long text", () => {
  const lengths = [];
  class Watching extends WordSegmenter {
    segment(text) {
      lengths.push(text.length);
      return super.segment(text);
    }
  }
  expect(truncate("word ".repeat(200_000), 12, { segmenter: new Watching() })).toBe("word word…");
  expect(lengths.map((length) => length < 5000)).toEqual([true]);
});
