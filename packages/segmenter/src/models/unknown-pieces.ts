// A classifier decides each position by itself, so where it knows none of the words it may vote for no break at all.
import { ALONE, GROUPS, NEVER_FIRST } from "./alphabet.ts";
import type { Bounds } from "./bounds.ts";
import { type Classifier, isKnown } from "./classifier.ts";
import type { Run } from "./run.ts";

export interface BoundedClassifier {
  /** By symbol. */
  traits: Uint8Array;
  classifier: Classifier;
  bounds: Bounds;
}

/** The position between `start` and `end` with the best vote, the last of equals; `end` if no word may start there. */
function bestCut(traits: Uint8Array, { symbols, votes }: Run, start: number, end: number): number {
  let best = end;
  for (let at = start + 1; at < end; at++)
    if (!(traits[symbols[at]] & NEVER_FIRST) && (best === end || votes[at] >= votes[best])) best = at;
  return best;
}

function isInDoubt(model: BoundedClassifier, symbols: Uint16Array, start: number, end: number): boolean {
  const { traits, classifier, bounds } = model;
  if (bounds.doubtLength === 0 || end - start < bounds.doubtLength) return false;
  let nameCharacters = 0;
  for (let at = start; at < end; at++) {
    if (traits[symbols[at]] & (ALONE | GROUPS)) return false;
    nameCharacters += (bounds.nameTypes >> classifier.types[symbols[at]]) & 1;
  }
  return 2 * nameCharacters < end - start && !isKnown(classifier, symbols, start, end);
}

function cutWhileInDoubt(model: BoundedClassifier, run: Run, start: number, end: number): void {
  if (!isInDoubt(model, run.symbols, start, end)) return;
  const cut = bestCut(model.traits, run, start, end);
  if (cut === end || run.votes[cut] <= model.bounds.doubtVote) return;
  run.breaks[cut] = 1;
  cutWhileInDoubt(model, run, start, cut);
  cutWhileInDoubt(model, run, cut, end);
}

function cutPiece(model: BoundedClassifier, run: Run, from: number, end: number): void {
  const { maxLength } = model.bounds;
  let start = from;
  while (end - start > maxLength && !isKnown(model.classifier, run.symbols, start, end)) {
    const limit = start + maxLength + 1;
    const cut = bestCut(model.traits, run, start, limit);
    if (cut < limit) {
      run.breaks[cut] = 1;
      cutWhileInDoubt(model, run, start, cut);
    }
    start = Math.min(cut, limit - 1);
  }
  cutWhileInDoubt(model, run, start, end);
}

/** Adds breaks inside the pieces between `run.breaks` that are too long, or in doubt. Needs a `maxLength`. */
export function cutUnknownPieces(model: BoundedClassifier, run: Run, from: number, to: number): void {
  const { breaks } = run;
  const shortest = model.bounds.doubtLength || model.bounds.maxLength;
  let start = from;
  for (let at = from + 1; at < to; at++) {
    // By a mask, so that the only branch is seldom taken: most pieces are short.
    const length = (at - start) & -breaks[at];
    if (length >= shortest) cutPiece(model, run, start, at);
    start += length;
  }
  if (to - start >= shortest) cutPiece(model, run, start, to);
}
