import { ENDS, TAGS } from "./scratch.ts";

/**
 * Boundaries in rising order. The first is the last of the step before, so the pieces of a list lie between
 * neighbours. Usually a view of scratch memory: read it before the next step.
 */
export interface Boundaries {
  ends: Int32Array;
  /** Masked with `TAG`, the tag of the piece that ends at the same index. */
  tags: Uint8Array;
  count: number;
}

/** Gives the boundaries of a text, a list at a time. */
export interface BoundarySource {
  /** Whether all the text at hand has been read. */
  readonly done: boolean;
  advance(): Boundaries;
}

/** Stands first in a list while no boundary is known yet: a scan has begun in the middle of the text. */
export const UNKNOWN = -1;

export function lastOf({ ends, count }: Boundaries): number {
  return ends[count - 1];
}

export function shift({ ends, count }: Boundaries, distance: number): void {
  for (let at = 0; at < count; at++) ends[at] += distance;
}

/** The list that a stage writes. */
export class BoundaryList implements Boundaries {
  ends: Int32Array;
  tags: Uint8Array;
  count = 1;

  constructor(ends: Int32Array, tags: Uint8Array, first: number) {
    this.ends = ends;
    this.tags = tags;
    ends[0] = first;
  }

  /** Adds a boundary, unless it is not past the last. `tag` is that of the piece which ends there. */
  add(end: number, tag: number): void {
    if (end <= this.ends[this.count - 1]) return;
    this.reserve(1);
    this.ends[this.count] = end;
    this.tags[this.count++] = tag;
  }

  /** Makes room for `more` boundaries, for a hot loop that writes to the arrays itself. */
  reserve(more: number): void {
    if (this.count + more <= this.ends.length) return;
    const { ends, tags } = this;
    this.ends = new Int32Array(2 * (this.count + more));
    this.tags = new Uint8Array(this.ends.length);
    this.ends.set(ends);
    this.tags.set(tags);
  }
}

/** A list without tags, in scratch memory. */
export function boundariesOf(first: number, rest: readonly number[]): Boundaries {
  const list = new BoundaryList(ENDS, TAGS, first);
  for (const end of rest) list.add(end, 0);
  return list;
}
