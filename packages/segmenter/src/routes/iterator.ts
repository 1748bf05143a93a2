import type { Boundaries, BoundarySource } from "../engine/boundaries.ts";
import { Driver } from "../engine/driver.ts";
import type { Engine } from "../engine/engine.ts";
import { TAG } from "../rules/layout.ts";
import { cut } from "../text.ts";

/** Most paragraphs at once, yet little for an iterator that stops early. */
const STEP_SIZE = 1024;

/** Iterates over a string's segments. V8 inlines a class's `next` into a for-of loop, but not a generator's. */
export class SegmentIterator<S> implements IterableIterator<S> {
  // Not #private: compiled for Hermes, each use of such a field is a call.
  private readonly engine: Engine<S>;
  private readonly text: string;
  private source: BoundarySource | undefined;
  /** The end and the tag of each segment of the last step, in turn, and the next one's place among them. */
  private marks: number[] = [];
  private at = 0;
  /** Where the next segment starts. */
  private start = 0;

  constructor(engine: Engine<S>, text: string) {
    this.engine = engine;
    this.text = text;
  }

  next(): IteratorResult<S> {
    const { text, start } = this;
    const done = start === text.length;
    let value: S | undefined;
    if (!done) {
      while (this.at === this.marks.length) this.step();
      const { marks, at } = this;
      const end = marks[at];
      this.at = at + 2;
      this.start = end;
      value = this.engine.createSegment(cut(text, start, end), start, marks[at + 1]);
    }
    return { value, done } as IteratorResult<S>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private advance(): Boundaries {
    const { engine, text } = this;
    if (engine.markup) {
      this.source ??= engine.markup.boundaries(engine, text);
      return this.source.advance();
    }
    const driver = new Driver(engine, text);
    // On a copy, so that a caller can await `prepare` after a `not-loaded` error and go on.
    if (this.source) Object.assign(driver, this.source);
    const found = driver.advance(STEP_SIZE);
    this.source = driver;
    return found;
  }

  private step(): void {
    const { ends, tags, count } = this.advance();
    const marks = new Array<number>(2 * (count - 1));
    for (let at = 1, to = 0; at < count; at++) {
      marks[to++] = ends[at];
      marks[to++] = tags[at] & TAG;
    }
    this.marks = marks;
    this.at = 0;
  }
}
