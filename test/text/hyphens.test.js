import { createTypesetter, LineWrapper } from "@segmentry/text";
import { LineSegmenter } from "segmentry";
import hyphenation from "segmentry/hyphenation";
import { markBreaks, stringWidth, wrap } from "segmentry/text";
import { expect, test } from "vitest";
import { metrics } from "../../src/text-metrics.ts";
import { chunksOf, red } from "./support.js";

const auto = (locale, others) => ({ locale, hyphens: "auto", hyphenation, ...others });

test.each([
  ["Die Silbentrennung", 11, auto("de"), ["Die Silben-", "trennung"]],
  ["Die Silbentrennung", 10, auto("de"), ["Die Sil-", "bentren-", "nung"]],
  ["Die Silbentrennung", 11, auto("de", { measure: stringWidth }), ["Die Silben-", "trennung"]],
  ["Silbentrennung", 2, auto("de", { hard: false }), ["Sil-", "ben-", "tren-", "nung"]],
  [red("Silbentrennung"), 9, auto("de"), [red("Silben-"), red("trennung")]],
  ["Sil\u00adbentrennung", 12, auto("de"), ["Sil-", "bentrennung"]],
  ["a hy\u00adphen", 6, { hyphens: "manual" }, ["a hy-", "phen"]],
  ["a hy\u00adphen", 6, { hyphens: "none" }, ["a", "hyphen"]],
  ["czarno-biały", 8, auto("pl"), ["czarno-", "-biały"]],
  [red("czarno-biały"), 8, auto("pl", { indent: " " }), [` ${red("czarno-")}`, ` ${red("-biały")}`]],
  ["a-bc", 1, auto("pl"), ["a", "-", "b", "c"]],
  ["česko-německý", 7, auto("cs"), ["česko-", "-německ", "ý"]],
  ["czarno-biały", 8, { locale: "pl" }, ["czarno-", "biały"]],
  ["teórico-práctico", 9, auto("es"), ["teórico-", "-práctico"]],
  ["Ruiz-Giménez", 7, auto("es", { hyphens: "manual" }), ["Ruiz-", "Giménez"]],
  ["schwarz-weiß", 8, auto("de"), ["schwarz-", "weiß"]],
])("%j at %d", (text, width, options, expected) => {
  expect(wrap(text, width, options)).toEqual(expected);
});

test("Tamil breaks inside words without a hyphen", () => {
  const word = "பல்கலைக்கழகம்";
  const pieces = new LineSegmenter(auto("ta")).split(word);
  expect(pieces.length).toBeGreaterThan(2);
  expect(wrap(word, 0, auto("ta", { hard: false }))).toEqual(pieces);
  expect(markBreaks(word, auto("ta"))).toBe(pieces.join("\u200b"));
});

test("a segmenter of one's own hyphenates if it has the option", () => {
  const segmenter = new LineSegmenter(auto("de", { hyphenateLimitChars: [5, 4] }));
  expect(wrap("Silbentrennung", 0, { segmenter, hard: false })).toEqual(["Silben-", "tren-", "nung"]);
  expect(() => wrap("a", 1, { segmenter: new LineSegmenter(), hyphens: "auto" })).toThrow("hyphens");
});

test("auto without patterns names the import", () => {
  expect(() => wrap("a", 1, { locale: "de", hyphens: "auto" })).toThrow("segmentry/hyphenation");
});

test("markBreaks puts soft hyphens where the patterns break, and only once", () => {
  const marked = markBreaks("Silbentrennung, schwarz-weiß", auto("de"));
  expect(marked).toBe("Sil\u00adben\u00adtren\u00adnung, schwarz-weiß");
  expect(markBreaks(marked, auto("de"))).toBe(marked);
});

test("an endless line in chunks is hyphenated as it is whole", () => {
  const text = "czarno-biały najprawdopodobniej niebiesko-zielony i ".repeat(4000);
  const segmenter = new LineSegmenter(auto("pl"));
  const wrapper = new LineWrapper(createTypesetter(metrics, () => segmenter, 11));
  const lines = [...chunksOf(text, 5003).flatMap((chunk) => wrapper.push(chunk)), ...wrapper.end()];
  expect(lines.join("\n")).toBe(wrap(text, 11, { segmenter }).join("\n"));
});
