// A classifier decides each position by itself, so where it knows none of the words it may vote for no break at all.
import { ALONE, GROUPS, NEVER_FIRST } from "./alphabet.ts";
import type { Bounds } from "./bounds.ts";
import { CURRENT } from "./memory.ts";
import { isKnown, type Voter, vote } from "./voter.ts";

export interface BoundedVoter {
  /** By symbol. */
  traits: Uint8Array;
  voter: Voter;
  bounds: Bounds;
}

/** The position between `start` and `end` with the best vote, the last of equals; `end` if no word may start there. */
function bestCut(traits: Uint8Array, start: number, end: number): number {
  const { symbols, votes } = CURRENT.run;
  let best = end;
  for (let at = start + 1; at < end; at++)
    if (!(traits[symbols[at]] & NEVER_FIRST) && (best === end || votes[at] >= votes[best])) best = at;
  return best;
}

function isInDoubt(model: BoundedVoter, symbols: Uint16Array, start: number, end: number): boolean {
  const { traits, voter, bounds } = model;
  if (bounds.doubtLength === 0 || end - start < bounds.doubtLength) return false;
  let nameCharacters = 0;
  for (let at = start; at < end; at++) {
    if (traits[symbols[at]] & (ALONE | GROUPS)) return false;
    nameCharacters += (bounds.nameTypes >> CURRENT.memory.bytes[voter.typesStart + symbols[at]]) & 1;
  }
  return 2 * nameCharacters < end - start && !isKnown(voter, start, end);
}

function cutWhileInDoubt(model: BoundedVoter, start: number, end: number): void {
  if (!isInDoubt(model, CURRENT.run.symbols, start, end)) return;
  const cut = bestCut(model.traits, start, end);
  if (cut === end || CURRENT.run.votes[cut] <= model.bounds.doubtVote) return;
  CURRENT.run.breaks[cut] = 1;
  cutWhileInDoubt(model, start, cut);
  cutWhileInDoubt(model, cut, end);
}

function cutPiece(model: BoundedVoter, from: number, end: number): void {
  const { maxLength } = model.bounds;
  let start = from;
  while (end - start > maxLength && !isKnown(model.voter, start, end)) {
    const limit = start + maxLength + 1;
    const cut = bestCut(model.traits, start, limit);
    if (cut < limit) {
      CURRENT.run.breaks[cut] = 1;
      cutWhileInDoubt(model, start, cut);
    }
    start = Math.min(cut, limit - 1);
  }
  cutWhileInDoubt(model, start, end);
}

/** Sets the current run's `breaks` where the votes are for one, then inside the pieces that are too long or in doubt. */
export function breakByVotes(model: BoundedVoter, from: number, to: number): void {
  const { traits, bounds } = model;
  const { symbols, votes, breaks } = CURRENT.run;
  const shortest = (bounds.maxLength ? bounds.doubtLength || bounds.maxLength : to + 1) | 0;
  vote(model.voter, from, to);
  let start = from | 0;
  for (let at = (from + 1) | 0; at < to; at++) {
    // By the sign bit, because a branch on each vote is a coin toss. NEVER_FIRST is bit 0.
    const isBreak = ((0 - votes[at]) >>> 31) & ~(traits[symbols[at]] & NEVER_FIRST);
    breaks[at] = isBreak;
    const length = Math.imul(at - start, isBreak);
    if (length >= shortest) cutPiece(model, start, at);
    start = (start + length) | 0;
  }
  if (to - start >= shortest) cutPiece(model, start, to);
}
