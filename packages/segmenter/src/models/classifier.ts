import { checkData, type readSections } from "@segmentry/provider";
import { childOf, firstChild, MAX_WORD_LENGTH, readTrie, type Trie } from "./trie.ts";

/** The symbol that stands before and after the text. Symbol 0 is unknown, and has only its type's weights. */
export const EDGE = 1;
/** The longest n-gram that has a row. Longer entries of the trie are known words. */
export const MAX_GRAM = 3;
/** A row has a weight for each position from 2 before its n-gram's start to 3 after: a window of 3 a side. */
export const ROW_SIZE = 6;
export const ROW_LEAD = 2;

/**
 * In the cache of trigrams, an entry is the first two symbols; the third, plus 1, times 2, plus whether a known word
 * may go on from them; and the sum of their four rows. A hit takes a fifth of the time of the look-ups and sums.
 */
const ENTRY_SIZE = 2 + ROW_SIZE;

type Weights = Int8Array | Int16Array | Int32Array;

/**
 * Votes for or against a break at each position, by the symbols around it. In a payload: the size in bytes of
 * a label and of a weight, `bias` and `typeBits`, as i32; then the other fields in this order.
 */
export interface Classifier {
  bias: number;
  typeBits: number;
  /** By symbol: a number of `typeBits` bits. */
  types: Uint8Array;
  /** A row for each three types, then one for each node of the trie down to depth `MAX_GRAM`. */
  rows: Weights;
  /** Weights for the start, the inside and the end of a known word, by its value in the trie. */
  wordWeights: Weights;
  /** Its values are those of its last nodes, because the n-grams, which come first, need none. */
  trie: Trie;
  /** Not in the payload. */
  cache: Int32Array;
}

export function readClassifier(next: ReturnType<typeof readSections>): Classifier {
  const [labelSize, weightSize, bias, typeBits] = next(Int32Array);
  const type = weightSize === 1 ? Int8Array : weightSize === 2 ? Int16Array : Int32Array;
  const classifier = {
    bias,
    typeBits,
    types: next(Uint8Array),
    rows: next<Weights>(type),
    wordWeights: next<Weights>(type),
    trie: readTrie(next, labelSize),
    // Half a megabyte, or for an alphabet of thousands, a whole one.
    cache: new Int32Array(ENTRY_SIZE << (labelSize === 1 ? 14 : 15)),
  };
  checkData(
    typeBits >= 0 &&
      classifier.rows.length >= (2 ** (MAX_GRAM * typeBits) + classifier.types.length) * ROW_SIZE,
  );
  return classifier;
}

/** Fills the cache's `entry` for a trigram. */
function sumRows(classifier: Classifier, entry: number, first: number, second: number, third: number): void {
  const { typeBits, types, rows, trie, cache } = classifier;
  const bigram = first && childOf(trie, first, second);
  const trigram = bigram && childOf(trie, bigram, third);
  const goesOn = trigram > 0 && firstChild(trie, trigram + 1) > firstChild(trie, trigram);
  cache[entry] = (first << 16) | second;
  cache[entry + 1] = 2 * (third + 1) + Number(goesOn);
  const typeRows = 1 << (MAX_GRAM * typeBits);
  const typeRow = ((((types[first] << typeBits) | types[second]) << typeBits) | types[third]) * ROW_SIZE;
  const unigramRow = (typeRows + first) * ROW_SIZE;
  const bigramRow = (typeRows + bigram) * ROW_SIZE;
  const trigramRow = (typeRows + trigram) * ROW_SIZE;
  for (let at = 0; at < ROW_SIZE; at++)
    cache[entry + 2 + at] =
      rows[typeRow + at] + rows[unigramRow + at] + rows[bigramRow + at] + rows[trigramRow + at];
}

/** Adds the votes of the known words that start at `start`. */
function voteForWords(
  { trie, wordWeights }: Classifier,
  symbols: Uint16Array,
  start: number,
  to: number,
  votes: Int32Array,
): void {
  const { labels, values } = trie;
  const limit = Math.min(start + MAX_WORD_LENGTH, to);
  for (let node = symbols[start], end = start + 1; node && end < limit; ) {
    node = childOf(trie, node, symbols[end++]);
    if (!(labels[node] & 1)) continue;
    const weights = 3 * values[node - labels.length + values.length];
    votes[start] += wordWeights[weights];
    for (let at = start + 1; at < end; at++) votes[at] += wordWeights[weights + 1];
    votes[end] += wordWeights[weights + 2];
  }
}

/** Sets `votes` at each position strictly between `from` and `to`; above 0 is for a break. Spoils both ends. */
export function vote(
  classifier: Classifier,
  symbols: Uint16Array,
  from: number,
  to: number,
  votes: Int32Array,
): void {
  const { bias, cache } = classifier;
  const entryMask = cache.length - ENTRY_SIZE;
  for (let at = from; at <= to; at++) votes[at] = bias;
  let first = EDGE;
  let second = symbols[from];
  // Each trigram is looked up once. The sums that its rows add to slide along in variables, not in memory.
  let sum0 = 0;
  for (let start = from - 1, sum1 = 0, sum2 = 0, sum3 = 0, sum4 = 0; start <= to; start++) {
    const third = start + 2 < to ? symbols[start + 2] : EDGE;
    const pair = (first << 16) | second;
    // The top 18 bits are the best mixed, and enough for the larger cache.
    const entry = (Math.imul(Math.imul(pair, 0x2c1b3c6d) ^ third, 0x297a2d39) >>> 14) & entryMask;
    if (cache[entry] !== pair || cache[entry + 1] >> 1 !== third + 1)
      sumRows(classifier, entry, first, second, third);
    if (cache[entry + 1] & 1 && start >= from) voteForWords(classifier, symbols, start, to, votes);

    const done = (start - ROW_LEAD) | 0;
    if (done > from) votes[done] = (votes[done] + sum0 + cache[entry + 2]) | 0;
    sum0 = (sum1 + cache[entry + 3]) | 0;
    sum1 = (sum2 + cache[entry + 4]) | 0;
    sum2 = (sum3 + cache[entry + 5]) | 0;
    sum3 = (sum4 + cache[entry + 6]) | 0;
    sum4 = cache[entry + 7];
    first = second;
    second = third;
  }
  votes[to - 1] += sum0;
}

/** Whether the symbols from `start` to `end` are one of the classifier's n-grams or known words. */
export function isKnown({ trie }: Classifier, symbols: Uint16Array, start: number, end: number): boolean {
  let node = symbols[start];
  for (let at = start + 1; node && at < end; at++) node = childOf(trie, node, symbols[at]);
  return node > 0 && (end - start <= MAX_GRAM || (trie.labels[node] & 1) > 0);
}
