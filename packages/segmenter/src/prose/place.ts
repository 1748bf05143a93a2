// From a break of the character rules back to the punctuation that caused it.
import { citationMarkEnd } from "./brackets.ts";
import * as Kind from "./kinds.ts";
import { labelAt } from "./lists.ts";
import { opensQuotation } from "./quotations.ts";
import type { Surroundings } from "./surroundings.ts";

/** Why the character rules may break at a place. */
export const CAUSES = [
  // One dot, which may mark an abbreviation or an ordinal instead.
  "dot",
  "ellipsis",
  // A question or exclamation mark.
  "query",
  // A full stop that marks no abbreviation, such as "。", or a colon that stands for one.
  "stop",
  "line",
  // A bullet, or a counter with a bracket.
  "label",
  // A polite particle, or a user's tailoring.
  "other",
] as const;
export type Cause = (typeof CAUSES)[number];

/** The last terminator before `end`, or the edge of the paragraph. The name in a citation mark hides none. */
function afterLastTerminator(around: Surroundings, end: number): number {
  const at = around.back(end, ~(Kind.TERMINATOR | Kind.EDGE));
  if (!around.is(at, Kind.ALPHANUMERIC) && !around.is(at - 1, Kind.COLON)) return at;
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

/** Whether a terminator comes before `at`, with no more than closing marks between. The rules break there anyway. */
function followsEnd(around: Surroundings, at: number): boolean {
  const before = around.back(at, Kind.SPACE | Kind.CLOSING_MARK) - 1;
  return around.is(before, (Kind.TERMINATOR & ~Kind.COLON) | Kind.EDGE);
}

/** Where a candidate is, and why. */
export interface Place {
  readonly cause: Cause;
  /** The terminators lie from `stop` up to `afterMarks`. Without any, both are `boundary`. */
  readonly stop: number;
  readonly afterMarks: number;
  readonly boundary: number;
}

const unpunctuated = (cause: Cause, at: number): Place => ({ cause, stop: at, afterMarks: at, boundary: at });

/** The place before the label that starts at `from`, if one does. */
function placeOfLabel(around: Surroundings, from: number): Place | undefined {
  const isLabel = around.is(from - 1, Kind.SPACE) && !followsEnd(around, from) && labelAt(around, from);
  return isLabel ? unpunctuated("label", from) : undefined;
}

/** What the character rules propose by their break at `end`. Most breaks after a bracket propose nothing. */
export function placeOf(around: Surroundings, end: number): Place | undefined {
  const last = around.kind(end - 1);
  if (last & Kind.PARAGRAPH) return unpunctuated("line", end);
  if (last & Kind.OPENER) return placeOfLabel(around, end - 1);
  if (last & Kind.CLOSER && around.is(end, Kind.SPACE))
    return placeOfLabel(around, around.back(end - 1, Kind.WORD));

  const afterMarks = afterLastTerminator(around, end);
  const mark = around.kind(afterMarks - 1);
  const tail = around.kindsIn(afterMarks, end);
  // A tail has letters only inside a footnote's brackets, or in ":D".
  const letters = Kind.LETTER & ~Kind.CAPITAL;
  const hasWords = (tail & letters) !== 0 && (!(tail & Kind.OPENER) || around.follows(end, letters));
  const isTail = !(mark & Kind.EDGE) && !hasWords;
  if (around.is(end, Kind.BULLET)) {
    // The rules break before every bullet, so the last terminator may be that of "Steps: •" or "v1.5 •".
    const isEnd =
      isTail && !(mark & Kind.COLON) && !around.is(afterMarks, Kind.WORD) && !around.follows(end, Kind.WORD);
    if (!isEnd) return placeOfLabel(around, end);
  }
  // Where line endings are spaces, a tail may run on past a blank line, which has ended the sentence already.
  if (!isTail) return mark & Kind.PARAGRAPH && !(tail & Kind.LETTER) ? undefined : unpunctuated("other", end);
  const stop = around.back(afterMarks, Kind.TERMINATOR);
  const boundary = tail & Kind.QUOTE ? tailEnd(around, afterMarks, end) : end;
  return { cause: causeOf(around, stop, afterMarks), stop, afterMarks, boundary };
}
