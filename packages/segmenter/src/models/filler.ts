import { EDGE } from "./classifier.ts";
import { CURRENT } from "./memory.ts";

/**
 * Fills a model's tables from its payload, by the symbol that an entry starts with. Doing it all at once would hold
 * the first Chinese word up for 30 ms. Each run takes what it needs and one symbol more, so whatever the text, the
 * work ends after as many runs as there are symbols.
 */
export class Filler {
  private readonly isFilled: Uint8Array;
  private fill: ((symbol: number) => void) | undefined;
  private next = 0;

  constructor(symbolCount: number, fill: (symbol: number) => void) {
    this.isFilled = new Uint8Array(symbolCount);
    this.fill = fill;
    this.ensure(EDGE);
  }

  /** Makes the tables ready for the current run's symbols from `from` to `to`. */
  prepare(from: number, to: number): void {
    if (this.fill !== undefined) this.advance(from, to);
  }

  private advance(from: number, to: number): void {
    for (let at = from; at < to; at++) this.ensure(CURRENT.run.symbols[at]);
    this.ensure(this.next++);
    // This lets go of the payload, too.
    if (this.next >= this.isFilled.length) this.fill = undefined;
  }

  private ensure(symbol: number): void {
    if (this.isFilled[symbol] !== 0) return;
    this.isFilled[symbol] = 1;
    this.fill?.(symbol);
  }
}
