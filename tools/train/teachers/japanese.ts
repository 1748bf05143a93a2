// The Japanese teacher: MeCab's analysis of real text, and variations on it with the rest of UniDic's words.
import { UNKNOWN_IDEOGRAPH } from "./folds.ts";
import { COMMON_NOUN, KATAKANA_WORD, repair } from "./japanese-repairs.ts";
import { LOANWORDS } from "./loanwords.ts";
import type { Entry, Token } from "./unidic.ts";
import { type Random, Urn, urnsByKey } from "./urn.ts";

const OPEN_CLASS =
  /^(?:名詞,(?:普通|固有)|動詞,一般|形容詞,一般|形状詞,一般|副詞|感動詞,一般|接続詞|代名詞|接尾辞,名詞的,一般)/;
/** The share of a variation's open-class words that give way to another with the same tag. */
const SWAPPED_SHARE = 0.6;
/** Frequencies are raised to this power, so that rare words get their turn. */
const FLATTENING = 0.6;
// As frequencies on the web: of a familiar word, and of those that its list lacks.
const COMMON = 2e-6;
const UNLISTED = 2e-9;
const UNLISTED_LOANWORD = 1e-7;

export class JapaneseTeacher {
  readonly #webFrequencies: ReadonlyMap<string, number>;
  readonly #random: Random;
  readonly #wordsByTag: Map<string, Urn<string>>;
  readonly #loanwords: Urn<string>;
  /** The loanwords that are familiar enough to be told apart in a compound. */
  readonly #compoundParts: Urn<string>;
  readonly #foreignNames: Urn<string>;
  readonly #familiarNames: Urn<string>;

  constructor(lexicon: Entry[], webFrequencies: ReadonlyMap<string, number>, random: Random) {
    this.#webFrequencies = webFrequencies;
    this.#random = random;
    const entries = lexicon.filter(({ tag }) => OPEN_CLASS.test(tag));
    const weighted = entries.map((entry) => ({ ...entry, weight: this.#frequencyOf(entry) ** FLATTENING }));
    this.#wordsByTag = urnsByKey(weighted.map(({ tag, text, weight }) => [tag, text, weight]));
    const katakana = weighted.filter(({ text }) => text.length > 1 && KATAKANA_WORD.test(text));
    const nouns = katakana.filter(
      ({ tag, lemma }) => tag.startsWith("名詞,普通") && KATAKANA_WORD.test(lemma),
    );
    this.#loanwords = new Urn(nouns.map(({ text, weight }) => [text, weight]));
    const parts = nouns.filter(({ text }) => text.length > 2 && this.#isCommon(text));
    this.#compoundParts = new Urn(parts.map(({ text, weight }) => [text, weight]));
    for (const urn of [this.#loanwords, this.#compoundParts])
      for (const word of LOANWORDS) urn.add(word, (20 * COMMON) ** FLATTENING);
    const names = katakana.filter(({ tag, text }) => /人名,一般|地名/.test(tag) && text.length > 3);
    this.#foreignNames = new Urn(names.map(({ text }) => [text, 1]));
    this.#familiarNames = new Urn(names.map(({ text, weight }) => [text, weight]));
  }

  #frequencyOf({ text, base, lemma }: Entry): number {
    const isStandard = lemma === base || lemma === `${base}ー`;
    const floor = isStandard && KATAKANA_WORD.test(text) ? UNLISTED_LOANWORD : UNLISTED;
    // Short strings of kana, and single kanji, owe their frequency to other words that are spelt the same.
    const isAmbiguous = base.length === 1 || (!isStandard && /^\p{sc=Hira}{1,3}$/u.test(base));
    const frequency = Math.min(this.#webFrequencies.get(base) ?? 0, isAmbiguous ? COMMON / 4 : 100 * COMMON);
    return Math.max(floor, frequency);
  }

  #isCommon(word: string): boolean {
    return (this.#webFrequencies.get(word) ?? 0) > COMMON / 4 || LOANWORDS.has(word);
  }

  /** MeCab's tokens, with its shredded names mended. */
  label(tokens: Token[]): Token[] {
    return repair(tokens, (word) => this.#isCommon(word));
  }

  /** The start of one name and the end of another. */
  #inventName(): string {
    const [first, second] = [this.#foreignNames.draw(this.#random), this.#foreignNames.draw(this.#random)];
    const syllablesOf = (name: string) => name.match(/.[ァィゥェォャュョッンー]*/g) as string[];
    const count = () => 1 + Math.floor(this.#random() * 3);
    return [...syllablesOf(first).slice(0, count()), ...syllablesOf(second).slice(-count())].join("");
  }

  #swap({ text, tag }: Token): string[] {
    const random = this.#random;
    if (!OPEN_CLASS.test(tag) || random() >= SWAPPED_SHARE) return [text];
    const isName = tag.startsWith("名詞,固有");
    if (isName && random() < 0.45)
      return [random() < 0.55 ? this.#inventName() : this.#familiarNames.draw(random)];
    if (tag === COMMON_NOUN) {
      const chance = random();
      if (chance < 0.12) return [this.#loanwords.draw(random)];
      if (chance < 0.2) return [this.#compoundParts.draw(random), this.#compoundParts.draw(random)];
      if (chance < 0.22) return [this.#inventName()];
    }
    const word = this.#wordsByTag.get(tag)?.draw(random) ?? text;
    const hasRareKanji = tag.startsWith("名詞") && random() < (isName ? 0.03 : 0.005);
    return [
      hasRareKanji ? word.replace(random() < 0.6 ? /\p{sc=Han}/u : /\p{sc=Han}$/u, UNKNOWN_IDEOGRAPH) : word,
    ];
  }

  /** Two katakana words by chance, one of which could as well be a syllable of a name: クリスト|ファー. */
  #looksShredded(first: string, second: string): boolean {
    const isScrap = (word: string) =>
      word.length < 3 || (word.length === 3 && (this.#webFrequencies.get(word) ?? 0) < 10 * COMMON);
    return KATAKANA_WORD.test(first) && KATAKANA_WORD.test(second) && (isScrap(first) || isScrap(second));
  }

  /** The same grammar with other words. */
  vary(tokens: Token[]): string[] {
    const words: string[] = [];
    for (const token of tokens) {
      const swapped = this.#swap(token);
      words.push(...(this.#looksShredded(words.at(-1) ?? "", swapped[0]) ? [token.text] : swapped));
    }
    return words;
  }
}
