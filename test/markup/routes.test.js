import fc from "fast-check";
import { IncrementalSegmenter } from "segmentry";
import { describe, expect, test } from "vitest";
import { outsideTest } from "../support/outside.js";
import { expectAllRoutesAgree, pushAll } from "../support/routes.js";
import { answers, anyMarkup, NEWLINES, reading, runs } from "./support.js";

const inChunks = (text, size) => text.match(new RegExp(`[\\s\\S]{1,${size}}`, "g")) ?? [];

describe.each(["markdown", "html"].flatMap((markup) => NEWLINES.map((newlines) => [markup, newlines])))(
  "%s with newlines: %s",
  (markup, newlines) => {
    const segmenter = reading(markup, newlines);

    test("every route agrees on generated text, and so does explain", () => {
      const property = fc.property(
        anyMarkup(30),
        fc.array(fc.nat(100), { maxLength: 3 }),
        (text, indexes) => {
          expectAllRoutesAgree(
            segmenter,
            text,
            indexes.filter((index) => index <= text.length),
          );
          const ends = segmenter.explain(text).flatMap(({ index, breaks }) => (breaks ? index : []));
          expect(ends).toEqual(segmenter.breakpoints(text).slice(1, -1));
        },
      );
      fc.assert(property, runs(100));
    });

    test("every route agrees on a text of several blocks", () => {
      const long = ["`", "<pre>", "\\["].map((opener) => `${opener}${"Go on. ".repeat(700)}`).join("\n\n");
      expectAllRoutesAgree(segmenter, `${long}\n\n${fc.sample(anyMarkup(20), 100).join("")}`, [4096, 9000]);
    });

    test("flushing loses nothing and adds no boundary in what it has not met", () => {
      const property = fc.property(anyMarkup(40), fc.nat(150), (text, at) => {
        const incremental = new IncrementalSegmenter(segmenter);
        const head = [...incremental.push(text.slice(0, at)), ...incremental.flush()];
        const tail = [...incremental.push(text.slice(at)), ...incremental.finish()];
        expect(head).toEqual([...segmenter.segment(text.slice(0, at))]);
        expect(tail.map(({ segment }) => segment).join("")).toBe(text.slice(at));
        for (const { segment, index } of tail) expect(text.startsWith(segment, index)).toBe(true);
        expect(segmenter.breakpoints(text)).toEqual(
          expect.arrayContaining(tail.slice(1).map(({ index }) => index)),
        );
      });
      fc.assert(property, runs(100));
    });

    outsideTest("a stream agrees on the answers of language models", () => {
      for (const [index, text] of answers().entries())
        expect(pushAll(segmenter, inChunks(text, 3 + (index % 20)))).toEqual([...segmenter.segment(text)]);
    });
  },
);

// "¦" is where the stream must have given the sentence before.
test.each([
  ["markdown", "It is **out.** We ¦cross now"],
  ["markdown", "It costs $5. Then we ¦pay"],
  ["markdown", "Set $HOME first. Then go on with all the ¦rest"],
  ["markdown", "See [it](u). Then ¦go"],
  ["markdown", "If a <b, stop. Then ¦go"],
  ["markdown", "Try this:\n```js\n¦let a"],
  ["markdown", "```\na. B\n```\nT¦hen"],
  ["markdown", "# Title\nT¦ext"],
  ["markdown", "1. One\n2. T¦wo"],
  ["markdown", "An `open span\n\nT¦hen"],
  ["html", "<p>One.</p><p>T¦wo"],
  ["html", "<speak>It is late. <break/>Then ¦go"],
])("a stream of %s is prompt in %j", (markup, marked) => {
  for (const newlines of NEWLINES) {
    const segmenter = reading(markup, newlines);
    const incremental = new IncrementalSegmenter(segmenter);
    const given = [...marked.split("¦")[0]].flatMap((character) => incremental.push(character));
    expect(given).toEqual([...segmenter.segment(marked.replace("¦", ""))].slice(0, 1));
  }
});

test("after a flush, a code block is still open, and no segment is white space alone", () => {
  const incremental = new IncrementalSegmenter(reading("markdown"));
  const texts = (segments) => segments.map(({ segment }) => segment);
  expect(texts([...incremental.push("Run it."), ...incremental.flush()])).toEqual(["Run it."]);
  expect(texts([...incremental.push("\n\n```\na. B"), ...incremental.flush()])).toEqual(["\n\n```\na. B"]);
  expect(incremental.push("\n\nc. D\n```\nDone")).toEqual([{ segment: "\n\nc. D\n```\n", index: 17 }]);
  expect(incremental.finish()).toEqual([{ segment: "Done", index: 28 }]);
  expect([...incremental.push("A new. Text"), ...incremental.finish()]).toHaveLength(2);
});

test("a segment past the limit is an error that loses nothing", () => {
  const incremental = new IncrementalSegmenter(reading("markdown"), { maxSegmentLength: 12 });
  expect(incremental.push("- a\n- b\n- third\n\nFour")).toHaveLength(3);
  expect(() => incremental.push("\n```\nlong code, and more")).toThrow(/index 22 .* 12 code units/);
  expect([...incremental.push("! Five"), ...incremental.finish()]).toEqual([
    { segment: "Four! ", index: 17 },
    { segment: "Five", index: 23 },
  ]);
});
