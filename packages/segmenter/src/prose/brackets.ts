import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { isSureEnd } from "./starts.ts";
import type { Surroundings } from "./surroundings.ts";

/** Other brackets around a number make the label of a list's item. */
const CITATION_OPENERS = "[【";

/** ":(", ";-(" or ":'(". */
function isMouth(around: Surroundings, at: number): boolean {
  const eyes = at - (around.is(at - 1, Kind.DASH | Kind.QUOTE) ? 2 : 1);
  return (
    around.is(eyes, Kind.COLON | Kind.QUERY) &&
    around.is(at, Kind.PLAIN_OPENER) &&
    !around.is(at + 1, Kind.WORD)
  );
}

/** The innermost bracket that is open at `at`. None opens before `earliest`. */
export function openBracket(around: Surroundings, at: number, earliest: number): number | undefined {
  for (let depth = 0, before = at - 1; before >= earliest; before--) {
    const kind = around.kind(before);
    if (kind & Kind.EDGE) break;
    if (kind & Kind.CLOSER) depth++;
    else if (kind & Kind.OPENER && !isMouth(around, before) && depth-- === 0) return before;
  }
  return undefined;
}

/**
 * Where the bracket at `opener`, which is open at `at`, closes. Only a title or a quotation may hold more than two
 * sentences: a parenthesis that is never closed would otherwise hold up a stream for all of the reach.
 */
export function closingBracket(
  lexicon: Lexicon,
  around: Surroundings,
  opener: number,
  at: number,
): number | undefined {
  const mostEnds = around.is(opener, Kind.PLAIN_OPENER) ? 1 : Number.POSITIVE_INFINITY;
  for (let depth = 0, ends = 0, inside = opener + 1; ends <= mostEnds; inside++) {
    const kind = around.kind(inside);
    if (kind & Kind.EDGE) break;
    if (kind & Kind.OPENER && !isMouth(around, inside)) depth++;
    else if (kind & Kind.CLOSER && depth-- === 0) return inside < at ? undefined : inside;
    else if (isSureEnd(lexicon, around, inside)) ends++;
  }
  return undefined;
}

/** The end of a citation mark such as "[3, 4]", "[cite: 3]" or "【4:0†a.pdf】" that starts at `at`. */
export function citationMarkEnd(around: Surroundings, at: number): number | undefined {
  if (!around.is(at, Kind.PLAIN_OPENER)) return undefined;
  const afterWord = around.forward(at + 1, Kind.LOWER);
  const numbers = around.is(afterWord, Kind.COLON) ? around.forward(afterWord + 1, Kind.SPACE) : at + 1;
  if (!around.is(numbers, Kind.DIGIT)) return undefined;
  const afterNumbers = around.forward(numbers, Kind.DIGIT | Kind.DASH | Kind.COMMA | Kind.COLON | Kind.SPACE);
  const namesSource = around.is(afterNumbers, Kind.REFERENCE_MARK);
  const closer = namesSource ? around.forward(afterNumbers, ~(Kind.BRACKET | Kind.EDGE)) : afterNumbers;
  return around.is(closer, Kind.CLOSER) && (namesSource || CITATION_OPENERS.includes(around.text[at]))
    ? closer + 1
    : undefined;
}
