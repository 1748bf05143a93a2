import { checkData, type readSections } from "@segmentry/provider";
import { readTrie, type Trie } from "./trie.ts";

/** The symbol that stands before and after the text. Symbol 0 is unknown, and has only its type's weights. */
export const EDGE = 1;
/** The longest n-gram that has a row. Longer entries of the trie are known words. */
export const MAX_GRAM = 3;
/** A row has a weight for each position from 2 before its n-gram's start to 3 after: a window of 3 a side. */
export const ROW_SIZE = 6;
export const ROW_LEAD = 2;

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
  };
  checkData(
    typeBits >= 0 &&
      classifier.rows.length >= (2 ** (MAX_GRAM * typeBits) + classifier.types.length) * ROW_SIZE,
  );
  return classifier;
}

/** Whether the rows of a trigram's types and n-grams can be added up in 16 bits. */
export function sumsFit16Bits({ rows, wordWeights }: Classifier): boolean {
  const fits = (weight: number) => (MAX_GRAM + 1) * Math.abs(weight) < 2 ** 15;
  return rows instanceof Int8Array || (rows.every(fits) && wordWeights.every(fits));
}
