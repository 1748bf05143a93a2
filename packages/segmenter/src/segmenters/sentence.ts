import { checkType, choose, keywordOf } from "../arguments.ts";
import { StagePlans } from "../loading/stage-plans.ts";
import { SegmenterSentenceV1 } from "../markers.ts";
import { explainMarkup } from "../markup/explain.ts";
import { MARKUPS, type MarkupName, MarkupRoutes } from "../markup/routes.ts";
import { explain } from "../prose/explain.ts";
import { planListedAbbreviations } from "../prose/listed-abbreviations.ts";
import type { Explanation } from "../prose/notes.ts";
import { planProse } from "../prose/plans.ts";
import { createPlainSegment, type Segment } from "../routes/segment.ts";
import { STYLES, type Style, sentenceSlot } from "../rules/slots.ts";
import { readPhrases } from "../stages/phrase-trie.ts";
import {
  ownEngine,
  type ResolvedOptions,
  Segmenter,
  type SegmenterOptions,
  type WithProvider,
} from "./segmenter.ts";

export type { Explanation };

/** The options of `SentenceSegmenter`. */
export interface SentenceOptions extends SegmenterOptions {
  /** "prose": sentences as a reader sees them, with what is known of the locale's language. Default: "standard". */
  style?: Style | undefined;
  /** "space", for hard-wrapped text: one line ending is a space, and a blank line ends a sentence. Default: "break". */
  newlines?: "break" | "space" | undefined;
  /** What the text is written in. No sentence ends inside its code, formulas or tags. Needs prose. Default: "none". */
  markup?: MarkupName | undefined;
  /**
   * "standard": CLDR's abbreviations for the locale do not end a sentence. Also `-u-ss-`. Default: "none".
   * Prose knows them either way, and tells them from the ordinary words among them.
   */
  suppressions?: "none" | "standard" | undefined;
  /** Your own abbreviations, with their full stops. They match whole words, in the same letter case. */
  abbreviations?: Iterable<string> | undefined;
}

/** The options in effect in a `SentenceSegmenter`. */
export interface ResolvedSentenceOptions extends ResolvedOptions {
  /** From the option, else from `-u-ss-`. */
  suppressions: "none" | "standard";
  /** From the option. */
  style: Style;
  /** From the option. */
  newlines: "break" | "space";
  /** From the option. */
  markup: MarkupName;
}

/** Unicode's white space has the line ending U+0085, which `trim` leaves. */
const WHITE_SPACE = /[\s\x85]/;

function trimmed(text: string): string {
  let [from, to] = [0, text.length];
  while (from < to && WHITE_SPACE.test(text[from])) from++;
  while (from < to && WHITE_SPACE.test(text[to - 1])) to--;
  return text.slice(from, to);
}

/** Finds sentences (UAX #29). */
export class SentenceSegmenter extends Segmenter<Segment, ResolvedSentenceOptions> {
  constructor(options: WithProvider<SentenceOptions>);
  constructor(options: SentenceOptions = {}) {
    super(options, (extensions) => {
      const style = choose("style", STYLES, options.style);
      const newlines = choose("newlines", ["break", "space"], options.newlines);
      const suppressions = choose(
        "suppressions",
        ["none", "standard"],
        options.suppressions,
        keywordOf(extensions, "ss"),
      );
      const isProse = style === "prose";
      const isWrapped = newlines === "space";
      const markup = choose("markup", MARKUPS, options.markup);
      if (markup !== "none" && !isProse) throw new RangeError('markup needs style "prose"');
      const own = readPhrases("abbreviations", options.abbreviations);
      return {
        rules: SegmenterSentenceV1,
        slot: sentenceSlot(isProse, isWrapped),
        stages: new StagePlans(
          isProse && planProse(),
          planListedAbbreviations(own, suppressions === "standard" && !isProse, isWrapped),
        ),
        markup: markup === "none" ? undefined : new MarkupRoutes(markup, isWrapped),
        createSegment: createPlainSegment,
        resolved: { suppressions, style, newlines, markup },
      };
    });
  }

  /** The sentences without the white space around them. A segment of white space alone gives none. */
  sentences(text: string): string[] {
    return this.split(text).flatMap((segment) => trimmed(segment) || []);
  }

  /**
   * Each place inside `text` where a sentence may end, in order, with whether it does and why. Those that break are
   * the inner `breakpoints`. The rules' names may change between releases.
   */
  explain(text: string): Explanation[] {
    const engine = ownEngine(this);
    checkType("text", text, "string");
    const explainPlain = (plain: string) => explain(engine, plain, "unicode");
    const { markup } = engine;
    return markup instanceof MarkupRoutes
      ? explainMarkup(engine, markup.syntax(), text, explainPlain)
      : explainPlain(text);
  }
}
