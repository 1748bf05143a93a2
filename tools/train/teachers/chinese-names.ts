// Tells names by their characters, and makes up new ones.
import { DOUBLE_SURNAMES, NAME_SUFFIXES, SURNAMES } from "./chinese-grammar.ts";
import { NAME_TAG, type Vocabulary } from "./chinese-vocabulary.ts";
import { UNKNOWN_IDEOGRAPH } from "./folds.ts";
import { type Random, Urn } from "./urn.ts";

/** How often each character occurs in one kind of word. */
class CharacterCounts {
  readonly counts = new Map<string, number>();
  readonly #total: number = 0;

  constructor(words: Iterable<string>) {
    for (const word of words) {
      for (const character of word) this.counts.set(character, (this.counts.get(character) ?? 0) + 1);
      this.#total += word.length;
    }
  }

  logChance(text: string): number {
    let sum = 0;
    for (const character of text) sum += Math.log(((this.counts.get(character) ?? 0) + 0.1) / this.#total);
    return sum;
  }
}

/** Zipf's law, flattened. */
const surnameWeight = (rank: number) => 1 / (rank + 12);
/** What starting with a surname adds to the log odds of a name. */
const SURNAME_ODDS = 2.5;

export class Names {
  readonly #vocabulary: Vocabulary;
  readonly #notPeople: ReadonlySet<string>;
  readonly #common: CharacterCounts;
  readonly #given: CharacterCounts;
  readonly #foreign: CharacterCounts;
  readonly #surnames = new Urn([...SURNAMES].map((surname, rank) => [surname, surnameWeight(rank)]));
  readonly #givenCharacters: Urn<string>;
  readonly #foreignNames: Urn<string>;

  /** `notPeople` are words that only look like a surname and a given name, such as 龙卷风. */
  constructor(vocabulary: Vocabulary, notPeople: ReadonlySet<string>) {
    const names = vocabulary.tagged((tag) => NAME_TAG.test(tag));
    const foreignNames = (minLength: number) =>
      names.filter((name) => name.length >= minLength && this.#isForeignThroughout(name));
    this.#vocabulary = vocabulary;
    this.#notPeople = notPeople;
    this.#common = new CharacterCounts(vocabulary.tagged((tag) => !NAME_TAG.test(tag)));
    // jieba's tag for foreign names is right often enough to find the others by, which give better counts.
    this.#foreign = new CharacterCounts(
      vocabulary.tagged((tag) => tag === "nrt").filter(({ length }) => length > 3),
    );
    this.#foreign = new CharacterCounts(foreignNames(4));
    this.#foreignNames = new Urn(foreignNames(3).map((name) => [name, 1]));
    const people = vocabulary
      .tagged((tag) => tag === "nr")
      .filter((name) => name.length === 3 && SURNAMES.includes(name[0]) && this.foreignness(name) < 0);
    this.#given = new CharacterCounts(people.map((name) => name.slice(1)));
    this.#givenCharacters = new Urn(this.#given.counts);
  }

  /** The log odds that `text` is of the `kind`, not of ordinary words. */
  #odds(kind: CharacterCounts, text: string): number {
    return kind.logChance(text) - this.#common.logChance(text);
  }

  /** The log odds that `text` spells foreign sounds. */
  foreignness(text: string): number {
    return this.#odds(this.#foreign, text);
  }

  #isForeignThroughout(name: string): boolean {
    return (
      this.foreignness(name) > name.length &&
      !NAME_SUFFIXES.includes(name.slice(-1)) &&
      [...name].every((character) => this.foreignness(character) > -2)
    );
  }

  /** The length of the surname, if `word` is a Chinese person's full name; else 0. */
  surnameLength(word: string): number {
    if (this.#notPeople.has(word)) return 0;
    const tag = this.#vocabulary.tag(word);
    if (word.length <= 4 && DOUBLE_SURNAMES.includes(word.slice(0, 2))) return 2;
    if (word.length !== 3 || !SURNAMES.includes(word[0]) || !["nr", "nrfg", ""].includes(tag)) return 0;
    // 谢谢你 and 高速路 are no names.
    if (this.#vocabulary.newsCount(word.slice(0, 2)) > 20) return 0;
    const odds = this.#odds(this.#given, word.slice(1)) + SURNAME_ODDS;
    return odds > (tag ? 0 : SURNAME_ODDS) && odds > this.foreignness(word) ? 1 : 0;
  }

  /** The characters most typical of foreign names, or of given names. */
  typical(kind: "foreign" | "given", minOdds: number): string {
    const counts = kind === "foreign" ? this.#foreign : this.#given;
    return [...counts.counts]
      .filter(([character, count]) => count > 4 && this.#odds(counts, character) > minOdds)
      .map(([character]) => character)
      .join("");
  }

  #nameCharacter(random: Random): string {
    return random() < 0.02 ? UNKNOWN_IDEOGRAPH : this.#givenCharacters.draw(random);
  }

  /** A surname and a given name. */
  inventPerson(random: Random): string[] {
    const given = Array.from({ length: random() < 0.75 ? 2 : 1 }, () => this.#nameCharacter(random));
    return [this.#surnames.draw(random), given.join("")];
  }

  /** The start of one foreign name and the end of another. */
  inventForeign(random: Random): string {
    const [first, second] = [this.#foreignNames.draw(random), this.#foreignNames.draw(random)];
    const kept = (name: string) => 1 + Math.floor(random() * Math.min(3, name.length - 1));
    return first.slice(0, kept(first)) + second.slice(-kept(second));
  }

  /** Two characters for a village or a firm. */
  inventPlace(random: Random): string {
    return this.#nameCharacter(random) + this.#nameCharacter(random);
  }
}
