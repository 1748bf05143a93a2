// References to books, laws and cases, whose abbreviations no list can hold: "9 Vet. App. 212", "Matt. 6:3".
import { mayBeClipped } from "./abbreviations.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { MAX_DIGITS } from "./numbers.ts";
import { starterOf } from "./starts.ts";
import type { Word } from "./word.ts";

/** The most words of a source's name that may follow a possible end: "Cal. ¦Health Code Ann. § 5". */
const NAME_WORDS = 4;

/** The longest abbreviated name of a book before its chapter and verse. */
const BOOK_LENGTH = 5;

const isClippedName = (word: Word) => word.isCapitalized && word.isDotted && mayBeClipped(word);

/** "§ 5" or "¶¶ 2-3". */
function isSection({ around, from }: Word): boolean {
  const number = around.forward(from, Kind.REFERENCE_MARK | Kind.SPACE);
  return around.is(from, Kind.REFERENCE_MARK) && around.is(number, Kind.DIGIT | Kind.NUMERAL);
}

/** Whether the word is a number that counts nothing. One that starts a sentence has a word after it. */
function isPage({ around, from, hasDigits }: Word): boolean {
  if (!hasDigits) return false;
  const end = around.forward(from, Kind.WORD | Kind.DOT | Kind.COMMA | Kind.COLON | Kind.DASH);
  const next = around.forward(end, Kind.SPACE);
  return (
    !around.is(end - 1, Kind.WORD) || around.is(next, Kind.DIGIT | Kind.BRACKET | Kind.QUERY | Kind.EDGE)
  );
}

/** "12 Wall. 457 and": a number that starts a sentence has a noun after it more often than such a word. */
function isPageInsideClause(lexicon: Lexicon, name: Word, page: Word): boolean {
  const volume = name.previous;
  if (!volume.isNumber || volume.length > MAX_DIGITS || !page.isNumber || page.isDotted) return false;
  const next = page.following;
  return next.isLowercase && !lexicon.settings.has("capitalized-nouns") && !!starterOf(lexicon, next);
}

/** "Matt. 6:3". */
function isVerse(book: Word, { around, to, isNumber }: Word): boolean {
  return isNumber && book.length <= BOOK_LENGTH && around.is(to, Kind.COLON) && around.is(to + 1, Kind.DIGIT);
}

/** The first of the clipped names that run up to `word`. */
function firstOfRun(word: Word): Word {
  let first = word;
  while (isClippedName(first.previous)) first = first.previous;
  return first;
}

/** Whether the number of a volume comes before the name that starts at `first`, or at the whole word before it. */
function followsVolume({ previous }: Word): boolean {
  const volume = previous.isTitleCase && !previous.isDotted ? previous.previous : previous;
  return volume.isNumber && !volume.isDotted;
}

/** The capitalized words after `word` that could go on with its name, and the word after those. */
function readOn(lexicon: Lexicon, word: Word): [rest: Word[], place: Word] {
  const rest: Word[] = [];
  let next = word.following;
  while (rest.length < NAME_WORDS && next.isCapitalized && !next.hasDigits && !starterOf(lexicon, next)) {
    rest.push(next);
    next = next.following;
  }
  return [rest, next];
}

/** Whether the dotted word is part of the name of a source that a number or a section follows. */
export function isInCitation(lexicon: Lexicon, word: Word): boolean {
  if (!isClippedName(word)) return false;
  const [rest, place] = readOn(lexicon, word);
  // Only a number, a section or a word such as "at" goes on from a source's name.
  if (!place.hasDigits && !place.isLowercase && !isSection(place)) return false;
  const first = firstOfRun(word);
  const isFirst = first === word;
  // Where nouns have capitals, one short word is no sign, and many sentences start "§ 5" or "Gemäß § 5".
  const isLoneNoun = isFirst && !rest.some(isClippedName) && lexicon.settings.has("capitalized-nouns");
  if (isLoneNoun && isSection(place)) return false;

  if (rest.length === 0) {
    if (isSection(place) || (place.hasDigits && !isFirst)) return true;
    // Without a volume, "2." may be the label of a list's item.
    if (followsVolume(first))
      return isPage(place) || isVerse(word, place) || isPageInsideClause(lexicon, word, place);
    return (
      (isPage(place) && !place.isCapitalized && !(place.length < 3 && place.isDotted)) || isVerse(word, place)
    );
  }
  const isAllClipped = rest.every(isClippedName);
  if (isAllClipped && followsVolume(first)) return true;
  // A name that ends its clause may be followed by a citation that is a sentence of its own.
  if (isFirst && word.previous.isLowercase && word.length > 3) return false;
  return isSection(place) || (isAllClipped && (!isFirst || rest[0].length === 1) && place.hasDigits);
}
