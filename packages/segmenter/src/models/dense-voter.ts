import { type Classifier, EDGE, MAX_GRAM, ROW_LEAD, ROW_SIZE, sumsFit16Bits } from "./classifier.ts";
import { ifNegative } from "./masks.ts";
import { allocate, CURRENT, type Memory, useMemory } from "./memory.ts";
import { firstChild } from "./trie.ts";

const MAX_SYMBOLS = 256;

/** A `Classifier` with a small alphabet, as a table of every trigram. It votes in half the time of a `Voter`. */
export interface DenseVoter {
  bias: number;
  symbolCount: number;
  memory: Memory;
  /**
   * From here in `memory.ints`, by two symbols: where their part starts in `memory.weights`. A part has the number of
   * a row for each third symbol. Pairs that weigh the same share one.
   */
  pairsStart: number;
  /** In `memory.weights`. A row is the sum of those of a trigram's types, its first symbol, its first two, and itself. */
  rowsStart: number;
}

/** None if the classifier has known words, or is too large. */
export function createDenseVoter(classifier: Classifier): DenseVoter | undefined {
  const { bias, typeBits, types, trie, rows: stored } = classifier;
  const symbolCount = types.length;
  if (symbolCount > MAX_SYMBOLS || trie.values.length > 0 || !sumsFit16Bits(classifier)) return undefined;
  const typeCount = 1 << typeBits;
  const nodeCount = trie.labels.length;
  const childrenStart = (node: number) => Math.max(Math.min(firstChild(trie, node), nodeCount), 0);
  const maxParts = symbolCount * typeCount + Math.max(childrenStart(symbolCount) - symbolCount, 0);
  const maxRows = maxParts * typeCount + nodeCount;
  if (maxRows > 2 ** 15) return undefined;

  const [pairCount, partsSize, rowsSize] = [symbolCount ** 2, maxParts * symbolCount, maxRows * ROW_SIZE];
  const [memory, pairsStart] = allocate(pairCount + ((partsSize + rowsSize + 1) >> 1));
  const partsStart = 2 * (pairsStart + pairCount);
  const rowsStart = partsStart + partsSize;
  // Views, so that a damaged payload cannot write over other models.
  const pairs = memory.ints.subarray(pairsStart, pairsStart + pairCount);
  const rowNumbers = memory.weights.subarray(partsStart, rowsStart);
  const rows = memory.weights.subarray(rowsStart, rowsStart + rowsSize);
  const firstGramRow = 1 << (MAX_GRAM * typeBits);
  let partsEnd = 0;
  let rowCount = 0;

  function addToRow(row: number, storedRow: number): void {
    for (let at = 0; at < ROW_SIZE; at++) rows[row * ROW_SIZE + at] += stored[storedRow * ROW_SIZE + at];
  }

  /** A row for `first` and symbols of two types. The nodes are 0 where there are no such n-grams. */
  function addRow(
    first: number,
    secondType: number,
    thirdType: number,
    bigram: number,
    trigram: number,
  ): number {
    addToRow(rowCount, (((types[first] << typeBits) | secondType) << typeBits) | thirdType);
    addToRow(rowCount, firstGramRow + first);
    addToRow(rowCount, firstGramRow + bigram);
    addToRow(rowCount, firstGramRow + trigram);
    return rowCount++;
  }

  function addPart(first: number, secondType: number, bigram: number): number {
    const [start, byType] = [partsEnd, rowCount];
    partsEnd += symbolCount;
    for (let type = 0; type < typeCount; type++) addRow(first, secondType, type, bigram, 0);
    for (let third = 0; third < symbolCount; third++) rowNumbers[start + third] = byType + types[third];
    for (let node = childrenStart(bigram), end = childrenStart(bigram + 1); bigram && node < end; node++) {
      const third = trie.labels[node] >> 1;
      rowNumbers[start + third] = addRow(first, secondType, types[third], bigram, node);
    }
    return partsStart + start;
  }

  for (let first = 0; first < symbolCount; first++) {
    const row = pairs.subarray(first * symbolCount);
    const byType = Array.from({ length: typeCount }, (_, type) => addPart(first, type, 0));
    for (let second = 0; second < symbolCount; second++) row[second] = byType[types[second]];
    for (let node = childrenStart(first), end = childrenStart(first + 1); first && node < end; node++)
      row[trie.labels[node] >> 1] = addPart(first, types[trie.labels[node] >> 1], node);
  }
  return { bias, symbolCount, memory, pairsStart, rowsStart };
}

/** A `Voting`. */
export function voteDensely(voter: DenseVoter, from: number, to: number): void {
  useMemory(voter.memory);
  const { ints, weights } = CURRENT.memory;
  const { symbols, votes, lookups } = CURRENT.run;
  const symbolCount = voter.symbolCount | 0;
  const pairsStart = voter.pairsStart | 0;
  const rowsStart = voter.rowsStart | 0;
  const last = (to + 1) | 0;
  // In a loop of their own, several look-ups wait for memory at once.
  for (let at = from | 0, first = EDGE, second = symbols[at]; at <= last; at = (at + 1) | 0) {
    const third = ifNegative((at + 2 - last) | 0, symbols[(at + 1) | 0], EDGE);
    const part = ints[(pairsStart + Math.imul(first, symbolCount) + second) | 0];
    lookups[at] = rowsStart + Math.imul(weights[(part + third) | 0], ROW_SIZE);
    first = second;
    second = third;
  }
  const bias = voter.bias | 0;
  let sum0 = 0;
  for (let at = from | 0, sum1 = 0, sum2 = 0, sum3 = 0, sum4 = 0; at <= last; at = (at + 1) | 0) {
    const row = lookups[at];
    const done = (at - 1 - ROW_LEAD) | 0;
    if (done > from) votes[done] = (bias + sum0 + weights[row]) | 0;
    sum0 = (sum1 + weights[(row + 1) | 0]) | 0;
    sum1 = (sum2 + weights[(row + 2) | 0]) | 0;
    sum2 = (sum3 + weights[(row + 3) | 0]) | 0;
    sum3 = (sum4 + weights[(row + 4) | 0]) | 0;
    sum4 = weights[(row + 5) | 0];
  }
  votes[to - 1] = bias + sum0;
}
