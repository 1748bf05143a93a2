import { codePointAt } from "@segmentry/segmenter/text";
import type { CodePointTable } from "../folding-data.ts";
import { composePair, normalize, replaceEach } from "../normalize.ts";
import type { SearchData } from "./data.ts";
import { ATTACHED, EMOJI, EMOJI_PART, LINKER, MARK, UNSPACED, UPPER } from "./kinds.ts";

/** A folded code unit in the low 16 bits, and its kind above them. */
export type Cell = number;
export const UNIT_MASK = 0xffff;
export const KIND_SHIFT = 16;

const MAX_REMEMBERED = 8192;

/** V8 copies a slice up to this length. To remember a longer one would keep its whole text alive. */
const MAX_REMEMBERED_LENGTH = 12;

const lengthOf = (codePoint: number) => (codePoint > 0xffff ? 2 : 1);

function addCells(cells: Cell[], codePoint: number, kind: number): void {
  const units = String.fromCodePoint(codePoint);
  cells.push(units.charCodeAt(0) | (kind << KIND_SHIFT));
  if (units.length > 1) cells.push(units.charCodeAt(1) | ((MARK | (kind & LINKER)) << KIND_SHIFT));
}

/** Folds a sequence: one code point and those that are attached to it. No fold reaches across two sequences. */
export class SequenceFolder {
  readonly #data: SearchData;
  readonly #localeVariants: CodePointTable;
  readonly #accents: CodePointTable;
  readonly #remembered = new Map<string, Cell[]>();

  constructor(data: SearchData, localeVariants: CodePointTable, foldsAccents: boolean) {
    this.#data = data;
    this.#localeVariants = localeVariants;
    this.#accents = foldsAccents ? data.accents : new Map();
  }

  /** The end of the sequence that has the code point at `at`. */
  endOf(text: string, at: number): number {
    let beforeLast = 0;
    let last = codePointAt(text, at);
    let end = at + lengthOf(last);
    while (end < text.length) {
      const next = codePointAt(text, end);
      const isAttached = this.#data.kindOf(next) & ATTACHED || composePair(this.#data, last, next);
      if (!isAttached && !this.#isSplitVowel(beforeLast, last, next)) break;
      end += lengthOf(next);
      beforeLast = last;
      last = next;
    }
    return end;
  }

  fold(sequence: string): Cell[] {
    let cells = this.#remembered.get(sequence);
    if (cells) return cells;
    const codePoints = Array.from(sequence, (character) => codePointAt(character, 0));
    cells = this.#isEmoji(codePoints) ? this.#foldEmoji(codePoints) : this.#foldText(codePoints);
    if (this.#remembered.size === MAX_REMEMBERED) this.#remembered.clear();
    if (sequence.length <= MAX_REMEMBERED_LENGTH) this.#remembered.set(sequence, cells);
    return cells;
  }

  /** The vowel "am" of Lao and Thai is often typed as its two halves with the tone between them, which looks the same. */
  #isSplitVowel(first: number, tone: number, second: number): boolean {
    const data = this.#data;
    if (!data.combiningClasses.has(tone) || !(data.kindOf(second) & UNSPACED)) return false;
    return composePair(data, first, second) !== undefined;
  }

  /** Puts the tone before both halves, so that they compose. */
  #joinSplitVowels(codePoints: number[]): number[] {
    const joined = [...codePoints];
    for (let at = 2; at < joined.length; at++) {
      const [first, tone, second] = joined.slice(at - 2, at + 1);
      if (this.#isSplitVowel(first, tone, second)) joined.splice(at - 2, 2, tone, first);
    }
    return joined;
  }

  #isEmoji([base, second, third]: number[]): boolean {
    const selectors = this.#data.emojiSelectors.get(base);
    if (!selectors) return (this.#data.kindOf(base) & EMOJI) !== 0;
    return selectors.includes(second) || selectors.includes(third);
  }

  #foldEmoji([base, ...attached]: number[]): Cell[] {
    const cells: Cell[] = [];
    addCells(cells, base, EMOJI);
    for (const codePoint of attached) {
      const kind = this.#data.kindOf(codePoint);
      if (kind & EMOJI_PART) addCells(cells, codePoint, kind);
    }
    return cells;
  }

  /** Composing comes first, so that "й" is a letter and not "и" with an accent, however it was written. */
  #foldText(codePoints: number[]): Cell[] {
    const data = this.#data;
    // Accents go before case folding, which makes a letter of the Greek iota subscript, and after it, which dots an i.
    const normal = replaceEach(normalize(data, this.#joinSplitVowels(codePoints)), this.#accents);
    const lower = normalize(data, replaceEach(replaceEach(normal, this.#localeVariants), data.variants));
    const cells: Cell[] = [];
    for (const [place, codePoint] of replaceEach(lower, this.#accents).entries()) {
      // camelCase is cut by the capitals of the original. The second "s" of "ẞ" is no small letter.
      const wasCapital = data.kindOf(normal[Math.min(place, normal.length - 1)]) & UPPER;
      addCells(cells, codePoint, !wasCapital ? data.kindOf(codePoint) : place < normal.length ? UPPER : MARK);
    }
    return cells;
  }
}
