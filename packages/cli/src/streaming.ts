import type { Segmenter } from "@segmentry/segmenter";
import type { Engine } from "@segmentry/segmenter/engine/engine";
import type { BoundarySink, TextStream } from "@segmentry/segmenter/engine/text-stream";
import { CountingMarkupStream } from "@segmentry/segmenter/markup/counting-stream";
import type { MarkupRoutes } from "@segmentry/segmenter/markup/routes";
import { CountingStream } from "@segmentry/segmenter/routes/counting-stream";
import { openStream } from "@segmentry/segmenter/routes/plain-stream";
import { engineOf } from "@segmentry/segmenter/segmenters/segmenter";
import { InputError } from "./error.ts";
import { type Input, readText } from "./input.ts";
import { print } from "./terminal.ts";

/** Takes one text in chunks, and gives what each one settles. */
export interface Consumer<Result> {
  /** Changes the text before it is pushed. */
  filter?(chunks: AsyncIterable<string>): AsyncIterable<string>;
  push(chunk: string): Result;
  finish(): Result;
}

/** Makes something of a stream's boundaries, without an object for each segment. */
export interface Collector<Result> extends BoundarySink {
  /** The result for the boundaries that it has taken since the last call. */
  flush(): Result;
  /** Set if it needs of a segment only its tag and whether it is blank. Then no segment is too long. */
  readonly onlyCounts?: boolean;
}

/** Half of the longest string that V8 makes. */
export const MAX_SEGMENT_LENGTH = 2 ** 28;

function streamFor(engine: Engine, { onlyCounts }: Collector<unknown>): TextStream {
  if (!onlyCounts) return openStream(engine, MAX_SEGMENT_LENGTH);
  const markup = engine.markup as MarkupRoutes | undefined;
  return markup ? new CountingMarkupStream(() => markup.scan(engine)) : new CountingStream(engine);
}

/**
 * V8 gathers no feedback on a function's first lines until its second call. If the scan's first call is long enough to
 * get it optimised, that code is thrown away in about half of all runs, and the run takes half as long again.
 */
const FIRST_PUSH_LENGTH = 256;

export function collecting<Result>(segmenter: Segmenter, collector: Collector<Result>): Consumer<Result> {
  const stream = streamFor(engineOf(segmenter), collector);
  let isFirst = true;
  return {
    push(chunk) {
      if (isFirst) stream.push(chunk.slice(0, FIRST_PUSH_LENGTH), collector);
      stream.push(isFirst ? chunk.slice(FIRST_PUSH_LENGTH) : chunk, collector);
      isFirst = false;
      return collector.flush();
    },
    finish() {
      stream.finish(collector);
      return collector.flush();
    },
  };
}

/** Streams an input through `consumer`. */
export async function* feed<Result>(input: Input, consumer: Consumer<Result>): AsyncGenerator<Result> {
  try {
    const chunks = readText(input);
    for await (const chunk of consumer.filter?.(chunks) ?? chunks) yield consumer.push(chunk);
    yield consumer.finish();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // A segment that never ends. The option that the message names has no flag.
    throw new InputError(`${input.name}: ${error.message.replace(" (maxSegmentLength)", "")}`);
  }
}

/** Prints what a consumer of its own makes of each input. `write` is `print` or its like. */
export async function printEach(
  inputs: Input[],
  consumerFor: (input: Input) => Consumer<string | Buffer>,
  write = print,
): Promise<void> {
  for (const input of inputs) {
    let isAtLineStart = true;
    for await (const output of feed(input, consumerFor(input))) {
      if (output.length === 0) continue;
      isAtLineStart = `${output.slice(-1)}` === "\n";
      await write(output);
    }
    // Keeps the next file, or the prompt, off this file's last line. Otherwise the text ends as it came.
    if (!isAtLineStart && (input !== inputs.at(-1) || process.stdout.isTTY)) await print("\n");
  }
}
