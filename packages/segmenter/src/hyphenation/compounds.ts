import { charCodeAt } from "../text.ts";
import { isInAddress } from "./addresses.ts";
import type { HyphenationData } from "./data.ts";
import { HYPHEN, IN_WORD, LETTER, REPEATS_HYPHEN, REPEATS_ONLY_BEFORE_SMALL, SMALL } from "./layout.ts";

/** Whether a line that ends at `end` ends with the hyphen of a compound, and the language repeats it on the next. */
export function repeatsHyphen({ conventions, traits }: HyphenationData, text: string, end: number): boolean {
  if (!(conventions & REPEATS_HYPHEN)) return false;
  const has = (at: number, trait: number) => (traits[charCodeAt(text, at)] & trait) !== 0;
  return (
    has(end - 2, IN_WORD) &&
    has(end - 1, HYPHEN) &&
    has(end, conventions & REPEATS_ONLY_BEFORE_SMALL ? SMALL : LETTER) &&
    !isInAddress({ text, atStart: true, atEnd: true }, end - 1, end, traits)
  );
}
