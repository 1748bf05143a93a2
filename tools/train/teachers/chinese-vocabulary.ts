// What the dictionaries know of Chinese words, merged and folded to Simplified.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fold } from "./folds.ts";
import { type Urn, urnsByKey } from "./urn.ts";

export interface Entry {
  /** In a million words. */
  frequency: number;
  /** jieba's part of speech, or "" if it lacks the word. */
  tag: string;
  /** In the newspaper text behind Lucene's counts, whose words are nearest to short units. */
  newsCount: number;
}

export const HAN_WORD = /^\p{sc=Han}+$/u;
/** The tags of people, places and other names; and no tag, since most words that jieba lacks are names. */
export const NAME_TAG = /^(?:nr|ns|nz|$)/;

/** Of a word that is listed with a count of 0. */
const LEAST_FREQUENCY = 0.01;

function readJieba(): { word: string; count: number; tag: string }[] {
  const folder = dirname(createRequire(import.meta.url).resolve("@node-rs/jieba"));
  const lines = readFileSync(join(folder, "dict.txt"), "utf8").trim().split("\n");
  return lines.map((line) => {
    const [word, count, tag] = line.trim().split(" ");
    return { word, count: Number(count), tag };
  });
}

/** jieba's words of Latin capitals and one ideograph, such as T恤. */
export function readLetterWords(): string[] {
  return readJieba()
    .map(({ word }) => word)
    .filter((word) => /^[A-Z]+\p{sc=Han}$/u.test(word));
}

type Counts = readonly (readonly [word: string, count: number])[];

export interface Dictionaries {
  newsCounts: ReadonlyMap<string, number>;
  webFrequencies: ReadonlyMap<string, number>;
  japaneseWords: readonly { text: string }[];
  /** McBopomofo's, from text written in Taiwan. */
  taiwanCounts: Counts;
  /** THUOCL's terms of computing, food and other fields, with the number of documents that have each. */
  termCounts: Counts;
}

/** What Taiwan's words of several characters add up to, in a million: about as much as each other source's. */
const TAIWAN_FREQUENCY = 165_000;
/** A term that is in this many documents counts as one word in a million, and no term as more. */
const COMMON_TERM_COUNT = 5000;

/** jieba, the news and the web have an equal say in a word's frequency. The other lists fill their gaps. */
export function mergeDictionaries(
  { newsCounts, webFrequencies, japaneseWords, taiwanCounts, termCounts }: Dictionaries,
  folds: ReadonlyMap<string, string>,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  function entryOf(word: string): Entry {
    const folded = fold(word, folds);
    const entry = entries.get(folded) ?? { frequency: 0, tag: "", newsCount: 0 };
    entries.set(folded, entry);
    return entry;
  }

  const jieba = readJieba().filter(({ word }) => HAN_WORD.test(word));
  const sources = [
    jieba.map(({ word, count }) => [word, count] as const),
    [...newsCounts],
    [...webFrequencies],
  ];
  for (const source of sources) {
    const counts = source.filter(([word]) => HAN_WORD.test(word));
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    for (const [word, count] of counts) entryOf(word).frequency += (1e6 * count) / total / sources.length;
  }
  for (const { word, tag } of jieba.sort((a, b) => a.count - b.count)) entryOf(word).tag = tag;
  for (const [word, count] of newsCounts) if (HAN_WORD.test(word)) entryOf(word).newsCount += count;
  for (const entry of entries.values()) entry.frequency ||= LEAST_FREQUENCY;
  // The web's list is of Japanese too.
  for (const { text } of japaneseWords) {
    const word = fold(text, folds);
    const entry = entries.get(word);
    if (entry && !entry.tag && !entry.newsCount && word.length > 1) entries.delete(word);
  }

  const taiwanWords = taiwanCounts.filter(([word]) => word.length > 1);
  const taiwanTotal = taiwanWords.reduce((sum, [, count]) => sum + count, 0);
  for (const [word, count] of taiwanWords)
    if (word.length <= 4 && count >= 2) entryOf(word).frequency += (TAIWAN_FREQUENCY * count) / taiwanTotal;
  for (const [word, count] of termCounts) {
    if (word.length > 3 || count < 100) continue;
    const entry = entryOf(word);
    if (entry.frequency < 1) entry.frequency += Math.min(1, count / COMMON_TERM_COUNT);
  }
  return entries;
}

export class Vocabulary {
  readonly entries: ReadonlyMap<string, Entry>;
  /** By character: how many words of three characters put it before a word of two. */
  readonly prefixes = new Map<string, number>();
  /** The same, after one. */
  readonly suffixes = new Map<string, number>();

  constructor(entries: ReadonlyMap<string, Entry>) {
    this.entries = entries;
    const count = (counts: Map<string, number>, affix: string) =>
      counts.set(affix, (counts.get(affix) ?? 0) + 1);
    for (const [word, { tag }] of entries) {
      if (word.length !== 3 || tag.startsWith("nr")) continue;
      const [hasHead, hasTail] = [word.slice(0, 2), word.slice(1)].map((stem) => this.frequency(stem) > 0.5);
      if (hasHead && !hasTail) count(this.suffixes, word[2]);
      if (hasTail && !hasHead) count(this.prefixes, word[0]);
    }
  }

  frequency(word: string): number {
    return this.entries.get(word)?.frequency ?? 0;
  }

  tag(word: string): string {
    return this.entries.get(word)?.tag ?? "";
  }

  /** jieba's tags, with the kinds of noun together. It has none for the words of the other lists. */
  classOf(word: string): string {
    const tag = this.tag(word);
    if (word.length === 1) return `${tag[0]}1`;
    return ["", "nz", "nt", "j", "l"].includes(tag) ? "n" : tag.startsWith("nr") ? "nr" : tag;
  }

  /** An urn for each class. Frequencies are raised to the power `flattening`, so that rare words get their turn. */
  wordsByClass(flattening: number, maxLength = Infinity): Map<string, Urn<string>> {
    const entries = [...this.entries].filter(([word]) => word.length <= maxLength);
    return urnsByKey(
      entries.map(([word, { frequency }]) => [this.classOf(word), word, frequency ** flattening]),
    );
  }

  newsCount(word: string): number {
    return this.entries.get(word)?.newsCount ?? 0;
  }

  isInNews(word: string): boolean {
    return this.newsCount(word) > 2;
  }

  /** How many words have the last character of `word` as their suffix. */
  suffixUses(word: string): number {
    return this.suffixes.get(word.slice(-1)) ?? 0;
  }

  /** Whether `part` hardly occurs but in `word`, as 加拿 in 加拿大. */
  isFragment(part: string, word: string): boolean {
    return this.frequency(word) > 3 * this.frequency(part);
  }

  tagged(test: (tag: string) => boolean): string[] {
    return [...this.entries].filter(([, { tag }]) => test(tag)).map(([word]) => word);
  }
}
