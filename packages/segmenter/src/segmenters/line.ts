import { choose, keywordOf } from "../arguments.ts";
import { repeatsHyphen } from "../hyphenation/compounds.ts";
import {
  type HyphenationOptions,
  HyphenationPlan,
  type ResolvedHyphenationOptions,
} from "../hyphenation/plan.ts";
import { HYPHEN_TAG } from "../hyphenation/soft-hyphens.ts";
import { StagePlans } from "../loading/stage-plans.ts";
import type { Segment } from "../routes/segment.ts";
import { SegmenterLineV1 } from "../rules/decode-line.ts";
import { MANDATORY_TAG } from "../rules/layout.ts";
import { LINE_BREAKS, type LineBreak, lineSlot, STYLES, type Style, WORD_BREAKS } from "../rules/slots.ts";
import { planAutoPhrase } from "../stages/auto-phrase.ts";
import { type ModelOptions, planModelsAndWords, type ResolvedModelOptions } from "../stages/models.ts";
import { type ResolvedOptions, Segmenter, type SegmenterOptions, type WithProvider } from "./segmenter.ts";

export { HYPHENS, type HyphenateLimitChars, type Hyphens } from "../hyphenation/plan.ts";

export const WORD_BREAK_OPTIONS = [...WORD_BREAKS, "auto-phrase"] as const;

/** The values of CSS `word-break`. */
export type WordBreak = (typeof WORD_BREAK_OPTIONS)[number];

/** Text that stays on one line, with its trailing spaces. */
export interface LineSegment extends Segment {
  /** Whether the line must end after it: at a hard break, or at the end of the text (LB3). */
  mandatory: boolean;
  /** Only with the option `hyphens`: whether a hyphen shows if the line ends after it. */
  hyphen?: boolean;
}

/** The options of `LineSegmenter`. */
export interface LineOptions extends SegmenterOptions, ModelOptions, HyphenationOptions {
  /** CSS `line-break`; also `-u-lb-`. Default: "strict", which is plain UAX #14. */
  lineBreak?: LineBreak | undefined;
  /** CSS `word-break`; also `-u-lw-`. Default: "normal". */
  wordBreak?: WordBreak | undefined;
  /** "prose" adds typography to the rules: "km/h" and "--force" stay whole. Default: "standard". */
  style?: Style | undefined;
}

/** The options in effect in a `LineSegmenter`. */
export interface ResolvedLineOptions
  extends ResolvedOptions,
    ResolvedModelOptions,
    ResolvedHyphenationOptions {
  /** From the option, else from `-u-lb-`. */
  lineBreak: LineBreak;
  /** From the option, else from `-u-lw-`. "auto-phrase" gives "normal" where there is no model for it. */
  wordBreak: WordBreak;
  /** As requested. */
  style: Style;
}

function createLineSegment(segment: string, index: number, tag: number): LineSegment {
  return { segment, index, mandatory: tag > 0 };
}

function createHyphenatedSegment(segment: string, index: number, tag: number): LineSegment {
  return { segment, index, mandatory: tag === MANDATORY_TAG, hyphen: tag === HYPHEN_TAG };
}

/** Finds the places where a line may or must end (UAX #14, CSS Text). */
export class LineSegmenter extends Segmenter<LineSegment, ResolvedLineOptions> {
  readonly #hyphenation: HyphenationPlan | undefined;

  constructor(options: WithProvider<LineOptions>);
  constructor(options: LineOptions = {}) {
    let hyphenation: HyphenationPlan | undefined;
    super(options, (extensions) => {
      const lineBreak = choose("lineBreak", LINE_BREAKS, options.lineBreak, keywordOf(extensions, "lb"));
      const keyword = keywordOf(extensions, "lw")?.replace(/^phrase/, "autophrase");
      const wordBreak = choose("wordBreak", WORD_BREAK_OPTIONS, options.wordBreak, keyword);
      const byPhrase = wordBreak === "auto-phrase";
      const style = choose("style", STYLES, options.style);
      const [splitter, joiner] = planModelsAndWords(options, extensions, false);
      const mayHyphenate = lineBreak !== "anywhere" && wordBreak !== "break-all" && !byPhrase;
      hyphenation = new HyphenationPlan(options, mayHyphenate, joiner);
      return {
        rules: SegmenterLineV1,
        slot: lineSlot(lineBreak, byPhrase ? "normal" : wordBreak, style),
        stages: new StagePlans(
          splitter,
          joiner,
          // In CSS, `anywhere` overrules `word-break`.
          byPhrase && lineBreak !== "anywhere" && planAutoPhrase(),
          hyphenation,
        ),
        createSegment: options.hyphens ? createHyphenatedSegment : createLineSegment,
        resolved: { lineBreak, wordBreak, style },
      };
    });
    this.#hyphenation = hyphenation;
  }

  /** @internal Whether the line after a break at `end` starts with the hyphen before it, as in a Polish compound. */
  repeatsHyphen(text: string, end: number): boolean {
    const data = this.#hyphenation?.data;
    return data !== undefined && repeatsHyphen(data, text, end);
  }
}
