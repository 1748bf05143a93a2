import { type Classifier, EDGE, MAX_GRAM, ROW_LEAD, ROW_SIZE, sumsFit16Bits } from "./classifier.ts";
import { Filler } from "./filler.ts";
import { ifNegative } from "./masks.ts";
import { allocate, CURRENT, type Memory, useMemory } from "./memory.ts";
import { firstChild, type Trie } from "./trie.ts";

const MAX_SYMBOLS = 256;
/** In weights: 2 MB. */
const MAX_SIZE = 1 << 20;

/**
 * A `Classifier` with a small alphabet, as a table of every trigram. It reads one row where a `Voter` reads two, and hashes nothing.
 *
 * Each pair of symbols has a part, in `memory.weights`: for each third symbol the number of a row, then those rows.
 * A row is the sum of the rows of a trigram's types, its first symbol, its first two, and itself. The first rows are
 * by type, for the third symbols that make no trigram of the classifier's. Pairs that are no bigram of its share parts.
 */
export interface DenseVoter {
  bias: number;
  symbolCount: number;
  memory: Memory;
  /** From here in `memory.ints`, by two symbols: where their part starts. */
  pairsStart: number;
  filler: Filler;
}

/** The first and the end of the children of `node`: none for 0, and however damaged the trie, `symbolCount` at most. */
function childrenOf(trie: Trie, node: number, symbolCount: number): [number, number] {
  const first = firstChild(trie, node);
  return [first, node === 0 ? first : Math.min(firstChild(trie, node + 1), first + symbolCount)];
}

/** Writes a part from `start`, and returns its end. `bigram` is a node of the classifier, or 0. */
function writePart(
  { typeBits, types, trie, rows }: Classifier,
  parts: Memory["weights"],
  start: number,
  first: number,
  secondType: number,
  bigram: number,
): number {
  const gramRows = ROW_SIZE << (MAX_GRAM * typeBits);
  const typeRows = (((types[first] << typeBits) | secondType) << typeBits) * ROW_SIZE;
  const rowsStart = start + types.length;
  let end = rowsStart + (ROW_SIZE << typeBits);
  parts.set(types, start);
  for (let column = 0; column < ROW_SIZE; column++) {
    const ofGrams = rows[gramRows + first * ROW_SIZE + column] + rows[gramRows + bigram * ROW_SIZE + column];
    for (let at = column; rowsStart + at < end; at += ROW_SIZE)
      parts[rowsStart + at] = rows[typeRows + at] + ofGrams;
  }
  for (let [node, last] = childrenOf(trie, bigram, types.length); node < last; node++) {
    const third = trie.labels[node] >> 1;
    const byType = rowsStart + types[third] * ROW_SIZE;
    const own = gramRows + node * ROW_SIZE;
    parts[start + third] = (end - rowsStart) / ROW_SIZE;
    for (let at = 0; at < ROW_SIZE; at++) parts[end++] = parts[byType + at] + rows[own + at];
  }
  return end;
}

/** None if the classifier has known words, or is too large. */
export function createDenseVoter(classifier: Classifier): DenseVoter | undefined {
  const { bias, typeBits, types, trie } = classifier;
  const symbolCount = types.length;
  const pairCount = symbolCount * symbolCount;
  const bigramCount = firstChild(trie, symbolCount) - symbolCount;
  const partSize = symbolCount + (ROW_SIZE << typeBits);
  const size = ((symbolCount << typeBits) + bigramCount) * partSize + trie.labels.length * ROW_SIZE;
  const isSmall = symbolCount <= MAX_SYMBOLS && bigramCount >= 0 && size <= MAX_SIZE;
  if (!isSmall || trie.values.length > 0 || !sumsFit16Bits(classifier)) return undefined;

  const [memory, pairsStart] = allocate(pairCount + ((size + 1) >> 1));
  const partsStart = 2 * (pairsStart + pairCount);
  // Views, so that a damaged payload cannot write over other models.
  const pairs = memory.ints.subarray(pairsStart, pairsStart + pairCount);
  const parts = memory.weights.subarray(partsStart, partsStart + size);
  let end = 0;
  const addPart = (first: number, secondType: number, bigram: number): number => {
    const start = end;
    end = writePart(classifier, parts, start, first, secondType, bigram);
    return partsStart + start;
  };
  const filler = new Filler(symbolCount, (first) => {
    const byType = Array.from({ length: 1 << typeBits }, (_, type) => addPart(first, type, 0));
    for (let second = 0; second < symbolCount; second++)
      pairs[first * symbolCount + second] = byType[types[second]];
    for (let [node, last] = childrenOf(trie, first, symbolCount); node < last; node++) {
      const second = trie.labels[node] >> 1;
      pairs[first * symbolCount + second] = addPart(first, types[second], node);
    }
  });
  return { bias, symbolCount, memory, pairsStart, filler };
}

/** A `Voting`. */
export function voteDensely(voter: DenseVoter, from: number, to: number): void {
  voter.filler.prepare(from, to);
  useMemory(voter.memory);
  const { ints, weights } = CURRENT.memory;
  const { symbols, votes, lookups } = CURRENT.run;
  const symbolCount = voter.symbolCount | 0;
  const pairsStart = voter.pairsStart | 0;
  const last = (to + 1) | 0;
  // In a loop of their own, several look-ups wait for memory at once.
  for (let at = from | 0, first = EDGE, second = symbols[at]; at <= last; at = (at + 1) | 0) {
    const third = ifNegative((at + 2 - last) | 0, symbols[(at + 1) | 0], EDGE);
    const part = ints[(pairsStart + Math.imul(first, symbolCount) + second) | 0];
    lookups[at] = part + symbolCount + Math.imul(weights[(part + third) | 0], ROW_SIZE);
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
