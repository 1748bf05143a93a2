import type { Recipe } from "@segmentry/datagen/train/recipe";
import type { Bounds } from "@segmentry/segmenter/models/bounds";

/** What a built-in model is made from. */
export interface Ingredients extends Omit<Recipe, "script" | "bounds"> {
  /** The limits on unknown words that differ from the usual ones of the script. */
  bounds?: Partial<Bounds>;
}
