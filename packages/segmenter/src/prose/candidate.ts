import { listingOf } from "./abbreviations.ts";
import { citationMarkEnd, openBracket } from "./brackets.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon, Listing } from "./lexicon.ts";
import { type Label, labelAt } from "./lists.ts";
import { opensQuotation } from "./quotations.ts";
import { firstWordOfSentence, starterOf } from "./starts.ts";
import type { Surroundings } from "./surroundings.ts";
import { Word } from "./word.ts";

/** Why the character rules break at a place. */
export type Cause =
  /** One dot, which may mark an abbreviation or an ordinal instead. */
  | "dot"
  | "ellipsis"
  /** A question or exclamation mark. */
  | "query"
  /** A full stop that marks no abbreviation, such as "。", or a colon that stands for one. */
  | "stop"
  | "line"
  /** A bullet, or a counter with a bracket. */
  | "label"
  /** A polite particle, or a user's tailoring. */
  | "other";

/** The last terminator before `end`, or the edge of the paragraph. The name in a citation mark hides none. */
function afterLastTerminator(around: Surroundings, end: number): number {
  const at = around.back(end, ~(Kind.TERMINATOR | Kind.EDGE));
  if (!around.is(at, Kind.ALPHANUMERIC)) return at;
  const opener = around.back(at, ~(Kind.BRACKET | Kind.EDGE)) - 1;
  const isInMark = at < end && (citationMarkEnd(around, opener) ?? Number.POSITIVE_INFINITY) <= end;
  return isInMark ? afterLastTerminator(around, opener) : at;
}

function causeOf(around: Surroundings, stop: number, afterMarks: number): Cause {
  const marks = around.kindsIn(stop, afterMarks);
  if (marks & (Kind.STOP | Kind.COLON)) return "stop";
  if (marks & Kind.QUERY) return "query";
  return marks === Kind.DOT && afterMarks - stop === 1 && !around.follows(stop, Kind.DOT)
    ? "dot"
    : "ellipsis";
}

/** Where the tail that starts at `from` ends: at `end`, or at a quotation mark that opens. */
function tailEnd(around: Surroundings, from: number, end: number): number {
  let at = from;
  while (at < end && !(around.is(at, Kind.QUOTE) && opensQuotation(around, at))) at++;
  return at;
}

/** Where the lead that starts at `from` ends. A sentence may start with "...and", ".NET" or "[…] And". */
function leadEnd(around: Surroundings, from: number): number {
  const dots = around.forward(from, ~(Kind.ALPHANUMERIC | Kind.TERMINATOR | Kind.EDGE));
  const end = around.forward(dots, Kind.DOT | Kind.ELLIPSIS);
  const isCut = end > dots && around.is(dots - 1, Kind.OPENER) && around.is(end, Kind.CLOSER);
  return isCut ? leadEnd(around, end) : end;
}

/** The start of the label that made the rules break at `end`: before a bullet, or after a bracket. */
function labelNear(around: Surroundings, end: number): number | undefined {
  if (around.is(end - 1, Kind.OPENER)) return end - 1;
  if (around.is(end - 1, Kind.CLOSER) && around.is(end, Kind.SPACE)) return around.back(end - 1, Kind.WORD);
  return around.is(end, Kind.BULLET) ? end : undefined;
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

  private constructor(
    lexicon: Lexicon,
    around: Surroundings,
    earliestOpener: number,
    cause: Cause,
    boundary: number,
    stop = boundary,
    afterMarks = boundary,
  ) {
    this.lexicon = lexicon;
    this.around = around;
    this.cause = cause;
    this.stop = stop;
    this.boundary = boundary;
    this.tail = around.kindsIn(afterMarks, boundary);
    this.earliestOpener = earliestOpener;
  }

  /**
   * What the character rules propose by their break at `end`; nothing if it only shows where a bracket opens. No
   * bracket that opens before `earliestOpener` is still open.
   */
  static at(
    lexicon: Lexicon,
    around: Surroundings,
    end: number,
    earliestOpener: number,
  ): Candidate | undefined {
    if (around.is(end - 1, Kind.PARAGRAPH))
      return new Candidate(lexicon, around, earliestOpener, "line", end);
    const label = labelNear(around, end);
    if (label !== undefined) {
      const isLabel = around.is(label - 1, Kind.SPACE) && labelAt(around, label);
      // After a terminator, the rules have proposed this place already.
      const isProposed = around.is(
        around.back(label, Kind.SPACE | Kind.CLOSING_MARK) - 1,
        (Kind.TERMINATOR & ~Kind.COLON) | Kind.EDGE,
      );
      if (isLabel && !isProposed) return new Candidate(lexicon, around, earliestOpener, "label", label);
      if (label !== end) return undefined;
    }

    const afterMarks = afterLastTerminator(around, end);
    // A tail has letters only in a footnote's brackets, or in ":D".
    const between = around.kindsIn(afterMarks, end);
    // Where line endings are spaces, a tail may run on past a blank line, which has ended the sentence already.
    if (around.is(afterMarks - 1, Kind.PARAGRAPH) && !(between & Kind.LETTER)) return undefined;
    if (
      around.is(afterMarks - 1, Kind.EDGE) ||
      (between & Kind.LETTER & ~Kind.CAPITAL && !(between & Kind.OPENER))
    )
      return new Candidate(lexicon, around, earliestOpener, "other", end);
    const stop = around.back(afterMarks, Kind.TERMINATOR);
    const boundary = between & Kind.QUOTE ? tailEnd(around, afterMarks, end) : end;
    return new Candidate(
      lexicon,
      around,
      earliestOpener,
      causeOf(around, stop, afterMarks),
      boundary,
      stop,
      afterMarks,
    );
  }

  // The tail and the lead.

  get hasSpace(): boolean {
    return (this.tail & Kind.SPACE) !== 0;
  }

  /** Whether spaces, and nothing else, lie between the terminators and the next word. */
  get hasOnlySpace(): boolean {
    return this.tail === Kind.SPACE && !this.hasLead;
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

  get after(): Word {
    this.knownAfter ??= Word.startingAt(this.around, this.next);
    return this.knownAfter;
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
    return openBracket(this.around, this.stop, this.earliestOpener);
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
