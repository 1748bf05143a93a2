import { expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { runModule } from "../support/processes.js";
import { create } from "../support/segmenters.js";
import { SAMPLE } from "../support/text.js";

const MODELS = ["auto", "dictionary", "lstm"];

test.each([
  ["GraphemeClusterSegmenter", ["Grapheme"]],
  ["SentenceSegmenter", ["Prose", "Sentence", "Suppressions"]],
  ["LineSegmenter", ["Dictionary", "Hybrid", "Hyphenation", "Line", "Lstm", "Phrase"]],
])("a bundle of %s names no other kind's data, nor zod or msgpackr", async (name, markers) => {
  const code = await bundle(`export { ${name} } from "segmentry";`);
  const named = Array.from(code.matchAll(/"(?:Segmenter|Locale)(\w+)V1"/g), ([, marker]) => marker);
  expect([...new Set(named)].sort()).toEqual(markers);
  expect(code).not.toMatch(/\$Zod|MessagePack/);
});

test("the build for bundlers equals Node's, which reads models on demand", async () => {
  const code = await bundle(`import * as segmentry from "segmentry";
    const text = ${JSON.stringify(SAMPLE)};
    const split = (model) => [segmentry.WordSegmenter, segmentry.LineSegmenter].map((Kind) => new Kind({ model }).split(text));
    console.log(JSON.stringify([Object.keys(segmentry).sort(), ${JSON.stringify(MODELS)}.map(split)]));`);
  const [names, segments] = runModule(code);
  expect(names).toEqual(Object.keys(await import("segmentry")).sort());
  expect(segments).toEqual(
    MODELS.map((model) => ["word", "line"].map((kind) => create(kind, { model }).split(SAMPLE))),
  );
});
