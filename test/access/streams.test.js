import { IncrementalSegmenter, SegmentStream } from "segmentry";
import { expect, test } from "vitest";
import { runModule } from "../support/processes.js";
import { create, KINDS } from "../support/segmenters.js";
import { SAMPLE } from "../support/text.js";

async function collect(stream) {
  const found = [];
  for await (const item of stream) found.push(item);
  return found;
}

test.each([
  ["word", {}, ["Hel", "lo", " ", "can'", "t.", " "], [[], [], ["Hello"], [" "], [], ["can't", "."]]],
  ["grapheme", {}, ["a", "\r", "\n", "\ud83d", "\ude00", "b"], [[], ["a"], ["\r\n"], [], [], ["😀"]]],
  ["line", {}, ["a ", "b\n", "c"], [[], ["a ", "b\n"], []]],
  ["sentence", {}, ["Go. ", "4 ", "more. ", "N", "o!\n"], [[], [], [], ["Go. 4 more. "], ["No!\n"]]],
  ["sentence", { locale: "en-u-ss-standard" }, ["Mr. O", "wl left. S"], [[], ["Mr. Owl left. "]]],
])("a %s segment comes out as soon as it is certain, with %j", (kind, options, chunks, expected) => {
  const incremental = new IncrementalSegmenter(create(kind, options));
  expect(chunks.map((chunk) => incremental.push(chunk).map(({ segment }) => segment))).toEqual(expected);
});

test("finish starts a new text", () => {
  const incremental = new IncrementalSegmenter(create("sentence"));
  for (const text of ["One", "Two"]) {
    expect([...incremental.push(text), ...incremental.finish()]).toEqual([{ segment: text, index: 0 }]);
  }
});

test("a segment past the limit is an error that loses nothing", () => {
  const incremental = new IncrementalSegmenter(create("sentence"), { maxSegmentLength: 10 });
  incremental.push("Short");
  expect(() => incremental.push(" but growing")).toThrow(/index 0 .* 10 code units/);
  expect(incremental.finish()).toEqual([{ segment: "Short", index: 0 }]);
});

test.each(KINDS)("SegmentStream is a TransformStream of %s segments", async (kind) => {
  const segmenter = create(kind);
  const stream = new SegmentStream(segmenter);
  expect(stream).toBeInstanceOf(TransformStream);
  const found = await collect(ReadableStream.from(SAMPLE.split("")).pipeThrough(stream));
  expect(found).toEqual([...segmenter.segment(SAMPLE)]);
});

test("SegmentStream says what to do with bytes", async () => {
  const stream = ReadableStream.from([new Uint8Array(1)]).pipeThrough(new SegmentStream(create("word")));
  await expect(collect(stream)).rejects.toThrow(/TextDecoderStream/);
});

test("SegmentStream hands out a large chunk in order, and waits for its reader", async () => {
  const segmenter = create("word");
  const text = "One two three. ".repeat(20_000);
  const found = await collect(
    ReadableStream.from([text, "", text]).pipeThrough(new SegmentStream(segmenter)),
  );
  expect(found.map(({ index }) => index)).toEqual(segmenter.breakpoints(text + text).slice(0, -1));
});

test("cancelling a SegmentStream cancels its source", async () => {
  const reason = await new Promise((cancel) => {
    const source = new ReadableStream({ pull: (controller) => controller.enqueue("a b "), cancel });
    const reader = source.pipeThrough(new SegmentStream(create("word"))).getReader();
    reader.read().then(() => reader.cancel("enough"));
  });
  expect(reason).toBe("enough");
});

test("without TransformStream, importing works and SegmentStream says what to use", () => {
  const message = runModule(`delete globalThis.TransformStream;
    const { SegmentStream, WordSegmenter } = await import("segmentry");
    try { new SegmentStream(new WordSegmenter()); } catch (error) { console.log(JSON.stringify(error.message)); }`);
  expect(message).toMatch(/use IncrementalSegmenter/);
});

test.each(["", "a"])("SegmentStream closes without a further read, after %j", async (text) => {
  const { readable, writable } = new SegmentStream(create("word"));
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  writer.write(text);
  writer.close();
  if (text) expect((await reader.read()).value.segment).toBe(text);
  await expect(reader.closed).resolves.toBeUndefined();
});

test("SegmentStream can be transferred", () => {
  const found = runModule(`import { SegmentStream, WordSegmenter } from "segmentry";
    const stream = new SegmentStream(new WordSegmenter());
    const moved = structuredClone(stream, { transfer: [stream] });
    const alive = setInterval(() => {}, 1000);
    const found = [];
    for await (const { segment } of ReadableStream.from(["a b"]).pipeThrough(moved)) found.push(segment);
    clearInterval(alive);
    console.log(JSON.stringify(found));`);
  expect(found).toEqual(["a", " ", "b"]);
});
