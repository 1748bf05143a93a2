// Cuts dictionary words into the short units of Universal Dependencies' Chinese treebanks: mostly one or two
// characters, but for numbers, foreign names and idioms.
import { cheapestPath } from "./cheapest-path.ts";
import { isFamiliarName, isForeignWord } from "./chinese-foreign.ts";
import { MEASURE_WORDS, NAME_SUFFIXES } from "./chinese-grammar.ts";
import type { Names } from "./chinese-names.ts";
import { countLength, isFraction, isNumber } from "./chinese-numbers.ts";
import type { Pairs } from "./chinese-pairs.ts";
import { HAN_WORD, type Vocabulary } from "./chinese-vocabulary.ts";

/** Units of area and volume, and formulas such as 二氧化碳. */
const TECHNICAL_TERM = /^(?:[平立]方(?:公里|[千厘毫]?米|英[里尺]|公尺)|.?[氧氯硫氢氟碳氮溴碘]化.)$/;
const PRONOUN_OR_CONJUNCTION_TAG = /^[rc]$/;
const NOUN_TAG = /^(?:n[stz]?)?$/;
/** Idioms, set phrases, descriptive words, and no tag. */
const IDIOM_TAG = /^[ilz]?$/;

export class ShortUnits {
  readonly #vocabulary: Vocabulary;
  readonly #names: Names;
  readonly #pairs: Pairs;
  readonly #known = new Map<string, string[]>();

  constructor(vocabulary: Vocabulary, names: Names, pairs: Pairs) {
    this.#vocabulary = vocabulary;
    this.#names = names;
    this.#pairs = pairs;
  }

  /** Adds a dictionary word to the units of a sentence. */
  append(units: string[], word: string): void {
    const [first, ...rest] = HAN_WORD.test(word) ? this.#unitsOf(word) : [word];
    if (this.#joins(units, first)) units[units.length - 1] += first;
    else units.push(first);
    units.push(...rest);
  }

  /** Whether `second` is one with the last of `units`. */
  #joins(units: string[], second: string): boolean {
    const [before = "", first = ""] = [units.at(-2), units.at(-1)];
    // The 本 of 三本书 is a measure word, not a determiner.
    if (MEASURE_WORDS.includes(first) && (isNumber(before) || /^[这那每\d]$/.test(before))) return false;
    if ((first === "第" || isNumber(first)) && isNumber(first + second)) return true;
    return first.length === 1 && second.length === 1 && this.#pairs.joins(first, second);
  }

  #unitsOf(word: string): string[] {
    const units = this.#known.get(word) ?? this.#cut(word);
    this.#known.set(word, units);
    return units;
  }

  #cutAt(word: string, at: number): string[] {
    return [...this.#unitsOf(word.slice(0, at)), ...this.#unitsOf(word.slice(at))];
  }

  #cut(word: string): string[] {
    const [vocabulary, names] = [this.#vocabulary, this.#names];
    const hasSurrogates = [...word].length < word.length;
    if (word.length === 1 || hasSurrogates) return [word];
    if (isNumber(word) || isFraction(word) || TECHNICAL_TERM.test(word)) return [word];
    const numberLength = countLength(word, vocabulary);
    if (numberLength) return this.#cutAt(word, numberLength);
    if (word.length === 2) return this.#pairs.isPhrase(word) ? [...word] : [word];
    if (isFamiliarName(word, vocabulary, names)) return [word];
    const surnameLength = names.surnameLength(word);
    if (surnameLength) return [word.slice(0, surnameLength), word.slice(surnameLength)];
    if (isForeignWord(word, vocabulary, names)) return [word];
    return word.length === 3 ? this.#cutThree(word) : this.#cutLong(word);
  }

  /** How well two characters of `word` stand as its stem. */
  #stemStrength(stem: string, word: string): number {
    const vocabulary = this.#vocabulary;
    if (!vocabulary.isInNews(stem) && vocabulary.isFragment(stem, word)) return 0;
    return Math.sqrt(vocabulary.frequency(stem)) * (this.#pairs.isPhrase(stem) ? 0.05 : 1);
  }

  /** Nearly all are a stem with a suffix or, half as often, a prefix. */
  #cutThree(word: string): string[] {
    const vocabulary = this.#vocabulary;
    const tag = vocabulary.tag(word);
    if (PRONOUN_OR_CONJUNCTION_TAG.test(tag) && vocabulary.isInNews(word)) return [word];
    // A verb, whether it can be done, and its result: 看不见.
    if ("不得".includes(word[1]) && vocabulary.tag(word[0]).startsWith("v")) return [...word];
    // Reduplication: 绿油油.
    if (word[0] === word[2] || word[1] === word[2]) return [word];

    const head = word.slice(0, 2);
    const suffixUses = vocabulary.suffixUses(word);
    const prefixUses = vocabulary.prefixes.get(word[0]) ?? 0;
    const withSuffix = this.#stemStrength(head, word) * (suffixUses + 1);
    const withPrefix = (this.#stemStrength(word.slice(1), word) * (prefixUses + 1)) / 2;
    if (withSuffix > 2 && withSuffix >= withPrefix) return this.#cutAt(word, 2);
    // A word that is commoner than its stem was not made from it: 黑龙江 is no kind of 龙江.
    const stemFrequency = Math.max(vocabulary.frequency(head), vocabulary.frequency(word.slice(1)));
    if (withPrefix > 2)
      return vocabulary.frequency(word) > Math.max(1, stemFrequency) ? [word] : this.#cutAt(word, 1);
    const isNativeNoun = NOUN_TAG.test(tag) && this.#names.foreignness(head) < 1;
    return NAME_SUFFIXES.includes(word[2]) || (isNativeNoun && suffixUses > 30)
      ? this.#cutAt(word, 2)
      : [word];
  }

  /** Four characters that are not plainly two words, or a word and an affix. */
  #isIdiom(word: string, pieces: string[]): boolean {
    const tag = this.#vocabulary.tag(word);
    if (word.length !== 4 || !IDIOM_TAG.test(tag) || pieces.some(({ length }) => length === 3)) return false;
    const minFrequency = tag === "i" ? 8 : 1;
    return pieces.some((piece) => piece.length === 1 || this.#vocabulary.frequency(piece) < minFrequency);
  }

  #cutLong(word: string): string[] {
    // A character's frequency on its own says little of its use in compounds, so it counts half.
    const pieces = cheapestPath(word, (piece) => {
      const frequency = piece === word ? 0 : this.#vocabulary.frequency(piece);
      return piece.length === 1 ? 16 - Math.log(frequency + 1) / 2 : 14 - Math.log(frequency);
    });
    if (this.#isIdiom(word, pieces)) return [word];
    const isShredded = pieces.filter(({ length }) => length === 1).length > 2;
    if (!isShredded) return pieces.flatMap((piece) => this.#unitsOf(piece));
    return NAME_SUFFIXES.includes(word.slice(-1)) ? this.#cutAt(word, word.length - 1) : [word];
  }
}
