// Makes up Chinese sentences whose words are known, by a random walk over the counts of word pairs.
import { TITLES } from "./chinese-grammar.ts";
import type { Names } from "./chinese-names.ts";
import type { ShortUnits } from "./chinese-units.ts";
import { HAN_WORD, type Vocabulary } from "./chinese-vocabulary.ts";
import type { WordCounts } from "./smartcn.ts";
import { pick, type Random, Urn } from "./urn.ts";

// Lucene's stand-ins for the ends of a sentence, and for classes of words.
const START = "始##始";
const END = "末##末";
const PERSON = "未##人";
const NUMBER = "未##数";
const TIME = "未##时";
const PLACE = "未##地";
const RARE_WORD = "未##它";
const OTHER_NAMES = ["未##专", "未##团"];

/** The share of the walk's words that give way to another of their part of speech, from the whole vocabulary. */
const SWAPPED_SHARE = 0.4;
const FLATTENING = 0.75;
const PLACE_SUFFIXES = [..."市县区镇乡村州省河山湖岛路站人语族式街寺门"];

/** A word of the dictionaries, or units that are not to be cut further. */
type Piece = string | string[];

export class SentenceWalk {
  readonly #vocabulary: Vocabulary;
  readonly #names: Names;
  readonly #units: ShortUnits;
  readonly #random: Random;
  readonly #followers: Map<string, Urn<string>>;
  readonly #anyWord: Urn<string>;
  readonly #wordsByClass: Map<string, Urn<string>>;
  readonly #rareWords: Urn<string>;
  /** By word: the share of its uses whose follower is among the counted pairs. */
  readonly #coverage = new Map<string, number>();

  constructor(news: WordCounts, vocabulary: Vocabulary, names: Names, units: ShortUnits, random: Random) {
    this.#vocabulary = vocabulary;
    this.#names = names;
    this.#units = units;
    this.#random = random;
    this.#followers = new Map(Array.from(news.pairs, ([word, followers]) => [word, new Urn(followers)]));
    for (const [word, { total }] of this.#followers)
      this.#coverage.set(word, total / (news.words.get(word) ?? total));
    this.#anyWord = new Urn([...news.words].filter(([word]) => word !== START));
    this.#wordsByClass = vocabulary.wordsByClass(FLATTENING);
    const rare = [...vocabulary.entries].filter(
      ([word, { frequency }]) => word.length === 2 && frequency < 1,
    );
    this.#rareWords = new Urn(rare.map(([word]) => [word, 1]));
  }

  #pick<T>(items: readonly T[]): T {
    return pick(items, this.#random);
  }

  #drawFrom(wordClass: string): string | undefined {
    return this.#wordsByClass.get(wordClass)?.draw(this.#random);
  }

  #person(): Piece[] {
    const chance = this.#random();
    if (chance < 0.4) return [this.#names.inventPerson(this.#random)];
    if (chance > 0.8) return [this.#drawFrom("nr") as string];
    const name = [this.#names.inventForeign(this.#random)];
    return this.#random() < 0.2 ? [name, [this.#pick(TITLES)]] : [name];
  }

  #place(): Piece[] {
    const isForeign = this.#random() < 0.5;
    const name = isForeign ? this.#names.inventForeign(this.#random) : this.#names.inventPlace(this.#random);
    return this.#random() < (isForeign ? 0.3 : 0.7) ? [[name], this.#pick(PLACE_SUFFIXES)] : [[name]];
  }

  /** Most are in digits, which only end the run. */
  #number(): string {
    if (this.#random() < 0.65) return "1";
    const digit = () => this.#pick([..."一二三四五六七八九"]);
    const forms = [
      digit(),
      `十${digit()}`,
      `${digit()}十`,
      `${digit()}十${digit()}`,
      `${digit()}百${digit()}十`,
    ];
    return this.#pick([...forms, `第${digit()}`, digit() + this.#pick([..."百千万亿"]), "两"]);
  }

  #spellOut(token: string): Piece[] {
    if (token === PERSON) return this.#person();
    if (token === PLACE) return this.#place();
    if (token === NUMBER) return [this.#number()];
    if (token === TIME) return [this.#number(), this.#pick([..."年年年月日"])];
    if (token === RARE_WORD) return [this.#rareWords.draw(this.#random)];
    if (OTHER_NAMES.includes(token)) return [[this.#names.inventPlace(this.#random)]];
    if (!HAN_WORD.test(token)) return ["，"];
    const wordClass = this.#vocabulary.classOf(token);
    if (this.#random() >= SWAPPED_SHARE / (token.length === 1 ? 2 : 1)) return [token];
    if (wordClass === "ns" && this.#random() < 0.4) return this.#place();
    // A name may stand wherever a noun may, and so learns to leave all kinds of neighbour alone.
    if (wordClass === "n" && this.#random() < 0.04) return this.#person();
    return [this.#drawFrom(wordClass) ?? token];
  }

  #next(token: string): string {
    const isCovered = this.#random() < (this.#coverage.get(token) ?? 0);
    return ((isCovered && this.#followers.get(token)) || this.#anyWord).draw(this.#random);
  }

  /** In short units. */
  sentence(): string[] {
    const units: string[] = [];
    for (let token = this.#next(START); token !== END; token = this.#next(token)) {
      for (const piece of this.#spellOut(token)) {
        if (typeof piece === "string") this.#units.append(units, piece);
        else units.push(...piece);
      }
    }
    return units;
  }
}
