import { checkBound, checkType } from "../arguments.ts";
import type { Boundaries } from "../engine/boundaries.ts";
import type { Engine } from "../engine/engine.ts";
import type { BoundarySink, TextStream } from "../engine/text-stream.ts";
import { TAG } from "../rules/layout.ts";
import { engineOf, type Segmenter } from "../segmenters/segmenter.ts";
import { cut } from "../text.ts";
import { openStream } from "./plain-stream.ts";
import type { Segment } from "./segment.ts";

/** The options of `IncrementalSegmenter` and `SegmentStream`. */
export interface IncrementalOptions {
  /** The most undecided text to hold, in code units; more is a `RangeError`. Default: 16,777,216. */
  maxSegmentLength?: number | undefined;
}

const DEFAULT_MAX_SEGMENT_LENGTH = 1 << 24;

class SegmentCollector<S> implements BoundarySink {
  segments: S[] | undefined;
  count = 0;
  readonly engine: Engine<S>;

  constructor(engine: Engine<S>) {
    this.engine = engine;
  }

  take(text: string, { ends, tags, count }: Boundaries, index: number): void {
    const { createSegment } = this.engine;
    // Most chunks are one block, and an array of the right size is quicker than one that grows.
    this.segments ??= new Array<S>(count - 1);
    const { segments } = this;
    for (let at = 1; at < count; at++)
      segments[this.count++] = createSegment(
        cut(text, ends[at - 1], ends[at]),
        index + ends[at - 1],
        tags[at] & TAG,
      );
  }
}

/** Segments text that arrives in chunks, which may end anywhere. Only the undecided tail is kept. */
export class IncrementalSegmenter<S extends Segment = Segment> {
  readonly #engine: Engine<S>;
  readonly #stream: TextStream;

  constructor(segmenter: Segmenter<S>, options: IncrementalOptions = {}) {
    this.#engine = engineOf(segmenter);
    checkType("options", options, "object");
    const { maxSegmentLength = DEFAULT_MAX_SEGMENT_LENGTH } = options;
    checkType("maxSegmentLength", maxSegmentLength, "number");
    if (!(maxSegmentLength > 0)) throw new RangeError("maxSegmentLength must be positive");
    this.#stream = openStream(this.#engine, maxSegmentLength);
  }

  /** Adds text, and returns the segments that are now certain. If it throws, the chunk was not taken. */
  push(chunk: string): S[] {
    checkBound(this instanceof IncrementalSegmenter);
    checkType("chunk", chunk, "string");
    const collector = new SegmentCollector(this.#engine);
    this.#stream.push(chunk, collector);
    return collector.segments ?? [];
  }

  /**
   * Returns the undecided tail now, segmented as if the text ended here. Offsets go on from where they were, and
   * so does `markup`: a code block stays open.
   */
  flush(): S[] {
    checkBound(this instanceof IncrementalSegmenter);
    const collector = new SegmentCollector(this.#engine);
    this.#stream.flush(collector);
    return collector.segments ?? [];
  }

  /** Ends the text, and returns the remaining segments. The next `push` starts a new text. */
  finish(): S[] {
    checkBound(this instanceof IncrementalSegmenter);
    const collector = new SegmentCollector(this.#engine);
    this.#stream.finish(collector);
    return collector.segments ?? [];
  }
}
