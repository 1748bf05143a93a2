import type { Boundaries } from "./boundaries.ts";

/** Takes a stream's segments as positions, without making an object for each. */
export interface BoundarySink {
  /** The segments lie between neighbours in `found`, which are positions in `text`. That starts at `index`. */
  take(text: string, found: Boundaries, index: number): void;
}

/** Finds the boundaries of a text that arrives in chunks, which may end anywhere. Keeps only the undecided tail. */
export interface TextStream {
  /** Adds text, and gives `sink` the segments that are now certain. If it throws, the chunk was not taken. */
  push(chunk: string, sink: BoundarySink): void;
  /** Gives `sink` the remaining segments, as if the text ended here. The next `push` goes on with the text. */
  flush(sink: BoundarySink): void;
  /** Ends the text, and gives `sink` the remaining segments. The next `push` starts a new text. */
  finish(sink: BoundarySink): void;
}

export function undecidedError(index: number, limit: number): RangeError {
  return new RangeError(
    `The segment at index ${index} is still undecided after ${limit} code units, which is the limit (maxSegmentLength)`,
  );
}

/** One character that stands for `text` in a count: white space only if all of it is. */
export const summaryOf = (text: string): string => /\S/u.exec(text)?.[0] ?? " ";
