import fc from "fast-check";
import { IncrementalSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { pushAll } from "../support/routes.js";
import { create, KINDS } from "../support/segmenters.js";
import { SAMPLE, textOver } from "../support/text.js";

/** Segmenters with several stages, each with text that an early stage joins without end. */
const JOINING = [
  ["sentence", { locale: "en", style: "prose", abbreviations: ["zz."] }, "Mr. "],
  ["sentence", { locale: "en", style: "prose", newlines: "space", abbreviations: ["zz."] }, "a ("],
  ["sentence", { locale: "en", style: "prose", abbreviations: ["Zz."] }, "Zz. "],
  ["line", { locale: "ja", wordBreak: "auto-phrase", words: ["a a"] }, "a "],
];

// Copying the joined text at every push would take minutes.
test.each(JOINING)("a %s stream with %j is linear while it joins %j", (kind, options, unit) => {
  const segmenter = create(kind, options);
  const chunks = [`${"x".repeat(4_000_000)} ${unit}`, ...Array(30_000).fill(unit)];
  expect(pushAll(segmenter, chunks).length).toBe(segmenter.count(chunks.join("")));
});

test.each(JOINING)(
  "a %s stream with %j agrees with the whole text around long runs of %j",
  (kind, options, unit) => {
    const segmenter = create(kind, options);
    const texts = textOver([unit.repeat(150), unit, "Go on. ", "zz. ", "今日は天気です。", "\n", "Then"], 10);
    const property = fc.property(texts, fc.integer({ min: 1, max: 40 }), (text, size) => {
      const chunks = text.match(new RegExp(`[\\s\\S]{1,${size}}`, "g")) ?? [];
      expect(pushAll(segmenter, chunks)).toEqual([...segmenter.segment(text)]);
    });
    fc.assert(property, { numRuns: 30 });
  },
);

test("a sentence after a long joined one comes out as promptly as any", () => {
  const incremental = new IncrementalSegmenter(create(...JOINING[0]));
  for (let count = 0; count < 3000; count++) incremental.push("Mr. ");
  expect(incremental.push("Owl left. Then we").map(({ segment }) => segment.length)).toEqual([12_010]);
});

test("flush gives the undecided tail, and the offsets go on", () => {
  const incremental = new IncrementalSegmenter(create("sentence", { locale: "en", style: "prose" }));
  expect(incremental.push("Hey! Ask Dr.")).toEqual([{ segment: "Hey! ", index: 0 }]);
  expect(incremental.flush()).toEqual([{ segment: "Ask Dr.", index: 5 }]);
  expect(incremental.flush()).toEqual([]);
  expect(incremental.push(" Owl now. Then")).toEqual([{ segment: " Owl now. ", index: 12 }]);
  expect(incremental.finish()).toEqual([{ segment: "Then", index: 22 }]);
  expect([...incremental.push("New"), ...incremental.flush()]).toEqual([{ segment: "New", index: 0 }]);
});

test.each(KINDS)("a flushed %s stream reads each part as a text of its own", (kind) => {
  const segmenter = create(kind);
  for (let at = 0; at <= SAMPLE.length; at++) {
    const incremental = new IncrementalSegmenter(segmenter);
    const [head, tail] = [SAMPLE.slice(0, at), SAMPLE.slice(at)];
    expect([...incremental.push(head), ...incremental.flush()]).toEqual([...segmenter.segment(head)]);
    expect([...incremental.push(tail), ...incremental.finish()]).toEqual(
      Array.from(segmenter.segment(tail), (segment) => ({ ...segment, index: segment.index + at })),
    );
  }
});
