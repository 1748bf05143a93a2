import { checkData, readSections } from "@segmentry/provider";
import { type Alphabet, readAlphabet } from "./alphabet.ts";
import { type Bounds, readBounds } from "./bounds.ts";
import { breakByVotes } from "./break-by-votes.ts";
import { createPathFinder, findCheapestPath, type PathFinder } from "./cheapest-path.ts";
import { type Classifier, EDGE, readClassifier } from "./classifier.ts";
import { cellOf, descend, ENDS_WORD, HAS_CHILDREN } from "./hashed-trie.ts";
import { type Lexicon, readLexicon } from "./lexicon.ts";
import { CURRENT, useRun } from "./memory.ts";
import type { Model } from "./run.ts";
import { createVoter } from "./voter.ts";
import { createVoting } from "./voting.ts";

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
function joinAffixes({ trie, valuesStart, bounds }: PathFinder, from: number, to: number): void {
  const { links, breaks } = CURRENT.run;
  const maxLength = bounds.maxLength || to;
  for (let end = to, wordEnd = to, nextFlags = 0; end > from; end = links[end]) {
    const start = links[end];
    const node = descend(trie, EDGE, start, end);
    const flags = node && cellOf(trie, node) & ENDS_WORD && CURRENT.memory.bytes[valuesStart + node];
    const joins = (flags & PREFIX || nextFlags & SUFFIX) && end < to;
    if (joins && wordEnd - start <= maxLength) breaks[end] = 0;
    else wordEnd = end;
    nextFlags = flags;
  }
}

function clearVotes(from: number, to: number): void {
  const { votes } = CURRENT.run;
  // `fill` takes longer to call than this takes on a typical run.
  for (let at = from; at < to; at++) votes[at] = 0;
}

function lexiconSearch({ alphabet, bounds, classifier }: Hybrid, lexicon: Lexicon): Model["findBreaks"] {
  const finder = createPathFinder(lexicon, bounds, alphabet.traits);
  const vote = classifier ? createVoting(classifier) : clearVotes;
  const hasAffixes = (cellOf(finder.trie, EDGE) & HAS_CHILDREN) > 0;
  return (run, from, to) => {
    useRun(run);
    vote(from, to);
    findCheapestPath(finder, from, to, true);
    if (hasAffixes) joinAffixes(finder, from, to);
  };
}

function classifierSearch({ alphabet, bounds }: Hybrid, classifier: Classifier): Model["findBreaks"] {
  const model = { traits: alphabet.traits, voter: createVoter(classifier), bounds };
  return (run, from, to) => {
    useRun(run);
    breakByVotes(model, from, to);
  };
}

export function decodeHybrid(bytes: Uint8Array): Model {
  const hybrid = readHybrid(bytes);
  const { alphabet, ownWord, lexicon, classifier } = hybrid;
  const findBreaks = lexicon
    ? lexiconSearch(hybrid, lexicon)
    : classifierSearch(hybrid, classifier as Classifier);
  return { alphabet, ownWord, findBreaks };
}
