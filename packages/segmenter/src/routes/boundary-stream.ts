import type { Engine } from "../engine/engine.ts";
import type { BoundarySink, TextStream } from "../engine/text-stream.ts";
import { PlainStream } from "./plain-stream.ts";

export type { BoundarySink };

export const DEFAULT_MAX_SEGMENT_LENGTH = 1 << 24;

/** The stream that suits an engine. */
export class BoundaryStream implements TextStream {
  readonly #stream: TextStream;

  constructor(engine: Engine, maxSegmentLength: number = DEFAULT_MAX_SEGMENT_LENGTH) {
    this.#stream =
      engine.markup?.stream(engine, maxSegmentLength) ?? new PlainStream(engine, maxSegmentLength);
  }

  push(chunk: string, sink: BoundarySink): void {
    this.#stream.push(chunk, sink);
  }

  flush(sink: BoundarySink): void {
    this.#stream.flush(sink);
  }

  finish(sink: BoundarySink): void {
    this.#stream.finish(sink);
  }
}
