import { mayBeClipped } from "./abbreviations.ts";
import { citationMarkEnd, closingBracket } from "./brackets.ts";
import type { Candidate } from "./candidate.ts";
import { isInCitation } from "./citations.ts";
import * as Kind from "./kinds.ts";
import type { Behaviour } from "./lexicon.ts";
import { firstLabel, isCounter, itemStartsWith, labelOf, startsItem, startsNextItem } from "./lists.ts";
import { isDayOrMonth, isInOrdinalsPlace, isLikelyHour, isUnit } from "./numbers.ts";
import type { Cause } from "./place.ts";
import { speechTagOf } from "./quotations.ts";
import { showsCapitals, starterOf } from "./starts.ts";
import { Word } from "./word.ts";

/** A reason to end a sentence at a candidate, or to go on. */
export interface Rule {
  readonly name: string;
  /** The candidates that it is for. */
  readonly at: readonly Cause[];
  readonly breaks: boolean;
  /** A locale and a text with "¦" at a place that this rule decides. It runs as a test. */
  readonly example: string;
  /** Whether the rule decides this candidate. A string says that it does, and is the list entry that it used. */
  applies(candidate: Candidate): string | boolean | undefined;
  /** Where the sentence ends, if not at the candidate's boundary. */
  movesTo?(candidate: Candidate): number;
}

const TERMINATORS: Cause[] = ["dot", "ellipsis", "query", "stop"];

/** A longer word that ends in a vowel and a consonant is seldom an abbreviation. */
const SHORT_CLIPPING = 5;

const always = () => true;

/** For a rule that rests on an abbreviation before the dot: its entry, or true if its shape showed it. */
const byAbbreviation = ({ abbreviation }: Candidate) => abbreviation && (abbreviation.entry ?? true);

/** The same, if it has this behaviour. */
const by = (c: Candidate, behaviour: Behaviour) => c.listing?.behaviour === behaviour && byAbbreviation(c);

/**
 * The first rule that applies decides, so each takes for granted that those above it do not. The last rule for each
 * cause always applies.
 */
export const RULES: readonly Rule[] = [
  {
    // Most candidates stop here, having read one word.
    name: "ordinary-word",
    at: ["dot"],
    breaks: true,
    example: "en: It rained. ¦We stayed in.",
    applies: (c) =>
      c.hasSpace &&
      (c.isBeforeCapital || (c.isBeforeCaseless && !c.hasClosingMark)) &&
      !c.isBeforeComma &&
      c.opener === undefined &&
      !c.listing &&
      !isCounter(c.before) &&
      !c.mayFollowOrdinal &&
      !isInCitation(c.lexicon, c.before),
  },

  // Places without a terminator.
  {
    name: "blank-line",
    at: ["line"],
    breaks: false,
    example: "en: It rained.\n¦\nWe stayed in.",
    applies({ around, boundary }) {
      const next = around.forward(boundary, Kind.SPACE);
      const isFirst = around.back(boundary, Kind.SPACE | Kind.PARAGRAPH) === 0;
      return isFirst || around.is(next, Kind.PARAGRAPH) || around.isEndOfText(next);
    },
  },
  {
    name: "line-ending",
    at: ["line"],
    breaks: true,
    example: "en: Two eggs\n¦A cup of flour",
    applies: always,
  },
  {
    // sentence-prose.rules lists the particles. A user's tailoring may break anywhere.
    name: "particle-or-tailoring",
    at: ["other"],
    breaks: true,
    example: "th: ขอบคุณครับ ¦พรุ่งนี้เจอกัน",
    applies: always,
  },
  {
    name: "next-item",
    at: ["label"],
    breaks: true,
    example: "en: 1) Rinse the rice ¦2) Add water",
    applies: ({ lexicon, label }) => label && startsNextItem(lexicon, label),
  },
  {
    name: "no-list",
    at: ["label"],
    breaks: false,
    example: "en: Home ¦• News • Help",
    applies: always,
  },

  // What goes on past any terminator.
  {
    name: "no-word-follows",
    at: TERMINATORS,
    breaks: false,
    example: "en: I thought . ¦. . well.",
    applies: (c) => !c.nextIs(Kind.ALPHANUMERIC),
  },
  {
    name: "comma-follows",
    at: TERMINATORS,
    breaks: false,
    example: "en: We sell cups etc. ¦, and plates.",
    applies: (c) => c.isBeforeComma,
  },
  {
    name: "aside",
    at: TERMINATORS,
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
    at: TERMINATORS,
    breaks: false,
    example: "ja: 「もう遅い。¦帰ろう。」と彼は言った。",
    applies({ lexicon, around, opener, stop, boundary }) {
      if (opener === undefined || !around.is(opener + 1, Kind.IDEOGRAPH)) return false;
      const closer = closingBracket(lexicon, around, opener, stop);
      if (closer === undefined || closer < boundary || !around.is(closer + 1, Kind.IDEOGRAPH)) return false;
      return speechTagOf(lexicon, Word.startingAt(around, closer + 1));
    },
  },
  {
    // The character rules propose a break after the mark too.
    name: "citation-mark",
    at: TERMINATORS,
    breaks: false,
    example: "en: It was shown. ¦[7] Others agree.",
    applies({ around, boundary, hasSpace }) {
      const end = citationMarkEnd(around, boundary);
      if (end === undefined) return false;
      const next = around.forward(end, Kind.SPACE);
      return (
        !hasSpace || around.is(next, Kind.UPPER | Kind.EDGE) || citationMarkEnd(around, next) !== undefined
      );
    },
  },
  {
    // After a full stop, a dash may be a bullet. Without capitals, a suffix may be joined to the quotation.
    name: "quotation-goes-on",
    at: TERMINATORS,
    breaks: false,
    example: 'en: "Mind the step!" ¦he shouted.',
    applies: (c) =>
      c.isBeforeSmallLetter
        ? c.isClosed || (c.cause !== "dot" && c.leadHas(Kind.DASH))
        : c.isClosed && !c.hasSpace && c.nextIs(Kind.CASELESS),
  },
  {
    // A quotation has no full stop before a tag that starts with a capital.
    name: "speech-tag",
    at: TERMINATORS,
    breaks: false,
    example: 'en: "Run!" ¦Nadia shouted.',
    applies(c) {
      const mayHaveTag = c.isBeforeSmallLetter
        ? c.leadHas(Kind.DASH) || c.around.is(c.stop - 1, Kind.QUOTE)
        : c.isClosed && !c.hasLead && (c.cause === "query" || !c.isBeforeCapital);
      return mayHaveTag && speechTagOf(c.lexicon, c.after);
    },
  },
  {
    name: "stop-after-quotation",
    at: ["dot"],
    breaks: false,
    example: 'tr: Bakan, "Köprü açılacak". ¦ifadelerini kullandı.',
    applies: (c) =>
      c.isBeforeSmallLetter &&
      c.around.is(c.stop - 1, Kind.QUOTE) &&
      !c.hasLead &&
      !c.after.hasCapitals &&
      !c.isInformal,
  },
  {
    name: "particle",
    at: ["ellipsis", "query"],
    breaks: false,
    example: "ja: 場所はYahoo!¦で調べました。",
    applies: (c) =>
      !c.hasSpace &&
      (c.cause === "ellipsis" || c.before.hasCapitals) &&
      !c.starter &&
      c.lexicon.particles.find(c.after),
  },
  {
    // Burmese, Bengali and Tibetan lists have their full stop after each number.
    name: "item-label",
    at: ["dot", "stop"],
    breaks: false,
    example: "en: 1. ¦Rinse the rice.",
    applies: (c) =>
      (c.cause === "dot" || (c.hasSpace && c.around.is(c.stop - 1, Kind.DIGIT))) &&
      isCounter(c.before) &&
      startsItem(c.lexicon, c.around, c.before.from),
  },
  {
    name: "full-stop",
    at: ["stop"],
    breaks: true,
    example: "zh: 门开了。¦他进来了。",
    applies: always,
  },
  {
    name: "inside-word",
    at: ["dot", "ellipsis", "query"],
    breaks: false,
    example: "en: Open /search?¦q=lamps now.",
    applies(c) {
      const { around, stop } = c;
      if (c.hasSpace || c.followsIdeograph || c.nextIs(Kind.IDEOGRAPH)) return false;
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
    at: ["dot", "ellipsis", "query"],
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
    at: ["query"],
    breaks: false,
    example: "en: She worked at Yahoo! ¦for six years.",
    applies: (c) =>
      c.isBeforeSmallLetter &&
      !c.hasSymbol &&
      !c.followsIdeograph &&
      !c.isInformal &&
      (c.lastWord.isCapitalized || !c.starter),
  },
  {
    name: "question-or-exclamation",
    at: ["query"],
    breaks: true,
    example: "en: Is it far? ¦Nobody knew.",
    applies: always,
  },

  // Ellipses.
  {
    // One that starts a sentence, or marks a cut as in "[…]", ends nothing.
    name: "omission",
    at: ["ellipsis"],
    breaks: false,
    example: "en: … ¦And so it began.",
    applies({ around, stop, hasSpace }) {
      const before = around.back(stop, Kind.DOT | Kind.SPACE | Kind.QUOTE) - 1;
      return around.is(before, Kind.EDGE | Kind.OPENER) || (!hasSpace && around.is(before, Kind.TERMINATOR));
    },
  },
  {
    name: "stammer",
    at: ["ellipsis"],
    breaks: false,
    example: "en: I… ¦I never saw it.",
    applies: (c) =>
      !c.hasClosingMark &&
      !c.hasLead &&
      c.firstWord?.from === c.lastWord.from &&
      c.after.text === c.lastWord.text &&
      !c.after.following.isEmpty &&
      c.starter,
  },
  {
    name: "ellipsis-before-start",
    at: ["ellipsis"],
    breaks: true,
    example: "en: We waited… ¦Nobody came.",
    applies: (c) => c.isBeforeCapital || c.hasClosingMark || c.capitalStarter,
  },
  {
    name: "ellipsis-after-ending",
    at: ["ellipsis"],
    breaks: true,
    example: "ko: 정말 맛있었어요... ¦또 갈게요.",
    applies: (c) =>
      c.isBeforeCaseless && !speechTagOf(c.lexicon, c.after) && c.lexicon.sentenceEndings.find(c.lastWord),
  },
  {
    // Where neither a capital nor a verb can show an end, a space must do, unless the words are too few or too slight.
    name: "ellipsis-without-capitals",
    at: ["ellipsis"],
    breaks: true,
    example: "he: חיכינו שעה שלמה... ¦איש לא בא.",
    applies: (c) =>
      c.isBeforeCaseless &&
      c.hasSpace &&
      !c.lexicon.settings.has("verb-final") &&
      c.firstWord?.from !== c.lastWord.from &&
      !starterOf(c.lexicon, c.lastWord),
  },
  {
    name: "pause",
    at: ["ellipsis"],
    breaks: false,
    example: "en: It was… ¦odd.",
    applies: always,
  },

  // Dots beside a number or a label.
  {
    name: "before-item",
    at: ["dot"],
    breaks: true,
    example: "en: The bar is 2 mm. ¦(b) Cells were stained.",
    applies(c) {
      const { label } = c;
      if (!label || by(c, "leading")) return false;
      if (label.counter.isDotted) return !c.before.isNumber && startsNextItem(c.lexicon, label);
      return label.counter.isEmpty || itemStartsWith(label, Kind.UPPER);
    },
  },
  {
    name: "ordinal-noun",
    at: ["dot"],
    breaks: false,
    example: "de: Es beginnt Montag 2. ¦Mai.",
    applies: (c) => c.mayFollowOrdinal && c.lexicon.ordinalNouns.find(c.after),
  },
  {
    // Whatever the locale says, the text may be in a language with such ordinals.
    name: "ordinal-before-small-letter",
    at: ["dot"],
    breaks: false,
    example: "da: Hun bor på 3. ¦sal.",
    applies: (c) => c.followsNumber && c.isBeforeSmallLetter && (c.mayFollowOrdinal || !c.isInformal),
  },
  {
    // The year may come first: "2020. 8. 14."
    name: "inside-date",
    at: ["dot"],
    breaks: false,
    example: "cs: Narodil se 14. ¦8. 1990 v Brně.",
    applies: (c) =>
      c.mayFollowOrdinal &&
      c.isBeforeDigit &&
      (isDayOrMonth(c.before) || (c.after.isDotted && c.after.following.isNumber)),
  },
  {
    // Elsewhere, a capital after a date starts a sentence.
    name: "end-of-date",
    at: ["dot"],
    breaks: false,
    example: "ko: 회의는 2020. 3. 5. ¦서울에서 열렸다.",
    applies(c) {
      if (!c.mayFollowOrdinal || !isDayOrMonth(c.before) || c.starter) return false;
      const { isNumber, isDotted } = c.before.previous;
      return isNumber && isDotted && (c.isBeforeCaseless || c.lexicon.settings.has("capitalized-nouns"));
    },
  },
  {
    name: "next-numbered-item",
    at: ["dot"],
    breaks: true,
    example: "en: 1. Rinse the rice ¦2. Add water",
    applies({ lexicon, around, before }) {
      const label = isCounter(before) && labelOf(before);
      return label && !around.follows(label.from, Kind.TERMINATOR) && startsNextItem(lexicon, label);
    },
    movesTo: (c) => c.before.from,
  },
  {
    name: "item-inside-sentence",
    at: ["dot"],
    breaks: false,
    example: "en: Do this: 1. Wash the jar, 2. ¦Dry it.",
    applies({ lexicon, before }) {
      const label = isCounter(before) && labelOf(before);
      return label && firstLabel(lexicon, label) !== undefined;
    },
  },
  {
    name: "label-noun",
    at: ["dot"],
    breaks: true,
    example: "en: Oranges have vitamin C. ¦Doctors like them.",
    applies: (c) =>
      (c.followsNumber || c.before.length === 1) &&
      !by(c, "leading") &&
      c.isBeforeCapitalizedWord &&
      c.lexicon.labelNouns.find(c.before.previous),
  },
  {
    name: "hour",
    at: ["dot"],
    breaks: true,
    example: "pl: Pożar ugaszono o 23. ¦Strażacy odjechali.",
    applies: (c) =>
      isLikelyHour(c.before) && c.isBeforeCapitalizedWord && c.lexicon.hourWords.find(c.before.previous),
  },
  {
    name: "ordinal",
    at: ["dot"],
    breaks: false,
    example: "de: Dann kam der 1. ¦FC Nord.",
    applies: (c) =>
      c.mayFollowOrdinal && !c.isBeforeDigit && !c.starter && isInOrdinalsPlace(c.lexicon, c.before),
  },

  // Dots after abbreviations.
  {
    name: "leading-abbreviation",
    at: ["dot"],
    breaks: false,
    example: "en: Ask Det. ¦Ruiz.",
    applies: (c) => !(c.hasClosingMark && c.capitalStarter) && by(c, "leading"),
  },
  {
    // The digits of "p.12" are no footnote.
    name: "abbreviation-goes-on",
    at: ["dot"],
    breaks: false,
    example: "en: See Tab. ¦2 for the totals.",
    applies: (c) => (c.isBeforeSmallLetter || c.isBeforeDigit || c.hasBareNumber) && byAbbreviation(c),
  },
  {
    name: "citation",
    at: ["dot"],
    breaks: false,
    example: "en: It is in 71 Fed. ¦Reg. 20410.",
    applies: (c) =>
      !c.hasClosingMark && c.listing?.behaviour !== "ordinary" && isInCitation(c.lexicon, c.before),
  },
  {
    name: "abbreviation-in-quotes",
    at: ["dot"],
    breaks: true,
    example: "en: The sign said “Acme Inc.” ¦Tom laughed.",
    applies: (c) => c.hasClosingMark && c.isBeforeCapital && byAbbreviation(c),
  },
  {
    // Two letters are no sentence, with a space between them or without.
    name: "abbreviation-alone",
    at: ["dot"],
    breaks: false,
    example: "en: P.S. ¦I kept the key.",
    applies(c) {
      if (!c.abbreviation) return false;
      const { before } = c;
      const first = before.hasInnerDots ? before : before.previous;
      const isLetters = before.hasInnerDots || (before.length === 1 && first.length === 1 && first.isDotted);
      return isLetters && c.firstWord?.from === first.from && byAbbreviation(c);
    },
  },
  {
    name: "letter-as-number",
    at: ["dot"],
    breaks: false,
    example: "en: The valve in Fig. ¦A is shut.",
    applies: (c) => c.abbreviation && c.after.length === 1 && by(c, "numbering"),
  },
  {
    name: "starter",
    at: ["dot"],
    breaks: true,
    example: "en: She joined Acme Inc. ¦The pay was good.",
    applies: (c) => c.abbreviation && c.capitalStarter,
  },
  {
    // A preposition and a year are no sentence.
    name: "opening-phrase",
    at: ["dot"],
    breaks: false,
    example: "bg: През 1898 г. ¦Петров замина.",
    applies({ lexicon, abbreviation, before }) {
      if (!abbreviation || !before.previous.isNumber) return false;
      const first = before.previous.previous;
      return first.isCapitalized && starterOf(lexicon, first);
    },
  },
  {
    name: "closing-abbreviation",
    at: ["dot"],
    breaks: true,
    example: "en: We sell nails, screws, etc. ¦Customers love it.",
    applies: (c) => c.abbreviation && c.isBeforeCapitalizedWord && (by(c, "closing") || by(c, "numbering")),
  },
  {
    // Only a symbol ends a sentence before an acronym, which may be a currency: "5 mln. EUR".
    name: "unit",
    at: ["dot"],
    breaks: true,
    example: "en: The tent weighs 5 kg. ¦Porters carry it.",
    applies: (c) =>
      c.abbreviation &&
      c.isBeforeCapitalizedWord &&
      (c.after.isTitleCase || (c.before.length < 3 && !c.abbreviation.entry)) &&
      isUnit(c.lexicon, c.before, c.after, c.abbreviation.entry !== undefined) &&
      byAbbreviation(c),
  },
  {
    // The abbreviation ends a name, so it is no title, and one word between it and a clause is an adverb.
    name: "adverb-after-name",
    at: ["dot"],
    breaks: true,
    example: "en: Sales rose at Brill & Co. ¦Overseas, they fell.",
    applies(c) {
      const { around, before } = c;
      if (!c.abbreviation?.entry || !before.isTitleCase || !c.isBeforeCapitalizedWord) return false;
      const { isTitleCase, isDotted } = before.previous;
      const endsName = around.follows(before.from, Kind.ADDRESS) || (isTitleCase && !isDotted);
      if (!endsName || !around.is(c.after.to, Kind.COMMA)) return false;
      const clause = Word.startingAt(around, around.forward(c.after.to + 1, Kind.SPACE));
      return clause.isLowercase && starterOf(c.lexicon, clause);
    },
  },
  {
    name: "abbreviation",
    at: ["dot"],
    breaks: false,
    example: "en: The map is by T. ¦Holloway.",
    applies: byAbbreviation,
  },
  {
    // A start in lower case needs a further sign, such as the capital in "iPads" or the colon of a URL.
    name: "unlisted-abbreviation",
    at: ["dot"],
    breaks: false,
    example: "und: Skyrė 40 tūkst. ¦eurų tiltui.",
    applies(c) {
      const { around, before } = c;
      if (
        !c.isBeforeSmallLetter ||
        c.hasSymbol ||
        c.hasClosingMark ||
        c.hasLead ||
        c.listing ||
        !mayBeClipped(before)
      )
        return false;
      if (c.after.hasCapitals || around.is(c.after.to, Kind.COLON | Kind.ADDRESS) || c.isInformal)
        return false;
      // Abbreviations come in runs, as in "ser. no. 5", and units after numbers.
      if ((c.after.isDotted && c.after.length < 3) || before.previous.isNumber) return true;
      return c.lexicon.settings.has("short-words")
        ? before.isTitleCase || (before.endsInTwoConsonants && showsCapitals(around, before.from))
        : before.length <= SHORT_CLIPPING || before.endsInTwoConsonants;
    },
  },
  {
    name: "dot",
    at: ["dot"],
    breaks: true,
    example: "en: The hall was full. ¦300 people had come.",
    applies: always,
  },
];
