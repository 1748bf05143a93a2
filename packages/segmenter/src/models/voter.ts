import { type Classifier, EDGE, MAX_GRAM, ROW_LEAD, ROW_SIZE, sumsFit16Bits } from "./classifier.ts";
import type { Filler } from "./filler.ts";
import {
  cellOf,
  childOf,
  descend,
  ENDS_WORD,
  fillerOf,
  HAS_CHILDREN,
  type HashedTrie,
  shiftFor,
  slotCount,
} from "./hashed-trie.ts";
import { ifNegative } from "./masks.ts";
import { allocate, CURRENT, useMemory } from "./memory.ts";
import { MAX_WORD_LENGTH } from "./trie.ts";

const rowOf = (rowsStart: number, index: number): number => (rowsStart + Math.imul(index, ROW_SIZE)) | 0;

/** A `Classifier`, laid out for speed. */
export interface Voter {
  bias: number;
  typeBits: number;
  trie: HashedTrie;
  filler: Filler;
  /** From here in the trie's `memory.bytes`, by symbol. */
  typesStart: number;
  /**
   * From here in its `memory.weights`, by node. An n-gram's row has those of its prefixes added in, so only the
   * longest at a position is read. A known word's row starts with its three weights.
   */
  rowsStart: number;
  /** Likewise, by three types. */
  typeRowsStart: number;
}

function rowFiller(
  { trie, rows, typeBits, wordWeights }: Classifier,
  table: HashedTrie,
  rowsStart: number,
): Filler {
  const { labels, values } = trie;
  const { weights } = table.memory;
  const gramsStart = ROW_SIZE << (MAX_GRAM * typeBits);
  return fillerOf(trie, table, (node, slot, parentSlot) => {
    const row = rowOf(rowsStart, slot);
    const own = gramsStart + node * ROW_SIZE;
    if (own < rows.length) {
      const prefix = rowOf(rowsStart, parentSlot);
      for (let at = 0; at < ROW_SIZE; at++) weights[row + at] = weights[prefix + at] + rows[own + at];
    } else {
      const ofClass = 3 * values[node - labels.length + values.length];
      for (let at = 0; at < 3; at++) weights[row + at] = wordWeights[ofClass + at];
    }
  });
}

export function createVoter(classifier: Classifier): Voter {
  const { bias, typeBits, types } = classifier;
  const typeRows = classifier.rows.subarray(0, ROW_SIZE << (MAX_GRAM * typeBits));
  const shift = shiftFor(classifier.trie);
  const slots = slotCount(shift);
  const size = slots + ((slots * ROW_SIZE + typeRows.length) >> 1) + (types.length >> 2) + 1;
  const [memory, start] = allocate(size, !sumsFit16Bits(classifier));
  const trie = { memory, start, shift };
  const rowsStart = 2 * (start + slots);
  const typeRowsStart = rowOf(rowsStart, slots);
  const typesStart = 2 * (typeRowsStart + typeRows.length);
  memory.weights.set(typeRows, typeRowsStart);
  memory.bytes.set(types, typesStart);
  const filler = rowFiller(classifier, trie, rowsStart);
  return { bias, typeBits, trie, filler, typesStart, rowsStart, typeRowsStart };
}

/** Adds the votes of the known words that start at `start`. */
function voteForWords({ trie, rowsStart }: Voter, start: number, to: number): void {
  const { ints, weights } = CURRENT.memory;
  const { symbols, votes } = CURRENT.run;
  const limit = Math.min((start + MAX_WORD_LENGTH) | 0, to | 0);
  for (let node = symbols[start], end = (start + 1) | 0; node !== 0 && end < limit; ) {
    node = childOf(trie.start, trie.shift, node, symbols[end++]);
    if (!(ints[trie.start + node] & ENDS_WORD)) continue;
    const row = rowOf(rowsStart, node);
    votes[start] += weights[row];
    for (let at = start + 1; at < end; at++) votes[at] += weights[row + 1];
    votes[end] += weights[row + 2];
  }
}

/**
 * Sets the run's `lookups` to the longest n-gram that starts one before each position. Lists in its `wordStarts` where
 * known words may start, and returns how many.
 */
function findGrams(trie: HashedTrie, from: number, to: number): number {
  const { ints } = CURRENT.memory;
  const { symbols, lookups, wordStarts } = CURRENT.run;
  const start = trie.start | 0;
  const shift = trie.shift | 0;
  const last = (to + 1) | 0;
  let count = 0;
  for (let at = from | 0, first = EDGE, second = symbols[at]; at <= last; at = (at + 1) | 0) {
    const third = ifNegative((at + 2 - last) | 0, symbols[(at + 1) | 0], EDGE);
    const bigram = childOf(start, shift, first, second);
    let longest = ifNegative((bigram - 1) | 0, first, bigram);
    if (ints[(start + bigram) | 0] & HAS_CHILDREN) {
      const trigram = childOf(start, shift, bigram, third);
      wordStarts[count] = (at - 1) | 0;
      count = (count + ((ints[(start + trigram) | 0] & HAS_CHILDREN) >> 1)) | 0;
      longest = ifNegative((trigram - 1) | 0, bigram, trigram);
    }
    lookups[at] = longest;
    first = second;
    second = third;
  }
  return count;
}

/** Sets the votes of the types, and of the n-grams in `lookups`. In a loop of their own, several rows wait for memory at once. */
function voteForGrams(voter: Voter, from: number, to: number): void {
  const { weights, bytes } = CURRENT.memory;
  const { symbols, votes, lookups } = CURRENT.run;
  const bias = voter.bias | 0;
  const typeBits = voter.typeBits | 0;
  const typesStart = voter.typesStart | 0;
  const rowsStart = voter.rowsStart | 0;
  const typeRowsStart = voter.typeRowsStart | 0;
  const typeMask = ((1 << (MAX_GRAM * typeBits)) - 1) | 0;
  const last = (to + 1) | 0;
  let types = (bytes[typesStart + EDGE] << typeBits) | bytes[typesStart + symbols[from]];
  // The sums that the rows add to slide along in variables, not in memory. `at` is a trigram's second symbol.
  let sum0 = 0;
  for (let at = from | 0, sum1 = 0, sum2 = 0, sum3 = 0, sum4 = 0; at <= last; at = (at + 1) | 0) {
    const third = ifNegative((at + 2 - last) | 0, symbols[(at + 1) | 0], EDGE);
    types = ((types << typeBits) | bytes[(typesStart + third) | 0]) & typeMask;
    const row = rowOf(rowsStart, lookups[at]);
    const typeRow = rowOf(typeRowsStart, types);
    const done = (at - 1 - ROW_LEAD) | 0;
    if (done > from) votes[done] = (bias + sum0 + weights[row] + weights[typeRow]) | 0;
    sum0 = (sum1 + weights[(row + 1) | 0] + weights[(typeRow + 1) | 0]) | 0;
    sum1 = (sum2 + weights[(row + 2) | 0] + weights[(typeRow + 2) | 0]) | 0;
    sum2 = (sum3 + weights[(row + 3) | 0] + weights[(typeRow + 3) | 0]) | 0;
    sum3 = (sum4 + weights[(row + 4) | 0] + weights[(typeRow + 4) | 0]) | 0;
    sum4 = (weights[(row + 5) | 0] + weights[(typeRow + 5) | 0]) | 0;
  }
  votes[to - 1] = bias + sum0;
}

/** A `Voting`. */
export function vote(voter: Voter, from: number, to: number): void {
  voter.filler.prepare(from, to);
  useMemory(voter.trie.memory);
  const { wordStarts } = CURRENT.run;
  const count = findGrams(voter.trie, from, to);
  voteForGrams(voter, from, to);
  for (let index = 0; index < count; index++)
    if (wordStarts[index] >= from) voteForWords(voter, wordStarts[index], to);
}

/** After `vote`: whether the run's symbols from `start` to `end` are one of the classifier's n-grams or known words. */
export function isKnown({ trie }: Voter, start: number, end: number): boolean {
  const node = descend(trie, CURRENT.run.symbols[start], start + 1, end);
  return node > 0 && (end - start <= MAX_GRAM || (cellOf(trie, node) & ENDS_WORD) > 0);
}
