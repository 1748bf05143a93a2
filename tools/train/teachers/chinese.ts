// The Chinese teacher. No segmenter that we may use has units as short as the standard's, so this one is made
// of dictionaries and rules, and most of its text is made up.
import { cheapestPath } from "./cheapest-path.ts";
import { DIGITS, FUNCTION_WORDS, SURNAMES } from "./chinese-grammar.ts";
import { Names } from "./chinese-names.ts";
import { Pairs } from "./chinese-pairs.ts";
import { ShortUnits } from "./chinese-units.ts";
import { HAN_WORD, readLetterWords, type Vocabulary } from "./chinese-vocabulary.ts";
import { SentenceWalk } from "./chinese-walk.ts";
import type { WordCounts } from "./smartcn.ts";
import { pick, type Random, type Urn } from "./urn.ts";

const LOG_MILLION = Math.log(1e6);
/** The classes of nouns, places, verbs and adjectives. */
const OPEN_CLASS = /^(?:[nva]1?|ns|vn)$/;
/** The share of a variation's open-class words that give way to another of their class. */
const SWAPPED_SHARE = 0.5;
/** The share of the nouns that give way to a word like T恤, of which a model sees only the end. */
const LETTER_WORD_SHARE = 0.01;

export interface CharacterType {
  characters: string;
  /** Whether they spell numbers or foreign names, which stay whole though a model does not know them. */
  spellsLongWords?: boolean;
}

export class ChineseTeacher {
  readonly #vocabulary: Vocabulary;
  readonly #names: Names;
  readonly #units: ShortUnits;
  readonly #walk: SentenceWalk;
  readonly #wordsByClass: Map<string, Urn<string>>;
  readonly #letterWords = readLetterWords();
  readonly #random: Random;

  constructor(news: WordCounts, vocabulary: Vocabulary, notPeople: ReadonlySet<string>, random: Random) {
    this.#vocabulary = vocabulary;
    this.#names = new Names(vocabulary, notPeople);
    this.#units = new ShortUnits(vocabulary, this.#names, new Pairs(vocabulary, news.pairs));
    this.#walk = new SentenceWalk(news, vocabulary, this.#names, this.#units, random);
    this.#wordsByClass = vocabulary.wordsByClass(0.7, 3);
    this.#random = random;
  }

  /** A negative log likelihood. The only unknown words are single characters and foreign names. */
  #costOf(piece: string): number {
    const frequency = this.#vocabulary.frequency(piece);
    if (frequency) return LOG_MILLION - Math.log(frequency);
    if ([...piece].length === 1) return 22;
    const isForeign =
      piece.length > 1 && [...piece].every((character) => this.#names.foreignness(character) > 0);
    return isForeign ? 10 + 7 * piece.length - 2 * this.#names.foreignness(piece) : Infinity;
  }

  /** The units of real text, which must be folded to Simplified. */
  label(text: string): string[] {
    const units: string[] = [];
    for (const [index, run] of text.split(/(\p{sc=Han}+)/u).entries()) {
      const words = index % 2 ? cheapestPath(run, (piece) => this.#costOf(piece)) : [run];
      for (const word of words.filter(Boolean)) this.#units.append(units, word);
    }
    return units;
  }

  /** Another word that could stand where `unit` does; often none. */
  #substituteFor(unit: string): string | undefined {
    const wordClass = this.#vocabulary.classOf(unit);
    if (!HAN_WORD.test(unit) || !OPEN_CLASS.test(wordClass) || "是有".includes(unit)) return undefined;
    const random = this.#random;
    if (wordClass === "n" && random() < LETTER_WORD_SHARE) return pick(this.#letterWords, random);
    return random() < SWAPPED_SHARE ? this.#wordsByClass.get(wordClass)?.draw(random) : undefined;
  }

  /** The same grammar with other words. `units` must be folded to Simplified. */
  vary(units: string[]): string[] {
    const varied: string[] = [];
    for (const unit of units) {
      const substitute = this.#substituteFor(unit);
      if (substitute) this.#units.append(varied, substitute);
      else varied.push(unit);
    }
    return varied;
  }

  invent(): string[] {
    return this.#walk.sentence();
  }

  /** The characters that are words of their own about as often as they are halves of words. */
  #freeCharacters(): string {
    const vocabulary = this.#vocabulary;
    const inWords = new Map<string, number>();
    for (const [word, { frequency }] of vocabulary.entries) {
      if (word.length !== 2) continue;
      for (const character of word) inWords.set(character, (inWords.get(character) ?? 0) + frequency);
    }
    return [...inWords]
      .filter(([character, bound]) => vocabulary.frequency(character) > Math.max(100, bound / 2))
      .map(([character]) => character)
      .join("");
  }

  /** Sets of characters that behave alike, by which a model cuts words that it does not know. The first match counts. */
  characterTypes(): CharacterType[] {
    const suffixes = [...this.#vocabulary.suffixes].filter(([, uses]) => uses >= 100);
    return [
      { characters: DIGITS, spellsLongWords: true },
      { characters: FUNCTION_WORDS },
      { characters: this.#names.typical("foreign", 1.5), spellsLongWords: true },
      { characters: SURNAMES.slice(0, 100) },
      { characters: suffixes.map(([suffix]) => suffix).join("") },
      { characters: this.#freeCharacters() },
      { characters: this.#names.typical("foreign", 0.3), spellsLongWords: true },
      { characters: this.#names.typical("given", 1) },
    ];
  }
}
