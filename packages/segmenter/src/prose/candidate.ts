import { listingOf } from "./abbreviations.ts";
import { openBracket } from "./brackets.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon, Listing } from "./lexicon.ts";
import { type Label, labelAt } from "./lists.ts";
import type { Cause, Place } from "./place.ts";
import { firstWordOfSentence, starterOf } from "./starts.ts";
import type { Surroundings } from "./surroundings.ts";
import { Word } from "./word.ts";

/** Where the lead that starts at `from` ends. A sentence may start with "...and", ".NET" or "[…] And". */
function leadEnd(around: Surroundings, from: number): number {
  const dots = around.forward(from, ~(Kind.ALPHANUMERIC | Kind.TERMINATOR | Kind.EDGE));
  const end = around.forward(dots, Kind.DOT | Kind.ELLIPSIS);
  const isCut = end > dots && around.is(dots - 1, Kind.OPENER) && around.is(end, Kind.CLOSER);
  return isCut ? leadEnd(around, end) : end;
}

/**
 * A place where a sentence may end, as the rules of `rules.ts` see it. It never changes. What is costly to read is
 * read at its first use, which also keeps a stream from waiting for text that no rule asks about.
 *
 *     Is it you?!”  — Yes
 *           ^  ^    ^ ^
 *      before  stop | next, after
 *                   boundary
 *
 * The tail lies between the terminators and `boundary`, and the lead between `boundary` and `next`.
 */
export class Candidate {
  readonly lexicon: Lexicon;
  readonly around: Surroundings;
  readonly cause: Cause;
  /** The first terminator. Without one, it is `boundary`. */
  readonly stop: number;
  readonly boundary: number;
  private readonly tail: number;
  private readonly earliestOpener: number;
  private knownNext: number | undefined = undefined;
  private knownBefore: Word | undefined = undefined;
  private knownAfter: Word | undefined = undefined;
  private knownListing: Listing | undefined | null = null;
  private knownOpener: number | undefined | null = null;

  /** No bracket that opens before `earliestOpener` is still open. */
  constructor(lexicon: Lexicon, around: Surroundings, place: Place, earliestOpener: number) {
    this.lexicon = lexicon;
    this.around = around;
    this.cause = place.cause;
    this.stop = place.stop;
    this.boundary = place.boundary;
    this.tail = around.kindsIn(place.afterMarks, place.boundary);
    this.earliestOpener = earliestOpener;
  }

  // The tail and the lead.

  get hasSpace(): boolean {
    return (this.tail & Kind.SPACE) !== 0;
  }

  /** Whether a quotation or a bracket closes in the tail. A footnote's brackets do not count. */
  get isClosed(): boolean {
    return (
      (this.tail & Kind.CLOSING_MARK) !== 0 && !(this.hasSpace && this.around.is(this.stop + 1, Kind.OPENER))
    );
  }

  get hasClosingMark(): boolean {
    return (this.tail & Kind.CLOSING_MARK) !== 0;
  }

  /** Whether the tail has an emoji or a footnote's mark. */
  get hasSymbol(): boolean {
    return (this.tail & Kind.SYMBOL) !== 0;
  }

  /** Whether the tail is a number, which may be that of a footnote: "shown.12 The". */
  get hasBareNumber(): boolean {
    return this.tail === (Kind.DIGIT | Kind.SPACE);
  }

  get hasLead(): boolean {
    return !this.around.is(this.boundary, Kind.ALPHANUMERIC | Kind.TERMINATOR | Kind.EDGE);
  }

  leadHas(kinds: number): boolean {
    return (this.around.kindsIn(this.boundary, this.next) & kinds) !== 0;
  }

  /** Two commas are a typed low quotation mark. */
  get isBeforeComma(): boolean {
    return this.around.is(this.boundary, Kind.COMMA) && !this.around.is(this.boundary + 1, Kind.COMMA);
  }

  // What comes next. A stream can answer these with one letter.

  /** The first letter or digit after the boundary, or whatever comes in its place. */
  get next(): number {
    this.knownNext ??= leadEnd(this.around, this.boundary);
    return this.knownNext;
  }

  nextIs(kinds: number): boolean {
    return this.around.is(this.next, kinds);
  }

  get isBeforeCapital(): boolean {
    return this.nextIs(Kind.UPPER);
  }

  get isBeforeSmallLetter(): boolean {
    return this.nextIs(Kind.LOWER);
  }

  get isBeforeDigit(): boolean {
    return this.nextIs(Kind.DIGIT);
  }

  /** Whether the next letter is of a script without capitals. */
  get isBeforeCaseless(): boolean {
    return this.nextIs(Kind.LETTER & ~Kind.CASED);
  }

  // The words on both sides.

  /** The word before the terminators. It is empty after an ideograph. */
  get before(): Word {
    this.knownBefore ??= Word.dottedAt(this.around, this.stop);
    return this.knownBefore;
  }

  /** The word before the terminators and any spaces, in any script, and without dots. */
  get lastWord(): Word {
    return Word.endingAt(this.around, this.around.back(this.stop, Kind.SPACE));
  }

  get followsIdeograph(): boolean {
    return this.around.is(this.stop - 1, Kind.IDEOGRAPH);
  }

  get after(): Word {
    this.knownAfter ??= Word.startingAt(this.around, this.next);
    return this.knownAfter;
  }

  /** Whether a capitalized word follows, and no label, as in "fig. A", "vol. IV", "no. B12" and "etc. (Annex 2)". */
  get isBeforeCapitalizedWord(): boolean {
    const { isCapitalized, length, hasDigits, isRomanNumeral } = this.after;
    return isCapitalized && length > 1 && !hasDigits && !isRomanNumeral && !this.leadHas(Kind.OPENER);
  }

  /** Whether the word before is a number, in digits or as "IV". */
  get followsNumber(): boolean {
    return this.before.isNumber || this.before.isRomanNumeral;
  }

  /** Whether it is, in a language whose ordinals have a full stop. */
  get mayFollowOrdinal(): boolean {
    return this.followsNumber && this.lexicon.settings.has("dotted-ordinals");
  }

  /** What the lists, or else its shape, say of the word before a dot. */
  get listing(): Listing | undefined {
    if (this.knownListing === null)
      this.knownListing = this.cause === "dot" ? listingOf(this.lexicon, this.before) : undefined;
    return this.knownListing;
  }

  /** The same, unless it is an ordinary word. */
  get abbreviation(): Listing | undefined {
    return this.listing?.behaviour === "ordinary" ? undefined : this.listing;
  }

  /** The entry that says that the next word often starts a sentence. */
  get starter(): string | undefined {
    return starterOf(this.lexicon, this.after);
  }

  /** The same, unless the word is in lower case. */
  get capitalStarter(): string | undefined {
    return this.isBeforeSmallLetter ? undefined : this.starter;
  }

  // Further away.

  /** The label of a list's item that starts at the boundary. */
  get label(): Label | undefined {
    return labelAt(this.around, this.boundary);
  }

  /** The innermost bracket that is open at the terminator. */
  get opener(): number | undefined {
    if (this.knownOpener === null)
      this.knownOpener = openBracket(this.around, this.stop, this.earliestOpener);
    return this.knownOpener;
  }

  /** The first word of the sentence so far, if that is within reach. */
  get firstWord(): Word | undefined {
    return firstWordOfSentence(this.lexicon, this.around, this.stop);
  }

  /** Whether this sentence starts in lower case, so that a small letter says nothing with this writer. */
  get isInformal(): boolean {
    return this.firstWord?.isLowercase === true;
  }
}
