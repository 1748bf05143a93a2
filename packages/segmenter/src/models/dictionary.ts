import { checkData, readSections } from "@segmentry/provider";
import { ALONE, CLOSES_SYLLABLE, GROUPS, NEVER_FIRST, NEVER_LAST, readAlphabet } from "./alphabet.ts";
import { type Bounds, readBounds } from "./bounds.ts";
import type { Model, Run } from "./run.ts";
import { childOf, MAX_WORD_LENGTH, readTrie, type Trie } from "./trie.ts";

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
  checkData(settings.length > 3 && settings.every((setting) => setting >= 0));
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

/** The payload is an alphabet and a lexicon. */
export function decodeDictionary(bytes: Uint8Array): Model {
  const next = readSections(bytes);
  const alphabet = readAlphabet(next);
  const lexicon = readLexicon(next, 0);
  const bounds = readBounds(new Int32Array(0));
  return {
    alphabet,
    findBreaks: (run, from, to) => findCheapestPath(lexicon, bounds, alphabet.traits, run, from, to, false),
  };
}

/** The score of a position where no word may start or end: no path is cheaper. */
export const CLOSED = -Infinity;

/** Leaves in `scores` Infinity where a word may start or end, and `CLOSED` elsewhere. */
export function openPositions(traits: Uint8Array, run: Run, from: number, to: number): void {
  const { symbols, scores, breaks } = run;
  for (let at = from, previous = 0, letter = from; at < to; at++) {
    const trait = traits[symbols[at]];
    scores[at] = (trait & NEVER_FIRST) | (previous & NEVER_LAST) ? CLOSED : Infinity;
    if (!(trait & NEVER_FIRST)) letter = at;
    // The letter may carry one other mark.
    if (trait & CLOSES_SYLLABLE && at - letter < 3) scores[letter] = CLOSED;
    breaks[at] = 0;
    previous = trait;
  }
  scores[from] = 0;
  scores[to] = Infinity;
}

/** Takes a word if it gives the cheapest path to its end so far. */
function offer(scores: Float64Array, links: Int32Array, start: number, end: number, score: number): boolean {
  if (score >= scores[end]) return false;
  scores[end] = score;
  links[end] = start;
  return true;
}

/**
 * `scores` holds the least cost up to each position, and `links` where the last word on that path starts.
 * In a hybrid model, a break lowers the cost by its `run.votes`, and no known word starts where a path has already
 * gone further for less: that saves a tenth of the time, for 0.02 of F1.
 */
export function findCheapestPath(
  lexicon: Lexicon,
  { maxLength, freeClusters, growth }: Bounds,
  traits: Uint8Array,
  run: Run,
  from: number,
  to: number,
  isHybrid: boolean,
): void {
  const { unknownCost, symbolCost, clusterCost, wordCost, groupCosts, trie } = lexicon;
  const { labels, values: costs } = trie;
  const { symbols, scores, links, votes, breaks } = run;
  openPositions(traits, run, from, to);

  let unknown = Infinity;
  let unknownStart = from;
  let clusters = 0;
  let lastKind = 0;
  let furthest = from;
  for (let start = from, next = from; start < to; start = next) {
    const score = scores[start] - (isHybrid ? votes[start] : 0);
    const first = symbols[start];
    do next++;
    while (scores[next] === CLOSED);

    const isOvertaken = isHybrid && furthest > start && scores[furthest] - votes[furthest] < score;
    const limit = Math.min(start + MAX_WORD_LENGTH, to);
    for (
      let node = isOvertaken ? 0 : first, end = start + 1;
      node;
      node = childOf(trie, node, symbols[end++])
    ) {
      if (
        labels[node] & 1 &&
        offer(scores, links, start, end, score + (node < costs.length ? costs[node] : wordCost))
      )
        furthest = Math.max(furthest, end);
      if (end >= limit) break;
    }

    // An unknown word goes on through clusters of one kind, unless starting a new one here is cheaper.
    const kind = traits[first] & (GROUPS | ALONE);
    unknown += growth * Math.max(++clusters - freeClusters, 0);
    const isTooLong = maxLength > 0 && next - unknownStart > maxLength;
    if (kind !== lastKind || kind === ALONE || isTooLong || score + unknownCost <= unknown) {
      clusters = 1;
      unknown = score + unknownCost;
      unknownStart = start;
    }
    unknown += clusterCost + symbolCost * (next - start);
    offer(scores, links, unknownStart, next, unknown);

    if (kind & ~lastKind & GROUPS) {
      let end = start;
      while (end < to && traits[symbols[end]] & GROUPS) end++;
      if (end - start <= groupCosts.length)
        offer(scores, links, start, end, score + groupCosts[end - start - 1]);
    }
    lastKind = kind;
  }

  for (let at = to; at > from; breaks[at] = 1) at = links[at];
}
