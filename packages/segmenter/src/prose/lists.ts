// The labels of a list's items.
import { charCodeAt } from "../text.ts";
import { isAbbreviation } from "./abbreviations.ts";
import { isInCitation } from "./citations.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { isDayOrMonth, MAX_DIGITS } from "./numbers.ts";
import type { Surroundings } from "./surroundings.ts";
import { Word } from "./word.ts";

/** What may come between the start of a list's item and its label: bullets, Markdown, brackets. */
const ITEM_PREFIX = ~(Kind.WORD | Kind.TERMINATOR | Kind.EDGE | Kind.COMMA | Kind.CLOSER | Kind.ADDRESS);

/** "2.", "b)", "(iv)" or a bullet, before a space or an ideograph. */
export interface Label {
  readonly from: number;
  readonly to: number;
  /** Empty for a bullet. */
  readonly counter: Word;
  /** The rest of it, which all the labels of a list share. */
  readonly punctuation: string;
}

/** Whether the word could count the items of a list: "12", "2.1", "b", "IV". */
export function isCounter(word: Word): boolean {
  if (word.isNumber) return word.to - word.around.back(word.to, Kind.DIGIT) <= MAX_DIGITS;
  return word.to - word.from === 1 || word.isSmallNumeral || word.isRomanNumeral;
}

export function labelAt(around: Surroundings, from: number): Label | undefined {
  const { text } = around;
  if (around.is(from, Kind.BULLET))
    return { from, to: from + 1, counter: Word.startingAt(around, from), punctuation: text[from] };
  const isOpened = around.is(from, Kind.PLAIN_OPENER);
  const counter = Word.startingAt(around, from + +isOpened);
  if (!isCounter(counter)) return undefined;
  const afterDot = counter.to + +counter.isDotted;
  const isClosed = around.is(afterDot, Kind.CLOSER);
  const to = afterDot + +isClosed;
  // A capital with a full stop is more often an initial.
  const isPunctuated = isClosed || (!isOpened && counter.isDotted && !counter.hasCapitals);
  if (!isPunctuated || !around.is(to, isClosed ? Kind.SPACE | Kind.IDEOGRAPH : Kind.SPACE)) return undefined;
  return { from, to, counter, punctuation: text.slice(from, counter.from) + text.slice(counter.to, to) };
}

/** The label that `counter`, with its dot, would be inside a line. */
export function labelOf({ around, from }: Word): Label | undefined {
  return around.is(from - 1, Kind.SPACE) ? labelAt(around, from) : undefined;
}

/** Whether the first character of the label's item, after any quotation mark, is of one of `kinds`. */
export function itemStartsWith({ counter: { around }, to }: Label, kinds: number): boolean {
  return around.is(around.forward(to, Kind.SPACE | Kind.QUOTE), kinds);
}

/** Whether a number may go on from the dot after `word`, as in "Fig. 3", "55 Stat. 252" and "22. 11." */
function takesNumber(lexicon: Lexicon, word: Word): boolean {
  const isDay = lexicon.settings.has("dotted-ordinals") && isDayOrMonth(word);
  return isDay || isAbbreviation(lexicon, word) || isInCitation(lexicon, word);
}

/** Whether a listed abbreviation goes on from the dot after `number`, as the Estonian "a." for "year" does: "1990. a." */
function isUnitOfOrdinal(lexicon: Lexicon, number: Word): boolean {
  if (!number.isNumber || !lexicon.settings.has("dotted-ordinals")) return false;
  const unit = number.following;
  return unit.isLowercase && unit.isDotted && lexicon.abbreviations.has(unit.text);
}

/** Whether the label at `from` is the first word of its line or sentence. */
export function startsItem(lexicon: Lexicon, around: Surroundings, from: number): boolean {
  const before = around.back(from, ITEM_PREFIX) - 1;
  const prefix = around.kindsIn(before + 1, from);
  if (around.is(before, Kind.EDGE)) return true;
  // "• 4. Add", but not the product "3 · 4."
  const followsBullet = prefix & Kind.BULLET && !around.is(from, Kind.BULLET);
  const bullet = followsBullet ? labelAt(around, around.forward(before + 1, ~Kind.BULLET)) : undefined;
  if (bullet && firstLabel(lexicon, bullet)) return true;
  if (prefix & Kind.REFERENCE_MARK || !(prefix & Kind.SPACE || around.is(before - 1, Kind.IDEOGRAPH)))
    return false;
  if (around.is(before, Kind.DOT)) {
    const word = Word.dottedAt(around, before);
    return !takesNumber(lexicon, word) && !isUnitOfOrdinal(lexicon, word);
  }
  if (!around.is(before, Kind.COLON)) return around.is(before, Kind.TERMINATOR);
  // "Steps: 1. Rinse", but not "Score: 5. The".
  const counter = Word.startingAt(around, from);
  return counter.text === "1" || !(counter.isNumber || counter.isDotted);
}

const isNumeral = (word: Word) => word.isSmallNumeral || word.isRomanNumeral;

function comesAfter({ counter, punctuation }: Label, earlier: Label): boolean {
  if (punctuation !== earlier.punctuation) return false;
  const [last, next] = [earlier.counter.text, counter.text];
  if (counter.isEmpty || (isNumeral(counter) && isNumeral(earlier.counter) && last !== next)) return true;
  if (next.length > 1) return +next === +last + 1;
  return last.length === 1 && next.charCodeAt(0) === last.charCodeAt(0) + 1;
}

function previousLabel(label: Label): Label | undefined {
  const { from, counter } = label;
  const { around } = counter;
  // To seek the mark after its counter is several times as quick as to read every word.
  const mark = charCodeAt(around.text, counter.to);
  for (let at = from - 1; !around.is(at, Kind.EDGE); at--) {
    if (charCodeAt(around.text, at) !== mark) continue;
    const start = around.back(at, Kind.WORD) - (counter.from - from);
    const earlier = around.is(start - 1, Kind.WORD | Kind.DOT | Kind.OPENER)
      ? undefined
      : labelAt(around, start);
    if (earlier && comesAfter(label, earlier)) return earlier;
  }
  return undefined;
}

/** The first label of the list in one line that `label` continues. Of a long list, it is the first within reach. */
export function firstLabel(lexicon: Lexicon, label: Label): Label | undefined {
  const { around } = label.counter;
  const earlier: Label[] = [];
  for (let each = previousLabel(label); each; each = previousLabel(each)) {
    if (startsItem(lexicon, around, each.from)) return each;
    earlier.push(each);
  }
  const isLong = earlier.length > 1 && around.isBeforeReach(around.back(label.from, ~Kind.EDGE) - 1);
  return isLong ? earlier.pop() : undefined;
}

/** Whether the label continues a list whose items stand apart, unlike those of "(1) Tea, (2) Milk, and (3) Rum". */
export function startsNextItem(lexicon: Lexicon, label: Label): boolean {
  const { around } = label.counter;
  const last = Word.endingAt(around, around.back(label.from, Kind.SPACE));
  const mark = around.back(last.from, Kind.SPACE) - 1;
  const isJoined =
    (around.is(mark, Kind.COMMA) || around.isSemicolon(mark)) && (last.isEmpty || last.isLowercase);
  if (!itemStartsWith(label, label.counter.isEmpty ? Kind.ALPHANUMERIC : Kind.LETTER) || isJoined)
    return false;
  const first = firstLabel(lexicon, label);
  if (!first || !itemStartsWith(label, Kind.LOWER)) return first !== undefined;
  // Items in lower case are more often clauses, unless the list is all of its line.
  return (
    !label.counter.isDotted && itemStartsWith(first, Kind.LOWER) && around.follows(first.from, Kind.EDGE)
  );
}
