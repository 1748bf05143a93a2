import { IncrementalSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { runModule } from "../support/processes.js";
import { create, KINDS } from "../support/segmenters.js";

// Quadratic time would not finish.
test.each([
  ...KINDS.map((kind) => [kind, {}]),
  ["sentence", { abbreviations: ["a."] }],
  ["word", { words: ["a b"] }],
])("long stretches can be pushed a unit at a time, for %s %j", (kind, options) => {
  const segmenter = create(kind, options);
  for (const text of ["🇳🇴".repeat(100_000), `a.${" ".repeat(400_000)}B`, `a${"\u0301".repeat(400_000)}`]) {
    const incremental = new IncrementalSegmenter(segmenter);
    let count = 0;
    for (const unit of text.split("")) count += incremental.push(unit).length;
    expect(count + incremental.finish().length).toBe(segmenter.count(text));
  }
});

test("only the undecided tail is kept", () => {
  const growth = runModule(
    `import { IncrementalSegmenter, SentenceSegmenter } from "segmentry";
    const incremental = new IncrementalSegmenter(new SentenceSegmenter({ locale: "en-u-ss-standard" }));
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let number = 0; number < 500; number++) incremental.push(\`Mr. Owl saw \${number} mice. \`.repeat(2000));
    console.log(used() - before + incremental.finish().length);`,
    ["--expose-gc"],
  );
  expect(growth).toBeLessThan(3_000_000);
});
