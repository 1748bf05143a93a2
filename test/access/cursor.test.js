import { BreakCursor } from "segmentry";
import { expect, test } from "vitest";
import { CONFIGURATIONS, create } from "../support/segmenters.js";
import { SAMPLE } from "../support/text.js";
import { counting } from "./counting.js";

const TEN_MEGABYTES = `${SAMPLE} It was late. `.repeat(100_000);

test.each(CONFIGURATIONS)("a lookup in 10 MB reads only nearby text, for %s %j", (kind, options) => {
  const segmenter = create(kind, options);
  for (let offset = 5_000_000; offset < 5_000_120; offset++) {
    const source = counting(TEN_MEGABYTES);
    new BreakCursor(segmenter, source, offset).next();
    expect(source.read).toBeLessThan(2000);
  }
});

test("a cursor stays put at either end, and can be moved", () => {
  const cursor = new BreakCursor(create("grapheme"), "a😀");
  expect([cursor.previous(), cursor.offset]).toEqual([undefined, 0]);
  cursor.offset = 2;
  expect([cursor.isBoundary(), cursor.next(), cursor.next(), cursor.offset]).toEqual([
    false,
    3,
    undefined,
    3,
  ]);
});

test("a cursor names wrong arguments", () => {
  const segmenter = create("word");
  expect(() => new BreakCursor({}, "a")).toThrow(/segmenter must be/);
  expect(() => new BreakCursor(segmenter, { length: 1 })).toThrow(/source must have/);
  expect(() => new BreakCursor(segmenter, "a", 2)).toThrow(/offset must be from 0 to 1/);
  expect(() => new BreakCursor(segmenter, ["a"]).next()).toThrow(/must return a string/);
});
