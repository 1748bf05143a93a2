import type { Alphabet } from "./alphabet.ts";

/** A run of one script as a model reads it, with the model's working memory. All are indexed by symbol. */
export interface Run {
  symbols: Uint16Array;
  /** Where each symbol starts in the text; 0 where a break would split a cluster. */
  starts: Int32Array;
  /** The model's result: nonzero where a word starts. */
  breaks: Uint8Array;
  /** The LSTM's own: three for each symbol. */
  scores: Float64Array;
  /** These two are `cheapest-path.ts`'s. */
  offers: Int32Array;
  links: Int32Array;
  /** The classifier's sum for a break at each position. */
  votes: Int32Array;
  /** These two are the classifier's own. */
  lookups: Int32Array;
  wordStarts: Int32Array;
}

/** Finds the words of one script. */
export interface Model {
  alphabet: Alphabet;
  /** The symbol of a mark that the rules attach, but that may start a word, though never a line: Thai ๆ. */
  ownWord?: number;
  /** Sets `run.breaks` between `from` and `to`. `wasm` allows WebAssembly. */
  findBreaks(run: Run, from: number, to: number, wasm: boolean): void;
}

/** A classifier goes this far past the end of a run. */
const OVERRUN = 2;

export function createRun(size: number): Run {
  return {
    symbols: new Uint16Array(size + OVERRUN),
    starts: new Int32Array(size),
    breaks: new Uint8Array(size),
    scores: new Float64Array(3 * size),
    offers: new Int32Array(size),
    links: new Int32Array(size),
    votes: new Int32Array(size),
    lookups: new Int32Array(size + OVERRUN),
    wordStarts: new Int32Array(size + OVERRUN),
  };
}
