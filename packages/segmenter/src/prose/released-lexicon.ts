import { checkData } from "@segmentry/provider";
import { AFFIX_MARK } from "./word-list.ts";

// The payloads of release 0.2 have two sections. The first has whether ordinals are dotted, the length of a clipped
// word, and the alphabet. The second has eight lines of words. No entry says that it is a stem or an ending: that
// followed from its list and its script.

/** A label noun could have an ending of this many letters. */
const LONGEST_LABEL_SUFFIX = 2;
const CLIPPED_LENGTH_WITH_SHORT_WORDS = 2;
/** The only starters that were stems are Japanese, and no other starter is past this code unit. */
const FIRST_KANA = 0x3040;

const asStem = (word: string) => word + AFFIX_MARK;
const isCased = (word: string) => word.toUpperCase() !== word;

/** The lists that such a payload stands for, and how many letters may follow a label noun. */
export function releasedLists([dottedOrdinals, clippedLength]: Uint16Array, lines: string[][]) {
  const [ordinary, closing, ambiguous, leading, starters, ordinalNouns, labelNouns, speechTags] = lines;
  checkData(speechTags);
  const lists = {
    ordinary,
    closing,
    numbering: [],
    ambiguous,
    leading,
    starters: starters.map((word) => (word.charCodeAt(0) >= FIRST_KANA ? asStem(word) : word)),
    "ordinal nouns": ordinalNouns.map((word) => word.toLowerCase()),
    "label nouns": labelNouns.map(asStem),
    "speech tags": speechTags.flatMap((tag) =>
      isCased(tag) ? asStem(tag) : [asStem(tag), AFFIX_MARK + tag],
    ),
    "hour words": [],
    "sentence endings": [],
    particles: [],
    settings: [
      ...(dottedOrdinals ? ["dotted-ordinals"] : []),
      // Only capitalized nouns were listed.
      ...(ordinalNouns.length > 0 ? ["capitalized-nouns"] : []),
      ...(clippedLength === CLIPPED_LENGTH_WITH_SHORT_WORDS ? ["short-words"] : []),
      // An ellipsis ended no sentence in a script without capitals, unless a starter followed.
      "verb-final",
    ],
  };
  return [lists, LONGEST_LABEL_SUFFIX] as const;
}
