import type { Classifier } from "./classifier.ts";
import { createDenseVoter, voteDensely } from "./dense-voter.ts";
import { createVoter, vote } from "./voter.ts";

/** Sets the current run's `votes` strictly between `from` and `to`; above 0 is for a break. Spoils both ends. */
export type Voting = (from: number, to: number) => void;

/** In the fastest layout that the classifier fits. */
export function createVoting(classifier: Classifier): Voting {
  const dense = createDenseVoter(classifier);
  if (dense) return (from, to) => voteDensely(dense, from, to);
  const voter = createVoter(classifier);
  return (from, to) => vote(voter, from, to);
}
