import { UNKNOWN } from "../engine/boundaries.ts";
import { Driver } from "../engine/driver.ts";
import type { Engine, TextSource } from "../engine/engine.ts";
import { TAG } from "../rules/layout.ts";
import { cut } from "../text.ts";

export type { TextSource };

/** Keeps the marks under the 128 KB past which V8 gives an array pages of its own, at four times the cost. */
const MAX_REACH = 4000;

/** The boundaries that the text from `from` to `to` makes certain, each followed by the tag of what ends there. */
function marksBetween(engine: Engine, source: TextSource, from: number, to: number): number[] {
  const driver = new Driver(engine, source.slice(from, to), from === 0, to === source.length);
  if (from > 0 && !driver.synchronize()) return [];
  let marks: number[] | undefined;
  do {
    const { ends, tags, count } = driver.advance();
    const first = marks?.length || ends[0] === UNKNOWN ? 1 : 0;
    // Most windows are one block, and an array of the right size is quicker than one that grows.
    let length = marks?.length ?? 0;
    marks ??= new Array<number>(2 * (count - first));
    for (let at = first; at < count; at++) {
      marks[length++] = ends[at] + from;
      marks[length++] = tags[at] & TAG;
    }
  } while (!driver.done);
  return marks;
}

/** Finds segments by position. It keeps the boundaries around the last one, so walking either way is cheap. */
export class Locator<S = unknown> {
  readonly source: TextSource;
  // Not #private: compiled for Hermes, each use of such a field is a call.
  private readonly engine: Engine<S>;
  /** How far to read in the direction of a walk. It grows as the walk goes on. */
  private reach = 0;
  /** From `marksBetween`. */
  private marks = [0, 0];
  /** The position in `marks` of the start of the segment that was found last. */
  private at = 0;
  /** In place of a window, for a text with markup. */
  private readonly findInMarkup: ((index: number) => [start: number, end: number]) | undefined;

  constructor(engine: Engine<S>, source: TextSource) {
    this.engine = engine;
    this.source = source;
    this.findInMarkup = engine.markup?.locator(engine, source);
  }

  /** For a source that is a string. */
  containing(index: number): S | undefined {
    if (index < 0 || index >= this.source.length) return undefined;
    const marks = this.seek(index);
    const { at } = this;
    return this.engine.createSegment(
      cut(this.source as string, marks[at], marks[at + 2]),
      marks[at],
      marks[at + 3],
    );
  }

  following(index: number): number | undefined {
    return index < 0 ? 0 : index < this.source.length ? this.seek(index)[this.at + 2] : undefined;
  }

  preceding(index: number): number | undefined {
    const { length } = this.source;
    return index > length ? length : index > 0 ? this.seek(index - 1)[this.at] : undefined;
  }

  /** Moves to the segment at `index`, which must be inside the text, and returns the marks. */
  private seek(index: number): number[] {
    if (index < this.marks[0] || index >= this.marks[this.marks.length - 2]) {
      this.marks = this.marksAround(index);
      this.at = 0;
    }
    const { marks } = this;
    while (marks[this.at] > index) this.at -= 2;
    while (marks[this.at + 2] <= index) this.at += 2;
    return marks;
  }

  /**
   * Widens a window around `index` until it has both ends of the segment there. Both margins grow together, which
   * keeps a walk through a long stretch without a synchronizing pair, such as a million flags, linear.
   */
  private marksAround(index: number): number[] {
    if (this.findInMarkup) return this.findInMarkup(index).flatMap((boundary) => [boundary, 0]);
    const { engine, source, reach } = this;
    const backward = index === this.marks[0] - 1;
    const forward = index === this.marks[this.marks.length - 2];
    this.reach = backward || forward ? Math.min(reach * 2 + 32, MAX_REACH) : 0;
    for (let margin = 16 + (engine.chain?.lookBehind ?? 0); ; margin *= 3) {
      const from = Math.max(index - margin - (backward ? reach : 0), 0);
      const to = Math.min(index + margin + (backward ? 0 : reach), source.length);
      const marks = marksBetween(engine, source, from, to);
      if (marks[0] <= index && marks[marks.length - 2] > index) return marks;
    }
  }
}
