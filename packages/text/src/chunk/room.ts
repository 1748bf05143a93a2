import { isLead } from "@segmentry/segmenter/text";

/** The size of a text, in the unit of `max`. */
export type Measure = (text: string) => number;

/** The shortest text that is measured to find a reach. Half a word may count for more tokens than all of it. */
const MIN_PROBE = 32;
/** The first probe aims this much past the limit, so that one is mostly enough. */
const OVERSHOOT = 1.25;

/** Measures the stretches of one text. */
export class Ruler {
  readonly max: number;
  readonly #text: string;
  readonly #measure: Measure | undefined;
  /** Code units to one unit of size, when last measured. */
  #density = 1;

  constructor(text: string, max: number, measure: Measure | undefined) {
    this.#text = text;
    this.max = max;
    this.#measure = measure;
  }

  size(from: number, to: number): number {
    const measure = this.#measure;
    if (!measure) return to - from;
    const size = measure(this.#text.slice(from, to));
    if (typeof size === "number" && size >= 0) return size;
    throw new TypeError(`measure must return a number of at least 0; got ${String(size)}`);
  }

  /** A position past which nothing that starts at `from` fits. It spares `measure` any text far longer than a chunk. */
  reach(from: number): number {
    const { length } = this.#text;
    if (!this.#measure) return Math.min(from + this.max, length);
    for (let probe = Math.max(Math.ceil(this.max * this.#density * OVERSHOOT), MIN_PROBE); ; probe *= 2) {
      if (from + probe >= length) return length;
      const to = from + probe + (isLead(this.#text.charCodeAt(from + probe - 1)) ? 1 : 0);
      const size = this.size(from, to);
      if (size <= this.max) continue;
      this.#density = probe / size;
      return to;
    }
  }
}

/** The room in a chunk that starts at `start`. No end is measured twice. */
export class Room {
  readonly start: number;
  readonly reach: number;
  readonly #ruler: Ruler;
  readonly #sizes = new Map<number, number>();

  constructor(ruler: Ruler, start: number) {
    this.#ruler = ruler;
    this.start = start;
    this.reach = ruler.reach(start);
  }

  /** The share of the room that a chunk up to `end` takes. */
  fill(end: number): number {
    return this.#size(end) / this.#ruler.max;
  }

  fits(end: number): boolean {
    return end <= this.reach && this.#size(end) <= this.#ruler.max;
  }

  /** The last of the rising `ends` that fits. */
  lastFitting(ends: readonly number[]): number | undefined {
    return ends[countWhile(ends.length, (at) => this.fits(ends[at])) - 1];
  }

  #size(end: number): number {
    const size = this.#sizes.get(end) ?? this.#ruler.size(this.start, end);
    this.#sizes.set(end, size);
    return size;
  }
}

/**
 * How many of the first `length` numbers pass a test that passes up to some number. The last that it counts has been
 * tested, so a chunk is within its limit even if `measure` can shrink as a text grows.
 */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let count = 0;
  for (let limit = length; count < limit; ) {
    const middle = (count + limit) >> 1;
    if (passes(middle)) count = middle + 1;
    else limit = middle;
  }
  return count;
}
