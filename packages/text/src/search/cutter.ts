import { cut } from "@segmentry/segmenter/text";
import type { FoldedText } from "./folded-text.ts";
import {
  CASELESS,
  CONNECTOR,
  DIGIT,
  EMOJI,
  ENDS_PART,
  HALF_FLAG,
  LETTER,
  LINKER,
  MARK,
  MID_CASELESS,
  MID_LETTER,
  MID_NUMBER,
  PLUS,
  SHARP,
  UNSPACED,
  UPPER,
} from "./kinds.ts";
import { addParts, type TermList } from "./word-parts.ts";

const WORD_START = LETTER | DIGIT | CONNECTOR;
const IN_WORD = WORD_START | MARK;
const MID_WORD = MID_LETTER | MID_NUMBER | MID_CASELESS;

/** A word has no parts unless it has one of these, a capital inside, or both digits and letters. */
const DIVIDES_WORD = MID_WORD | CONNECTOR | ENDS_PART | PLUS;

/** Cuts one folded text into terms. Each `add…` method takes the start of what it reads, and returns the end. */
export class Cutter implements TermList {
  readonly terms: string[] = [];
  readonly #text: string;
  readonly #kinds: Uint16Array;
  readonly #edges: number[] | undefined;

  /** `edges` gets each term's start and end in the folded text. */
  constructor(folded: FoldedText, edges?: number[]) {
    this.#text = folded.toString();
    this.#kinds = folded.kinds;
    this.#edges = edges;
  }

  findTerms(): string[] {
    const kinds = this.#kinds;
    for (let at = 0, end = this.#text.length; at < end; ) {
      const kind = kinds[at];
      if (kind & WORD_START) at = this.#addWord(at);
      else if (kind & UNSPACED) at = this.#addClustersAndPairs(at);
      else if (kind & (EMOJI | HALF_FLAG)) at = this.#addEmoji(at);
      else at++;
    }
    return this.terms;
  }

  add(start: number, end: number): void {
    this.terms.push(cut(this.#text, start, end));
    this.#edges?.push(start, end);
  }

  #addWord(start: number): number {
    const kinds = this.#kinds;
    let seen = kinds[start] & ~UPPER;
    let end = start + 1;
    for (; ; end++) {
      const kind = kinds[end];
      if (!(kind & IN_WORD) && !(kind & MID_WORD && this.#isInsideWord(end))) break;
      seen |= kind;
    }
    if (!((seen | kinds[start]) & (LETTER | DIGIT))) return end;
    if (kinds[end] & (PLUS | SHARP)) {
      seen |= PLUS;
      end += this.#signsAfter(start, end);
    }
    this.add(start, end);
    if (seen & (DIVIDES_WORD | UPPER) || (seen & DIGIT && seen & LETTER)) addParts(this, kinds, start, end);
    return end;
  }

  /** Whether the punctuation at `at` joins what stands on its two sides: UAX #29, rules WB6 to WB12. */
  #isInsideWord(at: number): boolean {
    const kinds = this.#kinds;
    let last = at - 1;
    while (kinds[last] & MARK) last--;
    const before = kinds[last];
    const after = kinds[at + 1];
    if (kinds[at] & MID_LETTER && before & LETTER && after & LETTER) return true;
    if (kinds[at] & MID_NUMBER && before & after & DIGIT) return true;
    return (kinds[at] & MID_CASELESS && before & after & CASELESS) !== 0;
  }

  /** How many signs belong to the word: those of "C++" and "F#", but not those of "a+b", "page#2" or "a#top". */
  #signsAfter(start: number, end: number): number {
    const kinds = this.#kinds;
    if (!(kinds[end - 1] & LETTER)) return 0;
    if (kinds[end] & kinds[end + 1] & PLUS) return 2;
    return kinds[end] & SHARP && end - start === 1 && !(kinds[end + 1] & LETTER) ? 1 : 0;
  }

  #addClustersAndPairs(start: number): number {
    let from = start;
    let to = this.#clusterEnd(from, UNSPACED);
    this.add(from, to);
    while (this.#kinds[to] & UNSPACED) {
      const next = this.#clusterEnd(to, UNSPACED);
      this.add(from, next);
      this.add(to, next);
      from = to;
      to = next;
    }
    return to;
  }

  #addEmoji(start: number): number {
    const kinds = this.#kinds;
    let end = this.#clusterEnd(start, EMOJI);
    if (kinds[start] & kinds[end] & HALF_FLAG) end = this.#clusterEnd(end, EMOJI);
    // A joiner that has nothing to join is left out.
    let last = end;
    while (last > start + 1 && kinds[last - 1] & LINKER) last--;
    this.add(start, last);
    return end;
  }

  /** A cluster has its marks, and after a linker another base of the given kind. */
  #clusterEnd(start: number, base: number): number {
    const kinds = this.#kinds;
    let end = start + 1;
    while (kinds[end] & MARK || (kinds[end - 1] & LINKER && kinds[end] & base)) end++;
    return end;
  }
}
