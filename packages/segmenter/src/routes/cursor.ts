import { checkBound, checkIndex } from "../arguments.ts";
import type { TextSource } from "../engine/engine.ts";
import { engineOf, type Segmenter } from "../segmenters/segmenter.ts";
import { Locator } from "./locator.ts";

/**
 * Steps between the boundaries of a rope or any other sliceable text, reading only the slices nearby. It
 * remembers what it has read: after an edit, make a new cursor.
 */
export class BreakCursor {
  readonly #locator: Locator;
  #offset = 0;

  constructor(segmenter: Segmenter, source: TextSource, offset = 0) {
    if (typeof source?.slice !== "function" || !Number.isInteger(source.length) || source.length < 0) {
      throw new TypeError("source must have a length and a slice method");
    }
    const slice = (from: number, to: number) => {
      const text = source.slice(from, to);
      if (typeof text === "string" && text.length === to - from) return text;
      throw new TypeError(`source.slice(${from}, ${to}) must return a string of ${to - from} code units`);
    };
    this.#locator = new Locator(engineOf(segmenter), { length: source.length, slice });
    this.offset = offset;
  }

  /** The position, from 0 to the source's length. It need not be a boundary. */
  get offset(): number {
    return this.#offset;
  }

  set offset(offset: number) {
    checkIndex("offset", offset);
    const { length } = this.#locator.source;
    if (offset < 0 || offset > length)
      throw new RangeError(`offset must be from 0 to ${length}; got ${offset}`);
    this.#offset = offset;
  }

  /** Whether the position is a boundary. */
  isBoundary(): boolean {
    checkBound(this instanceof BreakCursor);
    return this.#locator.preceding(this.#offset + 1) === this.#offset;
  }

  /** Moves to the next boundary and returns it. At the end, stays and returns `undefined`. */
  next(): number | undefined {
    checkBound(this instanceof BreakCursor);
    return this.#moveTo(this.#locator.following(this.#offset));
  }

  /** Moves to the previous boundary and returns it. At the start, stays and returns `undefined`. */
  previous(): number | undefined {
    checkBound(this instanceof BreakCursor);
    return this.#moveTo(this.#locator.preceding(this.#offset));
  }

  #moveTo(boundary: number | undefined): number | undefined {
    this.#offset = boundary ?? this.#offset;
    return boundary;
  }
}
