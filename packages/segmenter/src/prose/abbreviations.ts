import * as Kind from "./kinds.ts";
import type { Lexicon, Listing } from "./lexicon.ts";
import type { Word } from "./word.ts";

/** The longest word that its shape shows to be an abbreviation. */
const SHORT_WORD = 4;

/** The longest word that its place in the text may show to be one. */
const CLIPPED_WORD = 6;

/** The longest entry that is sought in text without spaces. */
const UNSPACED_ENTRY = 6;

/** "U.S", "Ph.D". */
const DOTTED_LETTERS = /^([^.\d]{1,3}\.)+[^.\d]{1,2}$/;

const BY_SHAPE: Listing = { behaviour: "ambiguous" };

function inAnyCase({ abbreviations }: Lexicon, text: string, word: Word): Listing | undefined {
  const exact = abbreviations.get(text);
  // A lone capital is an initial, whatever its small letter stands for.
  if (exact || !word.hasCapitals || text.length < 2) return exact;
  const lower = text.toLowerCase();
  if (word.hasSmallLetters) return abbreviations.get(lower);
  // "MS" and "CA" may be acronyms.
  const folded = abbreviations.get(lower) ?? abbreviations.get(text[0] + lower.slice(1));
  return folded?.behaviour === "leading" ? { ...folded, behaviour: "ambiguous" } : folded;
}

/** An entry may have a hyphen or a colon in it, and may be written with a space: "c.-à-d.", "z. B." */
function withWordBefore(lexicon: Lexicon, word: Word): Listing | undefined {
  const { around, from, to } = word;
  if (around.is(from - 1, Kind.DASH | Kind.COLON)) {
    const start = around.back(from, Kind.WORD | Kind.DOT | Kind.DASH | Kind.COLON);
    return lexicon.abbreviations.get(around.text.slice(start, to));
  }
  if (!around.follows(from, Kind.DOT)) return undefined;
  const { previous } = word;
  return inAnyCase(lexicon, `${previous.text}.${word.text}`, previous.hasCapitals ? previous : word);
}

function byEnding(
  { abbreviations, compoundEndings }: Lexicon,
  { around, text, to, hasInnerDots }: Word,
): Listing | undefined {
  for (const [ending, listing] of compoundEndings) if (text.endsWith(ending)) return listing;
  // A title may be glued to the one before: "dr.phil."
  const last = hasInnerDots ? abbreviations.get(text.slice(text.lastIndexOf(".") + 1)) : undefined;
  if (last?.behaviour === "leading") return last;
  // Without spaces, any end of the run may be the abbreviation.
  for (let length = around.is(to - 1, Kind.UNSPACED) ? UNSPACED_ENTRY : 0; length > 0; length--) {
    const listing = abbreviations.get(text.slice(-length));
    if (listing) return listing;
  }
  return undefined;
}

/** Whether the word is the end of a longer one: "it's", "km/h", "°C", "Objective-C", but not "J.-P." */
function isFragment(word: Word): boolean {
  const { around, from } = word;
  if (word.length === 1 && word.isCapitalized)
    return (
      around.is(from - 1, Kind.SYMBOL | Kind.ADDRESS) ||
      (around.is(from - 1, Kind.DASH) && around.is(from - 2, Kind.WORD))
    );
  if (word.isLowercase && around.follows(from, Kind.ADDRESS)) return true;
  return around.is(from - 2, Kind.WORD) && !around.is(from - 1, Kind.SPACE | Kind.EDGE | Kind.OPENER);
}

function looksAbbreviated(lexicon: Lexicon, word: Word): boolean {
  if (word.hasInnerDots) return DOTTED_LETTERS.test(word.text);
  if (word.length > SHORT_WORD || word.hasDigits) return false;
  // In a script without capitals, one letter with its marks is a syllable, which may be a verb too.
  if (word.length === 1) return !isFragment(word) && !lexicon.sentenceEndings.find(word);
  return (word.isBareUnspaced || word.lacksVowels) && !isFragment(word);
}

/** What the lists, or else its shape, say of a word before a full stop. */
export function listingOf(lexicon: Lexicon, word: Word): Listing | undefined {
  if (word.isEmpty) return undefined;
  return (
    withWordBefore(lexicon, word) ??
    inAnyCase(lexicon, word.text, word) ??
    byEnding(lexicon, word) ??
    (looksAbbreviated(lexicon, word) ? BY_SHAPE : undefined)
  );
}

export function isAbbreviation(lexicon: Lexicon, word: Word): boolean {
  return (listingOf(lexicon, word)?.behaviour ?? "ordinary") !== "ordinary";
}

/** No list has every abbreviation. Most of the others are short, and have a capital or stop at a consonant. */
export function mayBeClipped(word: Word): boolean {
  if (word.hasDigits || !(word.isCapitalized || word.endsInConsonant)) return false;
  return word.hasInnerDots ? word.isCapitalized : word.length <= CLIPPED_WORD;
}
