// One-off costs and scaling, each printed as a row: start-up, construction, random access, long runs.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  BreakCursor,
  GraphemeClusterSegmenter,
  IncrementalSegmenter,
  LineSegmenter,
  WordSegmenter,
} from "segmentry";
import { printTable } from "./table.js";
import { textsOf } from "./texts.ts";

const median = (count: number, sample: () => number): number =>
  Array.from({ length: count }, sample).sort((a, b) => a - b)[count >> 1];

function milliseconds(work: () => unknown): number {
  return median(5, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
}

/** Of `code` in a new process, after `setUp`. */
function startUp(code: string, setUp = ""): number {
  const timed = `${setUp}; const start = performance.now(); ${code}; console.log(performance.now() - start)`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return median(9, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", timed], { cwd })),
  );
}

function microsecondsEach(work: (index: number) => unknown): number {
  const count = 10_000;
  return (
    (milliseconds(() => {
      for (let index = 0; index < count; index++) work(index);
    }) *
      1000) /
    count
  );
}

const word = new WordSegmenter();
const grapheme = new GraphemeClusterSegmenter();
const [prose] = textsOf("en", "long");
// In long strides, because a segmenter remembers the boundaries around its last lookup.
const lookUp = (text: string): number =>
  microsecondsEach((index) => word.following(text, (text.length >> 1) + ((index * 173) % 400)));

/** Ten times the text should take about ten times as long. */
function scaling(name: string, unit: string, walk: (text: string) => unknown): string[] {
  const [small, large] = [100_000, 1_000_000].map((count) => milliseconds(() => walk(unit.repeat(count))));
  return [`${name}: 100,000 and 1,000,000`, `${small.toFixed(1)} ms, ${large.toFixed(0)} ms`];
}

/** From a model's first character to its first words, in a segmenter that has already run. */
function firstUse(language: string): string {
  const setUp = `const segmenter = new (await import("segmentry")).WordSegmenter(); segmenter.count("Hello")`;
  const text = textsOf(language, "short")[0];
  return `${language} ${startUp(`segmenter.count(${JSON.stringify(text)})`, setUp).toFixed(0)} ms`;
}

const first = (module: string, create: string): number =>
  startUp(`const { WordSegmenter } = await import("${module}"); ${create}`);
printTable(
  ["Cost", "Time"],
  [
    [
      "Import to first English words",
      `${first("segmentry", 'new WordSegmenter().breakpoints("Hello world")').toFixed(0)} ms`,
    ],
    [
      "The same with ICU4X",
      `${first("icu", 'WordSegmenter.createAuto().segment("Hello world").next()').toFixed(0)} ms`,
    ],
    ["A model's first words", ["ja", "th", "lo", "km", "my"].map(firstUse).join(", ")],
    [
      "Another `LineSegmenter`",
      `${microsecondsEach(() => new LineSegmenter({ locale: "ja-u-lb-loose" })).toFixed(1)} µs`,
    ],
    [
      "`following` in 1 KB and in 10 MB",
      [prose.slice(0, 1000), prose.repeat(50)].map((text) => `${lookUp(text).toFixed(2)} µs`).join(", "),
    ],
    scaling("Flags in reverse", "🇳🇴", (text) => Array.from(grapheme.segment(text).reverse())),
    scaling("Flags by cursor", "🇳🇴", (text) => {
      for (const cursor = new BreakCursor(grapheme, text); cursor.next(); );
    }),
    scaling("Spaces pushed one by one", " ", (text) => {
      const incremental = new IncrementalSegmenter(word);
      for (const unit of text) incremental.push(unit);
      incremental.finish();
    }),
    scaling("Han characters in one run", "研", (text) => word.count(text)),
    scaling("Thai characters in one run", "ก", (text) => word.count(text)),
  ],
);
