import { checkData, type readSections } from "@segmentry/provider";
import { MAX_WORD_LENGTH, readTrie, type Trie } from "./trie.ts";

/** Words with costs. In a payload: the settings as i32, in this order after the trie's label size; the trie. */
export interface Lexicon {
  /** Of starting an unknown word. */
  unknownCost: number;
  /** Of each symbol of an unknown word. */
  symbolCost: number;
  /** Of each of its clusters. Only a hybrid model has one, among its own settings. */
  clusterCost: number;
  /** Of a word past the end of the trie's values, which are the other words' costs. */
  wordCost: number;
  /** Of a whole stretch of grouping symbols, by its length. */
  groupCosts: Int32Array;
  trie: Trie;
}

export function readLexicon(next: ReturnType<typeof readSections>, clusterCost: number): Lexicon {
  const settings = next(Int32Array);
  checkData(settings.length > 3 && settings.length <= MAX_WORD_LENGTH);
  checkData([...settings, clusterCost].every((setting) => setting >= 0 && setting < 2 ** 16));
  const [labelSize, unknownCost, symbolCost, wordCost] = settings;
  return {
    unknownCost,
    symbolCost,
    clusterCost,
    wordCost,
    groupCosts: settings.subarray(4),
    trie: readTrie(next, labelSize),
  };
}
