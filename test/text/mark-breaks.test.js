import fc from "fast-check";
import { LineSegmenter } from "segmentry";
import { markBreaks } from "segmentry/text";
import { expect, test } from "vitest";
import { textOver, trickyText } from "../support/text.js";
import { link, red } from "./support.js";

const marked = (text) => text.replaceAll("|", "\u200b");

test.each([
  ["", ""],
  ["ทุกสองสัปดาห์ ok", "ทุก|สอง|สัปดาห์ ok"],
  ["well-known 古池や。\n", "well-known 古池や。\n"],
  [marked("ทุก|สอง"), "ทุก|สอง"],
  [marked("|ทุก||สองสัป|ดาห์ทุก|"), "|ทุก||สอง|สัป|ดาห์|ทุก|"],
  [`${link("x:ทุกสอง")}ทุกส${red("อง")}`, `${link("x:ทุกสอง")}ทุก|ส${red("อง")}`],
])("%j", (text, expected) => {
  expect(markBreaks(text)).toBe(marked(expected));
});

test("a segmenter's own words stay whole", () => {
  const segmenter = new LineSegmenter({ words: ["ทุกสอง"] });
  expect(markBreaks("ทุกสองสัปดาห์", { segmenter })).toBe(marked("ทุกสอง|สัปดาห์"));
});

test("marking twice adds nothing", () => {
  const letters = [..."ທຸກສອງອາທິດทุกสองสัปดาห์မြန်မာ"];
  const property = fc.property(fc.oneof(trickyText(), textOver([...letters, "\u200b", " "], 30)), (text) => {
    const once = markBreaks(text);
    expect(once.replaceAll("\u200b", "")).toBe(text.replaceAll("\u200b", ""));
    expect(markBreaks(once)).toBe(once);
  });
  fc.assert(property, { numRuns: 300 });
});

test("the plain rules then find the breaks of the models", () => {
  const [models, rules] = [new LineSegmenter(), new LineSegmenter({ model: "none" })];
  const property = fc.property(trickyText(), (source) => {
    const text = source.replaceAll("\u200b", "");
    const found = rules.split(markBreaks(text)).map((piece) => piece.replaceAll("\u200b", ""));
    expect(found).toEqual(models.split(text));
  });
  fc.assert(property, { numRuns: 500 });
});
