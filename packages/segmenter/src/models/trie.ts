import { checkData, type readSections } from "@segmentry/provider";

/** Nodes per entry of `bases`, as a shift. */
export const BLOCK_SHIFT = 5;
/** In symbols. It bounds the work at each position. */
export const MAX_WORD_LENGTH = 64;

/**
 * A trie as a payload holds it, with its nodes numbered breadth first, so that a node's children are consecutive
 * and need no pointers of their own. The root's child for symbol s is node s. A search goes through a `HashedTrie`.
 */
export interface Trie {
  /** Per node: symbol << 1 | ends a word. */
  labels: Uint8Array | Uint16Array;
  /** A byte per node, as far as it goes. */
  values: Uint8Array;
  /** Per block of nodes: its first child; or, if negative, ~index into `wide`. */
  bases: Int32Array;
  /** Per node: its first child, from the block's. */
  deltas: Uint8Array;
  /** First children, for the blocks that have over 255. */
  wide: Int32Array;
}

export function readTrie(next: ReturnType<typeof readSections>, labelSize: number): Trie {
  const trie = {
    labels: labelSize === 1 ? next(Uint8Array) : next(Uint16Array),
    values: next(Uint8Array),
    bases: next(Int32Array),
    deltas: next(Uint8Array),
    wide: next(Int32Array),
  };
  checkData(trie.deltas.length === trie.labels.length + 1 && trie.values.length <= trie.labels.length);
  return trie;
}

export function firstChild({ bases, deltas, wide }: Trie, node: number): number {
  const base = bases[node >> BLOCK_SHIFT];
  return (base < 0 ? wide[~base + (node & ((1 << BLOCK_SHIFT) - 1))] : base + deltas[node]) | 0;
}
