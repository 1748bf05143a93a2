import { checkData } from "@segmentry/provider";
import { Filler } from "./filler.ts";
import { CURRENT, type Memory } from "./memory.ts";
import { firstChild, MAX_WORD_LENGTH, type Trie } from "./trie.ts";

// A cell is a key, then these flags. The key of an empty one, and of the root and its children, is 0.
export const ENDS_WORD = 1;
export const HAS_CHILDREN = 2;
/** A node found this slot taken, and tried its next key. */
export const OVERFLOWED = 4;
export const KEY_SHIFT = 3;

/** Fewer give more collisions, and more give more cache misses. */
const MIN_SLOTS_PER_NODE = 2;
/** Only a damaged trie, with a child many times over, needs as many for one node. */
const MAX_TRIES = 100;

/**
 * A trie in a hash table, in which a step is one read, however many children a node has. A node is the number of its
 * slot. The root is 0, which also stands for "no node", and its child for symbol s is s. Any other node is at
 * `hash(key) ^ symbol`, so a key and a slot tell the symbol. The key is the parent, plus the number of slots for
 * each slot that the node found taken.
 *
 * A double array has no collisions, but placing thousands of ideographs in one takes too long to do at load.
 */
export interface HashedTrie {
  memory: Memory;
  /** A node's cell is at `start + node` in `memory.ints`. What its owner keeps lies apart, so that more cells stay cached. */
  start: number;
  /** Takes a 32-bit hash down to a slot. */
  shift: number;
}

export const slotCount = (shift: number): number => 1 << (32 - shift);

/** The `shift` of the table for `trie`. */
export const shiftFor = (trie: Trie): number =>
  Math.clz32(Math.max(trie.labels.length * MIN_SLOTS_PER_NODE, 256));

export function slotOf(key: number, symbol: number, shift: number): number {
  return (Math.imul(key, 0x9e3779b1) >>> shift) ^ symbol;
}

/** Where a node goes that has found `tries` slots taken: at first next to its home, in the same cache line. */
function laterSlot(home: number, tries: number, shift: number): number {
  return (home ^ Math.imul(tries, Math.imul(tries, tries))) & (slotCount(shift) - 1);
}

/**
 * Fills a table, which is all 0, with the nodes of `trie`. `visit` is told each one's number in `trie`, its slot,
 * and its parent's.
 */
export function fillerOf(
  trie: Trie,
  { memory, start, shift }: HashedTrie,
  visit: (node: number, slot: number, parentSlot: number) => void,
): Filler {
  const { labels } = trie;
  const cells = memory.ints.subarray(start, start + slotCount(shift));
  const symbolCount = firstChild(trie, 1);
  checkData(symbolCount > 0 && symbolCount <= labels.length);
  const maxTries = Math.min(MAX_TRIES, 2 ** (shift - KEY_SHIFT) - 1);
  // So that the children of a damaged trie, which may be anywhere, come to an end.
  let nodesLeft = labels.length;

  /** Returns the child's slot; 0 if it has none. */
  function insert(parentSlot: number, symbol: number): number {
    const home = slotOf(parentSlot, symbol, shift);
    for (let tries = 0, slot = home; tries <= maxTries; slot = laterSlot(home, ++tries, shift)) {
      if (cells[slot] === 0 && slot >= symbolCount) {
        cells[slot] = (parentSlot + (tries << (32 - shift))) << KEY_SHIFT;
        return slot;
      }
      cells[slot] |= OVERFLOWED;
    }
    return 0;
  }

  function add(node: number, slot: number, parentSlot: number, depth: number): void {
    const first = firstChild(trie, node);
    const end = depth > MAX_WORD_LENGTH ? first : firstChild(trie, node + 1);
    cells[slot] |= (labels[node] & ENDS_WORD) | (first < end ? HAS_CHILDREN : 0);
    visit(node, slot, parentSlot);
    for (let child = first; child < end && nodesLeft-- > 0; child++) {
      const childSlot = insert(slot, labels[child] >> 1);
      if (childSlot !== 0) add(child, childSlot, slot, depth + 1);
    }
  }

  return new Filler(symbolCount, (symbol) => symbol > 0 && add(symbol, symbol, 0, 1));
}

export function cellOf({ memory, start }: HashedTrie, node: number): number {
  return memory.ints[start + node];
}

/** The child of `node` that found `home` taken, or 0, in a table in the current memory. */
export function displacedChild(start: number, shift: number, node: number, home: number): number {
  for (let tries = 1; node !== 0 && tries <= MAX_TRIES; tries++) {
    const slot = laterSlot(home, tries, shift);
    const cell = CURRENT.memory.ints[(start + slot) | 0];
    if (cell >>> KEY_SHIFT === node + (tries << (32 - shift))) return slot;
    if (!(cell & OVERFLOWED)) break;
  }
  return 0;
}

/** The child of `node` for `symbol`, or 0, in a table in the current memory. The root has none. */
export function childOf(start: number, shift: number, node: number, symbol: number): number {
  const home = slotOf(node, symbol, shift);
  const cell = CURRENT.memory.ints[(start + home) | 0];
  // By a mask, because whether there is such a child is a coin toss for the branch predictor.
  const ifFound = ((((cell >>> KEY_SHIFT) ^ node) - 1) & (0 - node)) >> 31;
  return cell & OVERFLOWED & ~ifFound ? displacedChild(start, shift, node, home) | 0 : home & ifFound;
}

/** The node that the current run's symbols from `from` to `to` lead to from `node`, or 0. */
export function descend({ start, shift }: HashedTrie, node: number, from: number, to: number): number {
  let found = node;
  for (let at = from; found !== 0 && at < to; at++)
    found = childOf(start, shift, found, CURRENT.run.symbols[at]);
  return found;
}
