import { charCodeAt, cut } from "../text.ts";
import type { HyphenationData } from "./data.ts";
import {
  CAPITAL,
  INFIX,
  KEEPS_CAPITALIZED,
  KEEPS_WHOLE,
  LETTER,
  LINKS,
  MARK,
  MAX_WORD_LENGTH,
  NO_SYMBOL,
  SMALL,
  UNSTABLE,
  WORD_EDGE,
} from "./layout.ts";
import type { PatternMatcher } from "./pattern-matcher.ts";

/** The fewest letters in a word that is hyphenated, before a break, and after one. */
export type Limits = [word: number, before: number, after: number];

/** The word's symbols, its two edges, and the place after them. */
const SIZE = MAX_WORD_LENGTH + 3;

/** In place of a position where no break may come. */
const NOWHERE = -1;

/** Finds the breaks of one word at a time. */
export class WordHyphenator {
  /** The positions that `hyphenate` found. */
  readonly breaks: Int32Array = new Int32Array(SIZE);
  private readonly data: HyphenationData;
  private readonly patterns: PatternMatcher;
  private readonly limits: Limits;
  // By symbol of the word in hand: itself, where it starts, how many letters come before it, and the patterns' value.
  private readonly symbols = new Uint16Array(SIZE);
  private readonly starts = new Int32Array(SIZE);
  private readonly lettersBefore = new Uint8Array(SIZE);
  private readonly values = new Uint8Array(SIZE);

  constructor(data: HyphenationData, patterns: PatternMatcher, limits: Limits) {
    this.data = data;
    this.patterns = patterns;
    this.limits = limits;
  }

  /** Fills `breaks` for the word from `from` to `to`, whose units have `wordTraits` between them. Gives their count. */
  hyphenate(text: string, from: number, to: number, wordTraits: number): number {
    if (wordTraits & KEEPS_WHOLE || to - from > MAX_WORD_LENGTH) return 0;
    if (wordTraits & CAPITAL && !this.allowsCapitals(text, from, to)) return 0;
    if (wordTraits & UNSTABLE) {
      const word = cut(text, from, to);
      if (word.normalize("NFKC") !== word) return this.findNormalized(text, from, to);
    }
    return to - from < this.limits[0] ? 0 : this.find(text, from, to);
  }

  /** "Word" and "WORD" have the breaks of "word", but "iWord" and "XMLWord" have none. An apostrophe starts afresh. */
  private allowsCapitals(text: string, from: number, to: number): boolean {
    const { traits, conventions, capitalPair } = this.data;
    if (conventions & KEEPS_CAPITALIZED) return false;
    let capitals = 0;
    let hasSmall = false;
    const first = capitalPair && text.startsWith(capitalPair, from) ? from + 1 : from;
    for (let at = first; at < to; at++) {
      const own = traits[charCodeAt(text, at)];
      if (own & INFIX) {
        capitals = 0;
        hasSmall = false;
      } else if (own & CAPITAL) {
        if (hasSmall) return false;
        capitals++;
      } else if (own & SMALL) {
        if (capitals > 1) return false;
        hasSmall = true;
      }
    }
    return true;
  }

  /** Hyphenates the word as the patterns spell it, and keeps the breaks that lie between two of its own clusters. */
  private findNormalized(text: string, from: number, to: number): number {
    const { breaks, data } = this;
    const origins: (number | undefined)[] = [];
    let word = "";
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && data.traits[charCodeAt(text, end)] & MARK) end++;
      origins[word.length] = start;
      word += cut(text, start, end).normalize("NFKC");
    }
    const found = word.length > MAX_WORD_LENGTH ? 0 : this.find(word, 0, word.length);
    let count = 0;
    for (let index = 0; index < found; index++) {
      const origin = origins[breaks[index]];
      if (origin !== undefined) breaks[count++] = origin;
    }
    return count;
  }

  private find(text: string, from: number, to: number): number {
    const { breaks, starts, lettersBefore, values, limits } = this;
    const end = this.spell(text, from, to);
    const letters = lettersBefore[end];
    if (letters < limits[0]) return 0;
    this.patterns.match(this.symbols, end + 1, values);
    let count = 0;
    for (let at = 2; at < end && letters - lettersBefore[at] >= limits[2]; at++) {
      if (values[at] & 1 && starts[at] !== NOWHERE && lettersBefore[at] >= limits[1])
        breaks[count++] = starts[at];
    }
    return count;
  }

  /** Writes the word as symbols between two edges, and gives the place of the second edge. */
  private spell(text: string, from: number, to: number): number {
    const { symbols, starts, lettersBefore } = this;
    const { traits, symbols: symbolOf } = this.data;
    let length = 1;
    let letters = 0;
    let linked = 0;
    for (let at = from; at < to; at++) {
      const unit = charCodeAt(text, at);
      const own = traits[unit];
      const symbol = symbolOf[unit];
      // A mark that the patterns do not know, such as a stress accent, is passed over.
      if (symbol !== NO_SYMBOL || !(own & MARK)) {
        symbols[length] = symbol;
        starts[length] = linked || own & (MARK | INFIX) ? NOWHERE : at;
        lettersBefore[length++] = letters;
      }
      linked = (own & MARK ? linked : 0) | (own & (LINKS | INFIX));
      letters += own & LETTER;
    }
    symbols[0] = WORD_EDGE;
    symbols[length] = WORD_EDGE;
    lettersBefore[length] = letters;
    return length;
  }
}
