import type { Bounds } from "@segmentry/segmenter/models/bounds";
import type { Script } from "./scripts.ts";

const NO_BOUNDS: Bounds = {
  maxLength: 0,
  freeClusters: 0,
  growth: 0,
  doubtLength: 0,
  doubtVote: 0,
  nameTypes: 0,
};

/** What a hybrid model of each script has unless its recipe says otherwise. Costs and votes are in logits. */
export const HYBRID_BOUNDS: Record<Script, Bounds> = {
  // `nameTypes` depends on the model's own types of character.
  cj: { ...NO_BOUNDS, maxLength: 20, doubtLength: 3, doubtVote: -2 },
  thai: { ...NO_BOUNDS, maxLength: 32, freeClusters: 4, growth: 1 },
  lao: { ...NO_BOUNDS, maxLength: 32, freeClusters: 1, growth: 1.5 },
  khmer: { ...NO_BOUNDS, maxLength: 32, freeClusters: 2, growth: 1 },
  burmese: { ...NO_BOUNDS, maxLength: 32, freeClusters: 1, growth: 1 },
};

/** Of a built-in dictionary, in the units of its costs. Most names have four clusters or fewer. */
export function dictionaryBounds(script: Script): Bounds {
  return { ...NO_BOUNDS, maxLength: HYBRID_BOUNDS[script].maxLength, freeClusters: 4, growth: 30 };
}

/** Of a built-in LSTM. */
export function lstmBounds(script: Script): Bounds {
  return { ...NO_BOUNDS, maxLength: HYBRID_BOUNDS[script].maxLength };
}

/** In the order of a payload. */
export function boundsValues(bounds: Bounds): number[] {
  const { maxLength, freeClusters, growth, doubtLength, doubtVote, nameTypes } = bounds;
  return [maxLength, freeClusters, growth, doubtLength, doubtVote, nameTypes].map(Math.round);
}
