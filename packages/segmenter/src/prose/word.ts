import { charCodeAt, cut } from "../text.ts";
import * as Kind from "./kinds.ts";
import type { Surroundings } from "./surroundings.ts";

/** What an abbreviation is made of. An ideograph is never part of one, so it ends the word beside it. */
const ABBREVIATION = (Kind.WORD | Kind.DOT) & ~Kind.IDEOGRAPH;

/** In place of `toUpperCase`, which is slow outside ASCII. Most possible ends come here. */
const ASCII_CASE_BIT = 0x20;

/** A word or a number, which may be empty. In a script without spaces, it is the whole run of letters. */
export class Word {
  readonly around: Surroundings;
  readonly from: number;
  readonly to: number;
  /** The union of the kinds of its characters. */
  private readonly kinds: number;

  private constructor(around: Surroundings, from: number, to: number, kinds: number) {
    this.around = around;
    this.from = from;
    this.to = to;
    this.kinds = kinds;
  }

  static startingAt(around: Surroundings, from: number): Word {
    let to = from;
    let kinds = 0;
    for (let kind = around.kind(to); kind & Kind.WORD; kind = around.kind(++to)) kinds |= kind;
    return new Word(around, from, to, kinds);
  }

  /** The run of characters of the kinds `within` that ends at `to`. */
  static endingAt(around: Surroundings, to: number, within: number = Kind.WORD): Word {
    let from = to;
    let kinds = 0;
    for (let kind = around.kind(from - 1); kind & within; kind = around.kind(--from - 1)) kinds |= kind;
    return new Word(around, from, to, kinds);
  }

  /** The word before the dot at `dot`, with any dots inside it: "U.S", "2.1". */
  static dottedAt(around: Surroundings, dot: number): Word {
    const word = Word.endingAt(around, dot, ABBREVIATION);
    if (!word.hasInnerDots) return word;
    // Dots that lead belong to an ellipsis.
    const from = Math.min(around.forward(word.from, Kind.DOT), dot);
    return new Word(around, from, dot, around.kindsIn(from, dot));
  }

  get text(): string {
    return cut(this.around.text, this.from, this.to);
  }

  get lowercase(): string {
    return this.hasCapitals ? this.text.toLowerCase() : this.text;
  }

  /** The word before this one, across spaces and one full stop. It is empty if other punctuation is between. */
  get previous(): Word {
    const end = this.around.back(this.from, Kind.SPACE);
    return this.around.is(end - 1, Kind.DOT)
      ? Word.dottedAt(this.around, end - 1)
      : Word.endingAt(this.around, end);
  }

  /** The word after this one, across one full stop and spaces. It is empty if other punctuation is between. */
  get following(): Word {
    return Word.startingAt(this.around, this.around.forward(this.to + +this.isDotted, Kind.SPACE));
  }

  get isEmpty(): boolean {
    return this.from === this.to;
  }

  /** The number of its letters and digits, without their marks, and with a conjunct as one. Normalization keeps it. */
  get length(): number {
    if (!this.has(Kind.EXTEND | Kind.DOT)) return this.to - this.from;
    let length = 0;
    const { around } = this;
    for (let at = this.from; at < this.to; at++) {
      const isLinked = at > this.from && around.kinds.links(charCodeAt(around.text, at - 1));
      if (!isLinked && around.is(at, Kind.ALPHANUMERIC)) length++;
    }
    return length;
  }

  /** Whether a full stop follows it. */
  get isDotted(): boolean {
    return !this.isEmpty && this.around.is(this.to, Kind.DOT);
  }

  get hasInnerDots(): boolean {
    return this.has(Kind.DOT);
  }

  get hasDigits(): boolean {
    return this.has(Kind.DIGIT);
  }

  get hasCapitals(): boolean {
    return this.has(Kind.UPPER);
  }

  get hasSmallLetters(): boolean {
    return this.has(Kind.LOWER);
  }

  /** "word". */
  get isLowercase(): boolean {
    return this.hasSmallLetters && this.hasOnly(Kind.LOWER | Kind.EXTEND);
  }

  /** "Word", "WORD" or "W". */
  get isCapitalized(): boolean {
    return this.hasCapitals && this.around.is(this.from, Kind.UPPER);
  }

  /** "Word", but not "WORD" or "W". */
  get isTitleCase(): boolean {
    return this.isCapitalized && this.hasSmallLetters && !this.hasDigits;
  }

  /** Whether it is in a script that has spaces and no capitals. */
  get isCaseless(): boolean {
    return this.has(Kind.CASELESS) && this.hasOnly(Kind.CASELESS | Kind.EXTEND);
  }

  /** "12" or "2.1". */
  get isNumber(): boolean {
    return this.hasDigits && this.hasOnly(Kind.DIGIT | Kind.DOT);
  }

  /** "IV". */
  get isRomanNumeral(): boolean {
    return this.kinds === Kind.NUMERAL;
  }

  /** "iv". */
  get isSmallNumeral(): boolean {
    const { around } = this;
    for (let at = this.from; at < this.to; at++)
      if (around.kinds.of(charCodeAt(around.text, at) ^ ASCII_CASE_BIT) !== Kind.NUMERAL) return false;
    return !this.isEmpty;
  }

  get endsInConsonant(): boolean {
    return this.around.is(this.around.back(this.to, Kind.EXTEND) - 1, Kind.CONSONANT);
  }

  get endsInTwoConsonants(): boolean {
    return Word.endingAt(this.around, this.to, Kind.CONSONANT | Kind.EXTEND).length > 1;
  }

  /** "np" or "Mr", but not "BBC". */
  get lacksVowels(): boolean {
    const rest = this.around.forward(this.from + 1, Kind.CONSONANT | Kind.EXTEND);
    return rest === this.to && this.around.kinds.of(charCodeAt(this.lowercase, 0)) === Kind.CONSONANT;
  }

  /** Whether it is all letters of Thai or a script like it, without a mark above or below. */
  get isBareUnspaced(): boolean {
    return this.kinds === Kind.UNSPACED;
  }

  private has(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }

  private hasOnly(kinds: number): boolean {
    return (this.kinds & ~kinds) === 0;
  }
}
