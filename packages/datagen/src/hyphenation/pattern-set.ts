import { MAX_WORD_LENGTH } from "@segmentry/segmenter/hyphenation/layout";
import { errorAt, type Place, type Warn } from "../error.ts";
import { APOSTROPHES, fold, isIn } from "./characters.ts";
import type { Conventions } from "./languages.ts";

/** The start or the end of a word. */
export const EDGE = ".";

/** An exception is a pattern for a whole word, with values above those of any other. */
const EXCEPTION_JOINS = 12;
const EXCEPTION_BREAKS = 13;

/** Letters, and the value before each of them and after the last. */
interface Pattern {
  letters: string;
  values: number[];
}

/** For a message. A file that is not what it should be may have very long words, and control characters. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** One language's patterns, gathered from its files. */
export class PatternSet {
  /** From a pattern's letters to its values. */
  readonly patterns: Map<string, number[]> = new Map();
  /** TeX's \lefthyphenmin and \righthyphenmin, where a file gives them. */
  minBefore: number | undefined;
  minAfter: number | undefined;
  /** How many patterns, exceptions apart, and how many exceptions have been taken. */
  patternCount = 0;
  exceptionCount = 0;
  readonly #conventions: Conventions;
  readonly #warn: Warn;
  readonly #plainLetters = new Set<string>();

  constructor(conventions: Conventions, warn: Warn) {
    this.#conventions = conventions;
    this.#warn = warn;
  }

  /** Takes a pattern such as ".un1". With `forbids`, it prevents the breaks that it would allow. */
  addPattern(text: string, place: Place, forbids = false): void {
    if (/\d\d/.test(text)) throw errorAt(place, `the pattern ${quoted(text)} has two digits in a row`);
    if (/^\p{L}+(-\p{L}+)+$/u.test(text))
      this.#warn(place, `${quoted(text)} is left out: it is an exception, which belongs in a .hyp.txt file`);
    const written: Pattern = { letters: "", values: [0] };
    for (const unit of text.split("")) {
      if (unit >= "0" && unit <= "9") {
        written.values[written.letters.length] = +unit + (forbids ? +unit % 2 : 0);
      } else {
        written.letters += unit;
        written.values.push(0);
      }
    }
    const pattern = this.#normalize(written, text, place);
    if (!pattern) return;
    const earlier = this.patterns.get(pattern.letters);
    this.patterns.set(
      pattern.letters,
      pattern.values.map((value, at) => Math.max(value, earlier?.[at] ?? 0)),
    );
    this.patternCount++;
  }

  /** Takes a word with its breaks, such as "ta-ble". As in TeX, it replaces an earlier one with the same letters. */
  addException(text: string, place: Place): void {
    const parts = text.split("-");
    const values = parts.flatMap((part) =>
      part.split("").map((_, at) => (at ? EXCEPTION_JOINS : EXCEPTION_BREAKS)),
    );
    const written = { letters: EDGE + parts.join("") + EDGE, values: [0, 0, ...values.slice(1), 0, 0] };
    const pattern = this.#normalize(written, text, place);
    if (!pattern) return;
    this.patterns.set(pattern.letters, pattern.values);
    this.exceptionCount++;
  }

  /** The pattern as words are spelled for matching; nothing if no word could match it. */
  #normalize({ letters, values }: Pattern, text: string, place: Place): Pattern | undefined {
    const inner = letters.replace(/^\.|\.$/g, "");
    if (inner && inner.length <= MAX_WORD_LENGTH && inner.split("").every(this.#isPlain))
      return { letters, values };
    const problem = this.#problemWith(inner);
    if (problem) this.#warn(place, `${quoted(text)} is left out: ${problem}`);
    // A word ends at a hyphen, so the patterns that let TeX see past one have nothing to do.
    if (problem || inner.includes("-")) return undefined;

    const normal: Pattern = { letters: "", values: [] };
    for (let start = 0, end = 1; start < letters.length; start = end++) {
      while (end < letters.length && isIn("marks", letters[end])) end++;
      const cluster = letters.slice(start, end);
      const units = (APOSTROPHES.includes(cluster) ? cluster : cluster.normalize("NFKC")).split("");
      normal.letters += units.map((unit) => fold(unit, this.#conventions)).join("");
      // No break falls inside a cluster, so the values there do not matter.
      normal.values.push(...units.map((_, at) => (at ? 0 : values[start])));
    }
    normal.values.push(values[letters.length]);
    return normal;
  }

  /** Whether `unit` is a letter that needs no change. Nearly all are, and a pattern of only those is taken as it is. */
  readonly #isPlain = (unit: string): boolean => {
    if (this.#plainLetters.has(unit)) return true;
    const isPlain =
      isIn("letters", unit) &&
      !isIn("marks", unit) &&
      fold(unit.normalize("NFKC"), this.#conventions) === unit;
    if (isPlain) this.#plainLetters.add(unit);
    return isPlain;
  };

  #problemWith(letters: string): string | undefined {
    if (!letters) return "it has no letters";
    if (letters.length > MAX_WORD_LENGTH)
      return `words of over ${MAX_WORD_LENGTH} letters are not hyphenated`;
    for (const character of letters) {
      if (character.length > 1) return "letters past U+FFFF are not supported";
      const isKnown =
        isIn("letters", character) || isIn("marks", character) || `${APOSTROPHES}-`.includes(character);
      if (!isKnown) return `${quoted(character)} is not a letter`;
    }
    return undefined;
  }
}
