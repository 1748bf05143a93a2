// `npm run bench -- routes`: each way through a text beside the plainest one, and the first call beside Intl.Segmenter's.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import * as segmentry from "segmentry";
import { printTable } from "./table.js";
import { textsOf } from "./texts.js";

const {
  GraphemeClusterSegmenter,
  IncrementalSegmenter,
  LineSegmenter,
  SegmentStream,
  SentenceSegmenter,
  WordSegmenter,
} = segmentry;
const HERE = fileURLToPath(new URL(".", import.meta.url));
const CLASSES = [GraphemeClusterSegmenter, WordSegmenter, SentenceSegmenter, LineSegmenter];

/** The best milliseconds of each piece of work. They take turns, so that all meet the same load. */
async function race(works: (() => unknown)[], rounds = 300): Promise<number[]> {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  return best;
}

const chunksOf = (text: string, size: number): string[] => text.match(new RegExp(`.{1,${size}}`, "gs")) ?? [];

function lengthOf(segments: Iterable<segmentry.Segment>): number {
  let length = 0;
  for (const { segment } of segments) length += segment.length;
  return length;
}

function pushAll(segmenter: segmentry.Segmenter, chunks: string[]): number {
  const incremental = new IncrementalSegmenter(segmenter);
  let count = 0;
  for (const chunk of chunks) count += incremental.push(chunk).length;
  return count + incremental.finish().length;
}

async function pipeAll(segmenter: segmentry.Segmenter, chunks: string[]): Promise<void> {
  const source = new ReadableStream<string>({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  await source.pipeThrough(new SegmentStream(segmenter)).pipeTo(new WritableStream());
}

const paragraphs: string[] = textsOf("en", "paragraphs");
const [long]: string[] = textsOf("en", "long");
const whole = paragraphs.join("");

async function routeFigures(segmenter: segmentry.Segmenter): Promise<Record<string, number>> {
  const utf8 = paragraphs.map((text) => new TextEncoder().encode(text));
  const latin1 = paragraphs.map((text) => new Uint8Array(Buffer.from(text, "latin1")));
  const utf16 = paragraphs.map((text) => Uint16Array.from(text.split(""), (unit) => unit.charCodeAt(0)));
  const small = chunksOf(whole, 4);
  const [strings, ...arrays] = await race([
    () => paragraphs.map((text) => segmenter.breakpoints(text)),
    () => utf8.map((bytes) => segmenter.breakpointsUtf8(bytes)),
    () => latin1.map((bytes) => segmenter.breakpointsLatin1(bytes)),
    () => utf16.map((units) => segmenter.breakpointsUtf16(units)),
  ]);
  const [iterated, pushed, trickled] = await race([
    () => paragraphs.map((text) => lengthOf(segmenter.segment(text))),
    () => pushAll(segmenter, paragraphs),
    () => pushAll(segmenter, small),
  ]);
  const [oneChunk, manyChunks] = await race(
    [() => pipeAll(segmenter, [long]), () => pipeAll(segmenter, chunksOf(long, 1000))],
    3,
  );
  const [onLong] = await race([() => segmenter.breakpoints(long)], 50);
  return {
    "`breakpointsUtf8`, over `breakpoints`": arrays[0] / strings,
    "`breakpointsLatin1`, over `breakpoints`": arrays[1] / strings,
    "`breakpointsUtf16`, over `breakpoints`": arrays[2] / strings,
    "`IncrementalSegmenter`, over iteration": pushed / iterated,
    "The same in chunks of 4 units": trickled / iterated,
    "The same, in ns a unit": (trickled * 1e6) / whole.length,
    "`SegmentStream`, one 200 KB chunk over 1 KB chunks": oneChunk / manyChunks,
    "`breakpoints` a unit, on 200 KB over paragraphs": onLong / long.length / (strings / whole.length),
    "The same on 200 KB, in ns a unit": (onLong * 1e6) / long.length,
  };
}

/** The best milliseconds of each call, each time in a new process that has imported the package. */
function firstCalls(calls: string[]): number[] {
  const best = calls.map(() => Infinity);
  for (let round = 0; round < 15; round++) {
    for (const [index, call] of calls.entries()) {
      const code = `import * as segmentry from "segmentry";
        const start = performance.now(); ${call}; const end = performance.now(); console.log(end - start);`;
      const time = execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd: HERE });
      best[index] = Math.min(best[index], Number(time));
    }
  }
  return best;
}

async function bundledWords(keepNames: boolean): Promise<segmentry.Segmenter> {
  const stdin = { contents: 'export { WordSegmenter } from "segmentry";', resolveDir: HERE };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", keepNames, write: false });
  const bundle = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  return new bundle.WordSegmenter({ model: "dictionary" });
}

/** Pairs of the text's own words, so that most of them match for a while. */
function glossary(size: number): segmentry.Segmenter {
  const words = [...new Set(new WordSegmenter().words(whole))];
  const term = (number: number) =>
    `${words[number % words.length]} ${words[(Math.floor(number / words.length) * 7 + number) % words.length]}`;
  return new WordSegmenter({ words: Array.from({ length: size }, (_, number) => term(number)) });
}

async function timeRatio(segmenters: segmentry.Segmenter[], texts: string[]): Promise<string> {
  const [first, second] = await race(
    segmenters.map((segmenter) => () => texts.map((text) => segmenter.count(text))),
  );
  return (first / second).toFixed(2);
}

const figures: Record<string, number>[] = [];
for (const Kind of CLASSES) figures.push(await routeFigures(new Kind()));
const [native, japanese, ...first] = firstCalls([
  '[...new Intl.Segmenter("en", { granularity: "word" }).segment("Hello world")]',
  'new segmentry.WordSegmenter().breakpoints("こんにちは世界")',
  ...CLASSES.map(({ name }) => `new segmentry.${name}().breakpoints("Hello world")`),
]);
printTable(
  ["Time", "grapheme", "word", "sentence", "line"],
  [
    ...Object.keys(figures[0]).map((row) => [row, ...figures.map((each) => each[row].toFixed(1))]),
    [
      `First call, over \`Intl.Segmenter\`'s (${native.toFixed(1)} ms)`,
      ...first.map((time) => (time / native).toFixed(2)),
    ],
  ],
);

const bundles = [await bundledWords(true), await bundledWords(false)];
printTable(
  ["Time of words", "Ratio"],
  [
    ["First Japanese text, over `Intl.Segmenter`'s first call", (japanese / native).toFixed(2)],
    [
      "Japanese dictionary, bundled with `keepNames` over without",
      await timeRatio(bundles, textsOf("ja", "paragraphs")),
    ],
    ["Thai dictionary, likewise", await timeRatio(bundles, textsOf("th", "paragraphs"))],
    ["`words` with 100,000 terms, over 100", await timeRatio([glossary(100_000), glossary(100)], paragraphs)],
  ],
);
