import { listingOf } from "./abbreviations.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { starterOf } from "./starts.ts";
import type { Surroundings } from "./surroundings.ts";
import { Word } from "./word.ts";

/** A speech tag has its verb among this many words: "the old man said". */
const TAG_WORDS = 4;

/** Whether the run of quotation marks at `at` opens, if a space on one side alone shows that. */
function opensBySpacing(around: Surroundings, at: number): boolean | undefined {
  const spaceBefore = around.is(at - 1, Kind.SPACE | Kind.EDGE);
  const spaceAfter = around.is(around.forward(at, Kind.QUOTE), Kind.SPACE | Kind.EDGE | Kind.BRACKET);
  return spaceBefore === spaceAfter ? undefined : spaceBefore;
}

/** Whether the quotation mark at `at` opens. Languages differ in their marks, so spaces tell first. */
export function opensQuotation(around: Surroundings, at: number): boolean {
  const bySpacing = opensBySpacing(around, at);
  if (bySpacing !== undefined || around.is(at, Kind.RIGHT_QUOTE)) return bySpacing === true;
  const { text } = around;
  const isSpaced = around.is(at - 1, Kind.SPACE);
  if (around.is(at, Kind.LEFT_QUOTE)) {
    // It may close what a different one opened: „so “.
    const earlier = around.back(at, ~(Kind.LEFT_QUOTE | Kind.RIGHT_QUOTE | Kind.EDGE)) - 1;
    const isOpen = around.is(earlier, Kind.LEFT_QUOTE) && opensBySpacing(around, earlier);
    return !(isSpaced && isOpen && text[earlier] !== text[at]);
  }
  const before = around.back(at, Kind.SPACE) - 1;
  const followsOtherMark = around.is(before, Kind.QUOTE) && text[before] !== text[at];
  // Two apostrophes close what `` or ,, opened, and an outer mark follows an inner one: ' ".
  if (isSpaced && (around.is(at + 1, Kind.QUOTE) || followsOtherMark)) return false;
  // Otherwise marks come in pairs. A run of one, as in "**", counts once.
  const between = text.slice(around.back(at, ~Kind.EDGE), at + 1).split(text[at]);
  return between.filter((part, index) => part || index === 0).length % 2 > 0;
}

/** The entry that shows the words from `first`, after a quotation, to say who spoke it. */
export function speechTagOf(lexicon: Lexicon, first: Word): string | undefined {
  const { around } = first;
  const isTitle = (word: Word) => word.isDotted && listingOf(lexicon, word)?.behaviour === "leading";
  // "He said" starts a sentence, but "I" and "Mr." have their capital anywhere.
  if (around.is(first.from, Kind.CAPITAL | Kind.IDEOGRAPH) && starterOf(lexicon, first) && !isTitle(first))
    return undefined;
  for (let count = 0, word = first; count < TAG_WORDS && !word.isEmpty; count++) {
    const entry = lexicon.speechTags.find(word);
    // Before a colon they introduce the next quotation.
    if (entry)
      return around.is(around.forward(word.to, Kind.WORD | Kind.SPACE), Kind.COLON) ? undefined : entry;
    word = Word.startingAt(around, around.forward(word.to + +isTitle(word), Kind.SPACE));
  }
  return undefined;
}
