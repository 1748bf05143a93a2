// How sentences start: with which words, and whether this writer gives them capitals.
import { isAbbreviation, mayBeClipped } from "./abbreviations.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import type { Surroundings } from "./surroundings.ts";
import { Word } from "./word.ts";

/** The entry that says that `word` often starts a sentence. The "A" of "J. A. Smith" and the "No" of "No. 5" have none. */
export function starterOf({ starters }: Lexicon, word: Word): string | undefined {
  const dotted = word.isDotted ? starters.find({ lowercase: `${word.lowercase}.` }) : undefined;
  return dotted ?? (word.length < 3 && word.isDotted ? undefined : starters.find(word));
}

/** Whether the terminator at `at` ends a sentence beyond much doubt. It stands in for the rules at other places. */
export function isSureEnd(lexicon: Lexicon, around: Surroundings, at: number): boolean {
  if (!around.is(at, Kind.DOT | Kind.QUERY | Kind.STOP) || around.isSemicolon(at)) return false;
  const afterQuotes = around.forward(at + 1, Kind.QUOTE);
  const next = around.forward(afterQuotes, Kind.SPACE);
  const isApart = next > afterQuotes || around.is(next, Kind.IDEOGRAPH);
  if (!isApart || around.is(next, Kind.TERMINATOR | Kind.CLOSER)) return false;
  const word = Word.dottedAt(around, at);
  if (around.is(at, Kind.DOT) && (around.is(at - 1, Kind.DOT) || isAbbreviation(lexicon, word))) return false;
  if (around.is(next, Kind.LETTER & ~Kind.LOWER)) return true;
  // Before a small letter, not in '"Oh!" she', "Yahoo! for", "cert. denied" or "3. sal".
  const mayGoOn = around.is(at, Kind.DOT) ? mayBeClipped(word) || word.isNumber : word.isCapitalized;
  return afterQuotes === at + 1 && !mayGoOn;
}

/** The first word of the sentence that holds `at`, if that is within reach. */
export function firstWordOfSentence(lexicon: Lexicon, around: Surroundings, at: number): Word | undefined {
  let start = at;
  while (!around.is(start - 1, Kind.EDGE) && !isSureEnd(lexicon, around, start - 1)) start--;
  if (around.isBeforeReach(start - 1)) return undefined;
  return Word.startingAt(around, around.forward(start, ~(Kind.ALPHANUMERIC | Kind.EDGE)));
}

/** Whether two words of this paragraph before `at` are capitalized, which one hasty sentence seldom has. */
export function showsCapitals(around: Surroundings, at: number): boolean {
  let count = 0;
  for (let from = at; count < 2 && !around.is(from, Kind.EDGE); from--)
    if (around.is(from, Kind.UPPER) && around.is(around.forward(from + 1, Kind.EXTEND), Kind.LOWER)) count++;
  return count === 2;
}
