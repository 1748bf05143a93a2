import type { Bounds } from "@segmentry/segmenter/models/bounds";
import type { HybridWeights } from "../models/hybrid.ts";
import type { Script } from "../models/scripts.ts";
import type { Settings } from "./settings.ts";

/** What a model is made from. */
export interface Recipe {
  script: Script;
  /** With `|` between words. */
  lines: readonly string[];
  /** The most bytes that the model file may take. */
  maxSize: number;
  /** The model to go on from. */
  base?: HybridWeights | undefined;
  /** Words beside those of the lines, with counts. */
  words?: ReadonlyMap<string, number> | undefined;
  /** Words of a lexicon that always join the next word, and those that join the one before. */
  prefixes?: readonly string[] | undefined;
  suffixes?: readonly string[] | undefined;
  /** Characters that read as others do, such as Traditional as Simplified. */
  folds?: ReadonlyMap<string, string> | undefined;
  /** Sets of characters, in place of the script's own types. Two take 64 rows, six 512, and fourteen 4,096. */
  types?: string[] | undefined;
  /** Limits on unknown words, in logits. */
  bounds?: Bounds | undefined;
  settings?: Partial<Settings> | undefined;
  onStep?: ((step: string) => void) | undefined;
}
