import { lastFitting } from "./search.ts";

/** Rising offsets in a text. A search starts where the last one ended, which is mostly near. */
export class Offsets {
  readonly list: number[];
  #place = 0;

  constructor(list: number[]) {
    this.list = list;
  }

  /** The place in `list` of the first offset after `offset`, which is the number of those up to it. */
  placeAfter(offset: number): number {
    const { list } = this;
    this.#place = lastFitting(0, list.length, this.#place + 1, (count) => list[count - 1] <= offset);
    return this.#place;
  }
}
