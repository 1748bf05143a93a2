// Japanese as chat and children's books write it: with hiragana for kanji, and without some particles.
import { COMMON_NOUN } from "./japanese-repairs.ts";
import type { Entry, Token } from "./unidic.ts";
import { pick, type Random } from "./urn.ts";

const KANJI = /\p{sc=Han}/u;
const KATAKANA_TO_HIRAGANA = "あ".charCodeAt(0) - "ア".charCodeAt(0);
/** The share of the swapped nouns that become two, joined by "and". */
const PAIRED_SHARE = 0.15;

const toHiragana = (katakana: string) =>
  katakana.replace(/[ァ-ヶ]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + KATAKANA_TO_HIRAGANA));

/** Spells the given `share` of the words that have kanji in hiragana. */
export function respell(tokens: Token[], share: number, random: Random): string[] {
  return tokens.map(({ text, reading }) =>
    reading && KANJI.test(text) && random() < share ? toHiragana(reading) : text,
  );
}

/** Leaves out が, を and は after a noun, as speech does. */
export function dropParticles(tokens: Token[]): Token[] {
  return tokens.filter(
    ({ text }, index) => !(/^[がをは]$/.test(text) && tokens[index - 1]?.tag.startsWith("名詞")),
  );
}

/** The nouns that people do write in hiragana, such as りんご: UniDic lists them so, and the web has them. */
export function hiraganaNouns(lexicon: Entry[], webFrequencies: ReadonlyMap<string, number>): string[] {
  const nouns = lexicon.filter(
    ({ text, tag }) => tag === COMMON_NOUN && /^\p{sc=Hira}{3,6}$/u.test(text) && webFrequencies.has(text),
  );
  return [...new Set(nouns.map(({ text }) => text))];
}

/** Puts one or two of `nouns` in the place of each common noun. */
export function swapNouns(tokens: Token[], nouns: string[], random: Random): string[] {
  return tokens.flatMap(({ text, tag }) => {
    if (tag !== COMMON_NOUN) return [text];
    const noun = pick(nouns, random);
    return random() < PAIRED_SHARE ? [noun, pick(["と", "や"], random), pick(nouns, random)] : [noun];
  });
}
