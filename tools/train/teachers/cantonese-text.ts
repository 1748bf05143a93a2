// The Cantonese part of the training text. It comes labelled, and is small, so it is repeated and varied.
import { createRandom } from "@segmentry/datagen/train/random";
import { readCounts, readLabelled } from "../texts.ts";
import type { Vocabulary } from "./chinese-vocabulary.ts";
import { fold } from "./folds.ts";
import { Urn } from "./urn.ts";

/** HKCanCor's transcribers spelt some words in their own way. Each pair is their character and the usual one. */
const USUAL_SPELLING = new Map(
  "哩呢 噉咁 囖囉 𡃉㗎 喇啦 嚹喇 揾搵 來嚟 啊呀 𠸏嘅 𠻺咪"
    .split(" ")
    .map((pair) => [...pair] as [string, string]),
);
/** jieba's tags of nouns, verbs and adjectives. */
const CONTENT_TAG = /^[nva]/;
/** The share of a variation's content words of two characters that give way to another. */
const SWAPPED_SHARE = 0.7;
/** Counts are raised to this power, so that rare words get their turn. */
const FLATTENING = 0.6;

/** The words of each line, real or made up. */
export function* cantoneseText(
  folder: string,
  mandarin: Vocabulary,
  folds: ReadonlyMap<string, string>,
): Generator<string[]> {
  const random = createRandom();
  const isPair = (word: string) => /^\p{sc=Han}{2}$/u.test(word);
  const listed = readCounts(folder, "rime-cantonese").filter(([word]) => isPair(word));
  const pairs = new Urn(listed.map(([word, count]) => [word, count ** FLATTENING]));
  const isSwappable = (word: string) => isPair(word) && CONTENT_TAG.test(mandarin.tag(fold(word, folds)));
  const vary = (words: string[]) =>
    words.map((word) => (isSwappable(word) && random() < SWAPPED_SHARE ? pairs.draw(random) : word));

  for (const line of readLabelled(folder, ["hkcancor"])) {
    const [transcribed, usual] = [line.split("|"), fold(line, USUAL_SPELLING).split("|")];
    yield* [transcribed, transcribed, usual, usual, vary(usual)];
  }
  for (const line of readLabelled(folder, ["common-voice"])) {
    const words = line.split("|");
    yield* [words, words, vary(words), vary(words)];
  }
}
