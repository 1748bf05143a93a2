import { mayBeClipped } from "./abbreviations.ts";
import { citationMarkEnd, closingBracket } from "./brackets.ts";
import type { Candidate } from "./candidate.ts";
import { isInCitation } from "./citations.ts";
import * as Kind from "./kinds.ts";
import {
  firstLabel,
  isCounter,
  itemStartsWith,
  labelAt,
  MAX_DIGITS,
  startsItem,
  startsNextItem,
} from "./lists.ts";
import { speechTagOf } from "./quotations.ts";
import { showsCapitals, starterOf } from "./starts.ts";
import { Word } from "./word.ts";

/** A reason to end a sentence at a candidate, or to go on. */
export interface Rule {
  readonly name: string;
  readonly breaks: boolean;
  /** A locale and a text with "¦" at a place that this rule decides. It runs as a test. */
  readonly example: string;
  /** Whether the rule decides this candidate. A string says that it does, and is the list entry that it used. */
  applies(candidate: Candidate): string | boolean | undefined;
  /** Where the sentence ends, if not at the candidate's boundary. */
  movesTo?(candidate: Candidate): number;
}

/** "In 1990 r." is too short to be a sentence. */
const SHORT_PHRASE = 16;

/** A longer word that ends in a vowel and a consonant is seldom an abbreviation. */
const SHORT_CLIPPING = 5;

/** For a rule that rests on the abbreviation: its entry, or true if its shape showed it. */
const byAbbreviation = ({ abbreviation }: Candidate) => abbreviation && (abbreviation.entry ?? true);

/** Not a label, as in "fig. A", "vol. IV", "no. B12" and "etc. (Annex 2)". */
function isBeforeCapitalizedWord(c: Candidate): boolean {
  const { after } = c;
  return (
    after.isCapitalized &&
    after.length > 1 &&
    !after.hasDigits &&
    !after.isRomanNumeral &&
    !c.leadHas(Kind.OPENER)
  );
}

/** The label whose counter is the word before the dot. */
const dottedLabel = ({ around, before }: Candidate) =>
  around.is(before.from - 1, Kind.SPACE) ? labelAt(around, before.from) : undefined;

const isNumbered = (c: Candidate) => c.cause === "dot" && (c.before.isNumber || c.before.isRomanNumeral);

const mayBeOrdinal = (c: Candidate) => isNumbered(c) && c.lexicon.settings.has("dotted-ordinals");

/** The entry for a verb or a particle before the terminators that ends sentences. */
const sentenceEnding = (c: Candidate) =>
  c.lexicon.sentenceEndings.find(Word.endingAt(c.around, c.around.back(c.stop, Kind.SPACE)).text);

/** The first rule that applies decides. So each takes for granted that those above it do not apply. */
export const RULES: readonly Rule[] = [
  {
    // Most candidates stop here, having read one word.
    name: "ordinary-word",
    breaks: true,
    example: "en: It rained. ¦We stayed in.",
    applies: (c) =>
      c.cause === "dot" &&
      c.hasOnlySpace &&
      (c.isBeforeCapital || c.isBeforeCaseless) &&
      (c.before.isLowercase || c.before.isCaseless) &&
      !c.listing &&
      !isCounter(c.before) &&
      c.opener === undefined,
  },

  // Places without a terminator.
  {
    name: "blank-line",
    breaks: false,
    example: "en: It rained.\n¦\nWe stayed in.",
    applies({ cause, around, boundary }) {
      if (cause !== "line") return false;
      const next = around.forward(boundary, Kind.SPACE);
      const isFirst = around.back(boundary, Kind.SPACE | Kind.PARAGRAPH) === 0;
      return isFirst || around.is(next, Kind.PARAGRAPH) || around.isEndOfText(next);
    },
  },
  {
    name: "line-ending",
    breaks: true,
    example: "en: Two eggs\n¦A cup of flour",
    applies: (c) => c.cause === "line",
  },
  {
    // sentence-prose.rules lists the particles. A user's tailoring may break anywhere.
    name: "particle-or-tailoring",
    breaks: true,
    example: "th: ขอบคุณครับ ¦พรุ่งนี้เจอกัน",
    applies: (c) => c.cause === "other",
  },
  {
    name: "next-item",
    breaks: true,
    example: "en: 1) Rinse the rice ¦2) Add water",
    applies: (c) => c.cause === "label" && !!c.label && startsNextItem(c.lexicon, c.label),
  },
  {
    name: "no-list",
    breaks: false,
    example: "en: Home ¦• News • Help",
    applies: (c) => c.cause === "label",
  },

  // Any terminator.
  {
    name: "nothing-follows",
    breaks: false,
    example: "en: I thought . ¦. . well.",
    applies: (c) => !c.nextIs(Kind.ALPHANUMERIC),
  },
  {
    // Two commas are a typed low quotation mark.
    name: "comma-follows",
    breaks: false,
    example: "en: We sell cups etc. ¦, and plates.",
    applies: ({ around, boundary }) =>
      around.is(boundary, Kind.COMMA) && !around.is(boundary + 1, Kind.COMMA),
  },
  {
    name: "aside",
    breaks: false,
    example: "en: The cat (was it ours? ¦Nobody knew) slept.",
    applies(c) {
      const { around, opener } = c;
      if (opener === undefined) return false;
      const isTitle = around.is(opener, Kind.TITLE_OPENER) && (c.cause === "query" || !c.hasLead);
      if (!isTitle && !around.follows(opener, Kind.WORD | Kind.COMMA)) return false;
      const closer = closingBracket(c.lexicon, around, opener, c.stop);
      if (closer === undefined) return false;
      // The sentence may end with its aside.
      return closer >= c.boundary || !(c.isBeforeCapital && (c.cause === "dot" || c.starter));
    },
  },
  {
    name: "tagged-quotation",
    breaks: false,
    example: "ja: 「もう遅い。¦帰ろう。」と彼は言った。",
    applies({ lexicon, around, opener, stop, boundary }) {
      if (opener === undefined || !around.is(stop - 1, Kind.IDEOGRAPH)) return false;
      const closer = closingBracket(lexicon, around, opener, stop);
      if (closer === undefined || closer < boundary || !around.is(closer + 1, Kind.IDEOGRAPH)) return false;
      return speechTagOf(lexicon, Word.startingAt(around, closer + 1));
    },
  },
  {
    // The character rules propose a break after the mark too.
    name: "citation-mark",
    breaks: false,
    example: "en: It was shown. ¦[7] Others agree.",
    applies({ around, boundary }) {
      const end = citationMarkEnd(around, boundary);
      if (end === undefined) return false;
      const next = around.forward(end, Kind.SPACE);
      return (
        !around.is(boundary - 1, Kind.SPACE) ||
        around.is(next, Kind.UPPER | Kind.EDGE) ||
        !!citationMarkEnd(around, next)
      );
    },
  },
  {
    name: "quotation-goes-on",
    breaks: false,
    example: 'en: "Mind the step!" ¦he shouted.',
    applies(c) {
      // After a full stop, a dash may be a bullet.
      if (c.isBeforeSmallLetter) return c.isClosed || (c.leadHas(Kind.DASH) && c.cause !== "dot");
      // A suffix on the quotation.
      return c.isClosed && c.nextIs(Kind.CASELESS) && !c.hasSpace;
    },
  },
  {
    name: "speech-tag",
    breaks: false,
    example: 'en: "Run!" ¦Nadia shouted.',
    applies(c) {
      // In scripts with capitals, a quotation has no full stop before a tag that starts with one.
      const mayHaveTag = c.isBeforeSmallLetter
        ? c.leadHas(Kind.DASH) || c.around.is(c.stop - 1, Kind.QUOTE)
        : c.isClosed && !c.hasLead && (c.cause === "query" || !c.isBeforeCapital);
      return mayHaveTag && speechTagOf(c.lexicon, c.after);
    },
  },
  {
    name: "particle",
    breaks: false,
    example: "ja: 場所はYahoo!¦で調べました。",
    applies: (c) =>
      (c.cause === "ellipsis" || (c.cause === "query" && c.before.hasCapitals)) &&
      !c.hasSpace &&
      !c.starter &&
      c.lexicon.particles.find(c.after.text),
  },
  {
    // Burmese, Bengali and Tibetan lists have their full stop after each number.
    name: "item-label",
    breaks: false,
    example: "en: 1. ¦Rinse the rice.",
    applies: (c) =>
      (c.cause === "dot" || (c.cause === "stop" && c.hasSpace && c.before.isNumber)) &&
      isCounter(c.before) &&
      startsItem(c.lexicon, c.around, c.before.from),
  },
  {
    name: "full-stop",
    breaks: true,
    example: "zh: 门开了。¦他进来了。",
    applies: (c) => c.cause === "stop",
  },
  {
    name: "inside-word",
    breaks: false,
    example: "en: Open /search?¦q=lamps now.",
    applies(c) {
      const { around, stop } = c;
      if (c.hasSpace || around.is(stop - 1, Kind.IDEOGRAPH) || c.nextIs(Kind.IDEOGRAPH)) return false;
      const token = around.back(stop, ~(Kind.SPACE | Kind.EDGE | Kind.IDEOGRAPH));
      if (around.kindsIn(token, stop) & Kind.ADDRESS) return true;
      if (c.cause !== "dot") return (c.isBeforeSmallLetter || c.isBeforeDigit) && !c.hasClosingMark;
      // Unless a space was forgotten: "late.The train".
      return (
        !c.nextIs(Kind.CASELESS) && !(around.is(c.after.to, Kind.SPACE | Kind.COMMA) && c.capitalStarter)
      );
    },
  },
  {
    name: "mention",
    breaks: true,
    example: "en: Thanks a lot! ¦@sam will reply.",
    applies: (c) =>
      c.isBeforeSmallLetter &&
      c.next === c.boundary + 1 &&
      c.leadHas(Kind.ADDRESS | Kind.REFERENCE_MARK) &&
      !c.abbreviation,
  },

  // Question and exclamation marks.
  {
    // An emoji or a footnote's mark shows an end as well as a capital does.
    name: "mark-inside-sentence",
    breaks: false,
    example: "en: She worked at Yahoo! ¦for six years.",
    applies(c) {
      const { around, stop } = c;
      if (c.cause !== "query" || !c.isBeforeSmallLetter || c.hasSymbol || around.is(stop - 1, Kind.IDEOGRAPH))
        return false;
      const isAfterName = Word.endingAt(around, around.back(stop, Kind.SPACE)).isCapitalized;
      return !c.isInformal && (isAfterName || !c.starter);
    },
  },
  {
    name: "question-or-exclamation",
    breaks: true,
    example: "en: Is it far? ¦Nobody knew.",
    applies: (c) => c.cause === "query",
  },

  // Ellipses.
  {
    name: "omission",
    breaks: false,
    example: "en: … ¦And so it began.",
    applies({ cause, around, stop, hasSpace }) {
      if (cause !== "ellipsis") return false;
      const before = around.back(stop, Kind.DOT | Kind.SPACE | Kind.QUOTE) - 1;
      return around.is(before, Kind.EDGE | Kind.OPENER) || (!hasSpace && around.is(before, Kind.TERMINATOR));
    },
  },
  {
    name: "ellipsis-before-start",
    breaks: true,
    example: "en: We waited… ¦Nobody came.",
    applies: (c) => c.cause === "ellipsis" && (c.isBeforeCapital || c.hasClosingMark || c.capitalStarter),
  },
  {
    // Without capitals, a verb shows the end where verbs come last, and elsewhere a space must do.
    name: "ellipsis-after-clause",
    breaks: true,
    example: "ko: 정말 맛있었어요... ¦또 갈게요.",
    applies(c) {
      if (c.cause !== "ellipsis" || !c.isBeforeCaseless) return false;
      if (c.lexicon.settings.has("verb-final")) return !speechTagOf(c.lexicon, c.after) && sentenceEnding(c);
      const last = Word.endingAt(c.around, c.around.back(c.stop, Kind.SPACE));
      return (
        sentenceEnding(c) ?? (c.hasSpace && c.firstWord?.from !== last.from && !starterOf(c.lexicon, last))
      );
    },
  },
  {
    name: "pause",
    breaks: false,
    example: "en: It was… ¦odd.",
    applies: (c) => c.cause === "ellipsis",
  },

  // All the rest are single dots. First, those beside a number.
  {
    name: "before-item",
    breaks: true,
    example: "en: The bar is 2 mm. ¦(b) Cells were stained.",
    applies(c) {
      const { label } = c;
      if (!label || c.abbreviation?.behaviour === "leading") return false;
      if (!label.counter.isDotted) return label.counter.isEmpty || itemStartsWith(label, Kind.UPPER);
      return !c.before.isNumber && startsNextItem(c.lexicon, label);
    },
  },
  {
    name: "ordinal-noun",
    breaks: false,
    example: "de: Es beginnt Montag 2. ¦Mai.",
    applies: (c) => mayBeOrdinal(c) && c.lexicon.ordinalNouns.find(c.after.text),
  },
  {
    // Whatever the locale says, the text may be in a language with such ordinals.
    name: "ordinal-before-small-letter",
    breaks: false,
    example: "da: Hun bor på 3. ¦sal.",
    applies: (c) => isNumbered(c) && c.isBeforeSmallLetter && (mayBeOrdinal(c) || !c.isInformal),
  },
  {
    name: "date",
    breaks: false,
    example: "cs: Narodil se 14. ¦8. 1990 v Brně.",
    applies(c) {
      if (!mayBeOrdinal(c)) return false;
      const { before } = c;
      // The year may come first: "2020. 8. 14."
      if (c.isBeforeDigit)
        return before.length < MAX_DIGITS || (c.after.isDotted && c.after.following.isNumber);
      const isLastPart = before.length < MAX_DIGITS && before.previous.isNumber && before.previous.isDotted;
      return isLastPart && (c.isBeforeCaseless || c.lexicon.settings.has("capitalized-nouns")) && !c.starter;
    },
  },
  {
    name: "next-numbered-item",
    breaks: true,
    example: "en: 1. Rinse the rice ¦2. Add water",
    applies(c) {
      const label = dottedLabel(c);
      return label && !c.around.follows(label.from, Kind.TERMINATOR) && startsNextItem(c.lexicon, label);
    },
    movesTo: (c) => c.before.from,
  },
  {
    name: "item-inside-sentence",
    breaks: false,
    example: "en: Do this: 1. Wash the jar, 2. ¦Dry it.",
    applies(c) {
      const label = dottedLabel(c);
      return label && firstLabel(c.lexicon, label) !== undefined;
    },
  },
  {
    name: "label-noun",
    breaks: true,
    example: "en: Oranges have vitamin C. ¦Doctors like them.",
    applies: (c) =>
      (isNumbered(c) || c.before.length === 1) &&
      c.abbreviation?.behaviour !== "leading" &&
      isBeforeCapitalizedWord(c) &&
      c.lexicon.labelNouns.find(c.before.previous.text),
  },
  {
    name: "ordinal",
    breaks: false,
    example: "de: Dann kam der 1. ¦FC Nord.",
    applies(c) {
      if (!mayBeOrdinal(c) || c.isBeforeDigit || c.starter) return false;
      const { around, before, lexicon } = c;
      const { previous } = before;
      // Not a year, nor the end of "5.3", "2–1" or "10:30", nor the number of "Nr. 7".
      const isLastPart =
        before.hasInnerDots || (previous.isEmpty && around.is(previous.from - 2, Kind.DIGIT));
      if ((before.isNumber && before.length > MAX_DIGITS) || isLastPart || previous.isDotted) return false;
      if (previous.isEmpty || starterOf(lexicon, previous)) return true;
      // A number after a noun is its label: "Gleis 7".
      if (lexicon.settings.has("capitalized-nouns")) return !previous.isCapitalized || before.isRomanNumeral;
      return before.isRomanNumeral && !previous.isCapitalized;
    },
  },

  // Abbreviations.
  {
    name: "leading-abbreviation",
    breaks: false,
    example: "en: Ask Det. ¦Ruiz.",
    applies: (c) =>
      c.abbreviation?.behaviour === "leading" && !(c.hasClosingMark && c.capitalStarter) && byAbbreviation(c),
  },
  {
    // The digits of "p.12" are no footnote.
    name: "abbreviation-goes-on",
    breaks: false,
    example: "en: See Tab. ¦2 for the totals.",
    applies: (c) => (c.isBeforeSmallLetter || c.isBeforeDigit || c.hasBareNumber) && byAbbreviation(c),
  },
  {
    name: "citation",
    breaks: false,
    example: "en: It is in 71 Fed. ¦Reg. 20410.",
    applies: (c) =>
      !c.hasClosingMark && c.listing?.behaviour !== "ordinary" && isInCitation(c.lexicon, c.before),
  },
  {
    name: "abbreviation-in-quotes",
    breaks: true,
    example: "en: The sign said “Acme Inc.” ¦Tom laughed.",
    applies: (c) => c.hasClosingMark && c.isBeforeCapital && byAbbreviation(c),
  },
  {
    name: "abbreviation-alone",
    breaks: false,
    example: "en: P.S. ¦I kept the key.",
    applies(c) {
      const { before } = c;
      const first = before.hasInnerDots ? before : before.previous;
      const isLetters = before.hasInnerDots || (before.length === 1 && first.length === 1 && first.isDotted);
      return isLetters && c.firstWord?.from === first.from && byAbbreviation(c);
    },
  },
  {
    name: "letter-as-number",
    breaks: false,
    example: "en: The valve in Fig. ¦A is shut.",
    applies: (c) => c.abbreviation?.behaviour === "numbering" && c.after.length === 1 && byAbbreviation(c),
  },
  {
    name: "starter",
    breaks: true,
    example: "en: She joined Acme Inc. ¦The pay was good.",
    applies: (c) => c.abbreviation && c.capitalStarter,
  },
  {
    name: "short-phrase",
    breaks: false,
    example: "bg: През 1898 г. ¦Петров замина.",
    applies(c) {
      if (!c.abbreviation || !c.before.previous.isNumber) return false;
      const { firstWord } = c;
      return firstWord?.isCapitalized && c.stop - firstWord.from < SHORT_PHRASE && byAbbreviation(c);
    },
  },
  {
    name: "closing-abbreviation",
    breaks: true,
    example: "en: We sell nails, screws, etc. ¦Customers love it.",
    applies: (c) =>
      ["closing", "numbering"].includes(c.abbreviation?.behaviour ?? "") &&
      isBeforeCapitalizedWord(c) &&
      byAbbreviation(c),
  },
  {
    // Also "10 тыс. руб." and "XXI w." A title may follow a year, an initial the number of a house,
    // and a currency its amount: "5 mln. EUR".
    name: "unit",
    breaks: true,
    example: "en: The tent weighs 5 kg. ¦Porters carry it.",
    applies(c) {
      const { around, before } = c;
      if (!c.abbreviation || before.hasInnerDots || !c.after.isTitleCase || !isBeforeCapitalizedWord(c))
        return false;
      const { previous } = before;
      const amount = previous.isDotted && previous.isLowercase ? previous.previous : previous;
      if (amount.isDotted || !around.is(amount.to - 1, Kind.DIGIT | Kind.NUMERAL)) return false;
      if (before.isLowercase) return byAbbreviation(c);
      const isFraction =
        around.is(amount.from - 1, Kind.DOT | Kind.COMMA) && around.is(amount.from - 2, Kind.DIGIT);
      return !c.abbreviation.entry && (isFraction || (before.length === 2 && amount.length <= MAX_DIGITS));
    },
  },
  {
    // The abbreviation ends a name, so it is no title, and one word with a comma is an adverb.
    name: "adverb-after-name",
    breaks: true,
    example: "en: Sales rose at Brill & Co. ¦Overseas, they fell.",
    applies(c) {
      const { around, before, after } = c;
      if (!c.abbreviation?.entry || !before.isTitleCase || !isBeforeCapitalizedWord(c)) return false;
      const { previous } = before;
      const endsName =
        around.follows(before.from, Kind.ADDRESS) || (previous.isTitleCase && !previous.isDotted);
      const clause = Word.startingAt(around, around.forward(after.to + 1, Kind.SPACE));
      return (
        endsName &&
        around.is(after.to, Kind.COMMA) &&
        clause.isLowercase &&
        starterOf(c.lexicon, clause) &&
        byAbbreviation(c)
      );
    },
  },
  {
    name: "abbreviation",
    breaks: false,
    example: "en: The map is by T. ¦Holloway.",
    applies: byAbbreviation,
  },
  {
    // A start in lower case needs a further sign, such as the capital in "iPads".
    name: "unlisted-abbreviation",
    breaks: false,
    example: "und: Skyrė 40 tūkst. ¦eurų tiltui.",
    applies(c) {
      const { around, before, after } = c;
      if (!c.isBeforeSmallLetter || !c.hasOnlySpace || c.listing || !mayBeClipped(before)) return false;
      if (after.hasCapitals || around.is(after.to, Kind.COLON | Kind.ADDRESS) || c.isInformal) return false;
      // Abbreviations come in runs, as in "ser. no. 5", and units after numbers.
      if ((after.isDotted && after.length < 3) || before.previous.isNumber) return true;
      if (!c.lexicon.settings.has("short-words"))
        return before.length <= SHORT_CLIPPING || before.endsInTwoConsonants;
      return before.isTitleCase || (before.endsInTwoConsonants && showsCapitals(around, before.from));
    },
  },
  {
    name: "dot",
    breaks: true,
    example: "en: The hall was full. ¦300 people had come.",
    applies: () => true,
  },
];
