import { checkData, readSections } from "@segmentry/provider";
import { type Alphabet, NEVER_FIRST, readAlphabet } from "./alphabet.ts";
import { type Bounds, readBounds } from "./bounds.ts";
import { type Classifier, EDGE, readClassifier, vote } from "./classifier.ts";
import { findCheapestPath, type Lexicon, readLexicon } from "./dictionary.ts";
import type { Model, Run } from "./run.ts";
import { childOf, type Trie } from "./trie.ts";
import { cutUnknownPieces } from "./unknown-pieces.ts";

// Under `EDGE`, with which no word starts, a lexicon's trie lists its affixes. Their values are these flags.
export const PREFIX = 1;
export const SUFFIX = 2;

/**
 * A lexicon with costs, a boundary classifier, or both. In a payload: the alphabet; as i32, whether there is a
 * lexicon, whether there is a classifier, `scale`, the lexicon's `clusterCost`, `ownWord` and the bounds; then those parts.
 */
export interface Hybrid {
  alphabet: Alphabet;
  /** How many units of cost or weight make a factor of e in likelihood. Only training goes on from it. */
  scale: number;
  /** As in `Model`; 0 for none. */
  ownWord: number;
  bounds: Bounds;
  lexicon: Lexicon | undefined;
  classifier: Classifier | undefined;
}

export function readHybrid(bytes: Uint8Array): Hybrid {
  const next = readSections(bytes);
  const alphabet = readAlphabet(next);
  const settings = next(Int32Array);
  const [hasLexicon, hasClassifier, scale, clusterCost = 0, ownWord = 0] = settings;
  const bounds = readBounds(settings.subarray(5));
  const lexicon = hasLexicon ? readLexicon(next, clusterCost) : undefined;
  const classifier = hasClassifier ? readClassifier(next) : undefined;
  checkData(scale > 0 && (classifier ? classifier.types.length === alphabet.traits.length : !!lexicon));
  return { alphabet, scale, ownWord, bounds, lexicon, classifier };
}

/** Joins each affix on the cheapest path to its neighbour, so that a lexicon needs no derived words. */
function joinAffixes(
  trie: Trie,
  maxLength: number,
  { symbols, links, breaks }: Run,
  from: number,
  to: number,
): void {
  for (let end = to, wordEnd = to, nextFlags = 0; end > from; end = links[end]) {
    const start = links[end];
    let node = EDGE;
    for (let at = start; node && at < end; at++) node = childOf(trie, node, symbols[at]);
    const flags = trie.labels[node] & 1 && trie.values[node];
    const joins = (flags & PREFIX || nextFlags & SUFFIX) && end < to;
    if (joins && (maxLength === 0 || wordEnd - start <= maxLength)) breaks[end] = 0;
    else wordEnd = end;
    nextFlags = flags;
  }
}

function findBreaks(
  { alphabet, bounds, lexicon, classifier }: Hybrid,
  run: Run,
  from: number,
  to: number,
): void {
  const { traits } = alphabet;
  const { symbols, votes, breaks } = run;
  if (classifier) vote(classifier, symbols, from, to, votes);
  else votes.fill(0, from, to);
  if (lexicon) {
    votes[to] = 0;
    findCheapestPath(lexicon, bounds, traits, run, from, to, true);
    joinAffixes(lexicon.trie, bounds.maxLength, run, from, to);
  } else {
    // By the sign bit, because a branch on each vote is a coin toss. NEVER_FIRST is bit 0.
    for (let at = from; at < to; at++)
      breaks[at] = (-votes[at] >>> 31) & ~(traits[symbols[at]] & NEVER_FIRST);
    if (classifier && bounds.maxLength) cutUnknownPieces({ traits, classifier, bounds }, run, from, to);
  }
}

export function decodeHybrid(bytes: Uint8Array): Model {
  const hybrid = readHybrid(bytes);
  const { alphabet, ownWord } = hybrid;
  return { alphabet, ownWord, findBreaks: (run, from, to) => findBreaks(hybrid, run, from, to) };
}
