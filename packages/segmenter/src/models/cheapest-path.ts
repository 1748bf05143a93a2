// The hot loops here choose by masks wherever a branch would be a coin toss, and mark integers with `| 0`, without
// which V8 takes `Math.min` and the like through floating point.
import { ALONE, closePositions, GROUPS } from "./alphabet.ts";
import type { Bounds } from "./bounds.ts";
import type { Filler } from "./filler.ts";
import {
  displacedChild,
  ENDS_WORD,
  fillerOf,
  HAS_CHILDREN,
  type HashedTrie,
  KEY_SHIFT,
  OVERFLOWED,
  shiftFor,
  slotCount,
  slotOf,
} from "./hashed-trie.ts";
import type { Lexicon } from "./lexicon.ts";
import { ifNegative } from "./masks.ts";
import { allocate, CURRENT, useMemory } from "./memory.ts";
import { MAX_WORD_LENGTH } from "./trie.ts";

/** A `Lexicon`, laid out for speed, with the rest of what a search needs. */
export interface PathFinder {
  lexicon: Lexicon;
  bounds: Bounds;
  /** By symbol. */
  traits: Uint8Array;
  /** Whether any symbol has `GROUPS` or `ALONE`. */
  hasKinds: boolean;
  trie: HashedTrie;
  filler: Filler;
  /** From here in the trie's `memory.bytes`, by node: a word's cost, or an affix's flags. */
  valuesStart: number;
}

export function createPathFinder(lexicon: Lexicon, bounds: Bounds, traits: Uint8Array): PathFinder {
  const shift = shiftFor(lexicon.trie);
  const size = slotCount(shift);
  const [memory, start] = allocate(size + (size >> 2));
  const trie = { memory, start, shift };
  const valuesStart = 4 * (start + size);
  const values = memory.bytes.subarray(valuesStart, valuesStart + size);
  const stored = lexicon.trie.values;
  const filler = fillerOf(lexicon.trie, trie, (node, slot) => {
    values[slot] = node < stored.length ? stored[node] : lexicon.wordCost;
  });
  return {
    lexicon,
    bounds,
    traits,
    hasKinds: traits.some((trait) => trait & (GROUPS | ALONE)),
    trie,
    filler,
    valuesStart,
  };
}

// The run's `offers` start as `closePositions` leaves them.
const NO_OFFER = 0;
const CLOSED = 1;
// An offer is a path to a position that ends in a known word: `(cost << LENGTH_BITS) - the word's length`. The
// least of two is the cheaper, or of equals the one with the longer word.
const LENGTH_BITS = 7;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;
/** Costs start here, and go back here when they have drifted by `MAX_DRIFT`, so that any offer is negative. */
const BASE_COST = -(1 << 22);
const MAX_DRIFT = 1 << 20;

const costOf = (offer: number): number => (offer + LENGTH_MASK) >> LENGTH_BITS;

/** Offers the words that start at `start`, where a path costs `cost`. Returns the end of the longest, or 0. */
function offerWords(finder: PathFinder, start: number, to: number, cost: number): number {
  const { ints, bytes } = CURRENT.memory;
  const { symbols, offers } = CURRENT.run;
  const shift = finder.trie.shift | 0;
  const cellsStart = finder.trie.start | 0;
  const valuesStart = finder.valuesStart | 0;
  const limit = Math.min((start + MAX_WORD_LENGTH) | 0, to | 0);
  const base = ((cost << LENGTH_BITS) + start) | 0;
  let longest = 0;
  let node = symbols[start];
  if (node === 0) return 0;
  for (let cell = ints[(cellsStart + node) | 0], end = (start + 1) | 0; ; end = (end + 1) | 0) {
    if (cell & ENDS_WORD && offers[end] !== CLOSED) {
      const saving = (base + (bytes[(valuesStart + node) | 0] << LENGTH_BITS) - end - offers[end]) | 0;
      offers[end] += saving & (saving >> 31);
      longest = end;
    }
    if (end >= limit || !(cell & HAS_CHILDREN)) return longest;
    // The first try of `childOf`, with branches, because a miss ends the loop in any case.
    const slot = slotOf(node, symbols[end], shift);
    cell = ints[(cellsStart + slot) | 0];
    if (cell >>> KEY_SHIFT === node) node = slot;
    else {
      if (!(cell & OVERFLOWED)) return longest;
      node = displacedChild(cellsStart, shift, node, slot) | 0;
      if (node === 0) return longest;
      cell = ints[(cellsStart + node) | 0];
    }
  }
}

/** Offers the whole stretch of grouping symbols that starts at `start`. */
function offerGroup({ lexicon, traits }: PathFinder, start: number, to: number, cost: number): void {
  const { symbols, offers } = CURRENT.run;
  let end = start;
  while (end < to && traits[symbols[end]] & GROUPS) end++;
  const length = end - start;
  if (length > lexicon.groupCosts.length || offers[end] === CLOSED) return;
  offers[end] = Math.min(offers[end], ((cost + lexicon.groupCosts[length - 1]) << LENGTH_BITS) - length);
}

/** Takes `cost` off the offers that lie past `start`. */
function lowerOffers(start: number, to: number, cost: number): void {
  const { offers } = CURRENT.run;
  for (let at = start + 1; at <= Math.min(start + MAX_WORD_LENGTH, to); at++)
    if (offers[at] < NO_OFFER) offers[at] -= cost << LENGTH_BITS;
}

/** Sets the run's `links`: at each open position, where the last word of the cheapest path to it starts. */
function link(finder: PathFinder, from: number, to: number, isHybrid: boolean): void {
  const { traits, lexicon, bounds } = finder;
  const { symbols, offers, links, votes } = CURRENT.run;
  const [unknownCost, symbolCost, clusterCost] = [
    lexicon.unknownCost | 0,
    lexicon.symbolCost | 0,
    lexicon.clusterCost | 0,
  ];
  const [maxLength, freeClusters, growth] = [
    (bounds.maxLength || to) | 0,
    bounds.freeClusters | 0,
    bounds.growth | 0,
  ];
  const hasKinds = finder.hasKinds === true;
  const hasVotes = isHybrid === true;
  // The cheapest path to `start`, and the cheapest that is inside an unknown word there.
  let cost = BASE_COST;
  let unknown = 0;
  // Negative if the first of those ends in an unknown word.
  let isUnknown = 0;
  let unknownStart = from | 0;
  let clusters = 0;
  let lastKind = 0;
  let furthest = from | 0;
  for (let start = from | 0, next = start; start < to; start = next) {
    do next = (next + 1) | 0;
    while (offers[next] === CLOSED);
    const drift = (cost - BASE_COST) | 0;
    if (drift > MAX_DRIFT || drift < -MAX_DRIFT) {
      lowerOffers(start, to, drift);
      unknown = (unknown - drift) | 0;
      cost = BASE_COST;
    }

    let isOvertaken = 0;
    if (hasVotes) {
      cost = (cost - votes[start]) | 0;
      isOvertaken = ((start - furthest) & (costOf(offers[furthest]) - votes[furthest] - cost)) >> 31;
    }
    if (isOvertaken === 0) {
      const longest = offerWords(finder, start, to, cost) | 0;
      furthest = ifNegative(furthest - longest, longest, furthest);
    }

    // An unknown word goes on through clusters of one kind, unless starting a new one here costs no more.
    const excess = (clusters + 1 - freeClusters) | 0;
    const grown = (unknown + Math.imul(growth, ifNegative(excess, 0, excess))) | 0;
    // Growth lets known words win. Without votes, a cut between two unknown words would be a guess that shreds a name.
    const rival = hasVotes ? grown : ifNegative(isUnknown, unknown, grown);
    let goesOn = (rival - cost - unknownCost) & (next - unknownStart - maxLength - 1);
    if (hasKinds) {
      const kind = traits[symbols[start]] & (GROUPS | ALONE);
      if (kind !== lastKind || kind === ALONE) goesOn = 0;
      if (kind & ~lastKind & GROUPS) offerGroup(finder, start, to, cost);
      lastKind = kind;
    }
    unknown =
      (ifNegative(goesOn, grown, cost + unknownCost) + clusterCost + Math.imul(symbolCost, next - start)) | 0;
    unknownStart = ifNegative(goesOn, unknownStart, start);
    clusters = (ifNegative(goesOn, clusters, 0) + 1) | 0;

    const offer = offers[next];
    isUnknown = (unknown - costOf(offer)) | ~offer;
    cost = ifNegative(isUnknown, unknown, costOf(offer));
    links[next] = ifNegative(isUnknown, unknownStart, next - ((0 - offer) & LENGTH_MASK));
  }
}

/**
 * Sets the run's `breaks` along the cheapest path, and its `links` to where the word that ends at each starts.
 * In a hybrid model, a break lowers the cost by its `votes`, and no known word starts where a path has already
 * gone further for less: that saves a tenth of the time, for 0.02 of F1.
 */
export function findCheapestPath(finder: PathFinder, from: number, to: number, isHybrid: boolean): void {
  const { symbols, offers, links, votes, breaks } = CURRENT.run;
  finder.filler.prepare(from, to);
  useMemory(finder.trie.memory);
  closePositions(finder.traits, symbols, from, to, offers);
  votes[from] = 0;
  votes[to] = 0;
  link(finder, from, to, isHybrid);
  for (let at = from | 0; at < to; at++) breaks[at] = 0;
  for (let at = to | 0; at > from; breaks[at] = 1) at = links[at];
}
