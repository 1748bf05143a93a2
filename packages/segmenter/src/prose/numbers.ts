// What a number beside a dot is: an ordinal, a part of a date, or an amount.
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { starterOf } from "./starts.ts";
import type { Word } from "./word.ts";

/** Years have more digits than list numbers and most ordinals. */
export const MAX_DIGITS = 3;

export const isDayOrMonth = (word: Word): boolean => word.isNumber && word.length < MAX_DIGITS;

/** A smaller number before a capital is likelier to be an ordinal: "2. Liga". */
const FIRST_LIKELY_HOUR = 6;
const LAST_HOUR = 24;

export const isLikelyHour = (word: Word): boolean =>
  isDayOrMonth(word) && +word.text >= FIRST_LIKELY_HOUR && +word.text <= LAST_HOUR;

/** The end of "5.3", "2–1" or "10:30". */
function isLastPart(number: Word): boolean {
  const { previous } = number;
  return number.hasInnerDots || (previous.isEmpty && number.around.is(previous.from - 2, Kind.DIGIT));
}

/** Whether the word before a dotted number shows it to be an ordinal, although a capital follows. */
export function isInOrdinalsPlace(lexicon: Lexicon, number: Word): boolean {
  const { previous } = number;
  // Not a year, nor the number of "Nr. 7".
  if ((number.isNumber && number.length > MAX_DIGITS) || isLastPart(number) || previous.isDotted)
    return false;
  if (previous.isEmpty || starterOf(lexicon, previous)) return true;
  // A number after a name or a noun is its label: "Gleis 7". Where nouns have no capital, few ordinals come before one.
  return lexicon.settings.has("capitalized-nouns")
    ? number.isRomanNumeral || !previous.isCapitalized
    : number.isRomanNumeral && !previous.isCapitalized;
}

/** The number that `unit` would measure: that of "5 km", "10 тыс. руб." or "XXI w." */
function amountOf({ previous }: Word): Word | undefined {
  const amount = previous.isDotted && previous.isLowercase ? previous.previous : previous;
  return !amount.isDotted && amount.around.is(amount.to - 1, Kind.DIGIT | Kind.NUMERAL) ? amount : undefined;
}

/**
 * Whether an abbreviation before the word `next` is a unit. One with a capital must be no title after a year, nor an
 * initial in an address such as "12 N. Main Street".
 */
export function isUnit(lexicon: Lexicon, word: Word, next: Word, isListed: boolean): boolean {
  const amount = word.hasInnerDots ? undefined : amountOf(word);
  if (!amount || word.isLowercase) return amount !== undefined;
  // A noun may follow its unit: "3 Std. Anfahrt".
  if (isListed || !amount.isNumber || lexicon.settings.has("capitalized-nouns")) return false;
  const { around, from } = amount;
  const isFraction = around.is(from - 1, Kind.DOT | Kind.COMMA) && around.is(from - 2, Kind.DIGIT);
  return isFraction || (amount.length <= MAX_DIGITS && (word.length > 1 || next.following.isLowercase));
}
