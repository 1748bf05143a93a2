import { checkData } from "@segmentry/provider";

/**
 * What keeps a word that a model does not know from swallowing its neighbours. In a payload, these are i32 in this
 * order. Payloads of 0.1 and 0.2 have none, which reads as zeros and bounds nothing.
 */
export interface Bounds {
  /** In symbols: the longest word that the model makes up, of unknown letters or with affixes. 0 for no limit. */
  maxLength: number;

  // With a lexicon.

  /** Each cluster of an unknown word past this many costs `growth` more than the one before. */
  freeClusters: number;
  growth: number;

  // With a classifier alone.

  /** An unknown piece of this many ideographs or more is in doubt. 0 for none. */
  doubtLength: number;
  /** A piece in doubt is cut at its best vote, if that is above this. */
  doubtVote: number;
  /** A bit for each type of character that spells names or numbers. A piece that is half of those is not in doubt. */
  nameTypes: number;
}

export function readBounds(values: Int32Array): Bounds {
  const [maxLength = 0, freeClusters = 0, growth = 0, doubtLength = 0, doubtVote = 0, nameTypes = 0] = values;
  checkData([maxLength, freeClusters, growth, doubtLength].every((value) => value >= 0 && value < 256));
  return { maxLength, freeClusters, growth, doubtLength, doubtVote, nameTypes };
}
