import type { LocaleLike } from "@segmentry/locale";
import type { DataProvider } from "@segmentry/provider";
import type { Segmenter } from "@segmentry/segmenter";
import { checkType, choose } from "@segmentry/segmenter/arguments";
import { STYLES, type Style } from "@segmentry/segmenter/rules/slots";
import type { Hyphens } from "@segmentry/segmenter/segmenters/line";
import { checkSegmenter, checkSize, checkTabSize } from "./arguments.ts";
import type { BreakSettings } from "./breakable-text.ts";
import { separateEscapes } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { tellsHyphens } from "./opportunities.ts";
import { HARD_BREAK_ROLE } from "./width-data.ts";

/** The options of `markBreaks`, and those of `wrap` that say where lines may break. */
export interface BreakOptions {
  /** The language of the text, for the default segmenter. It may have `-u-lb-` and `-u-lw-`. */
  locale?: LocaleLike | undefined;
  /** "prose" adds a `LineSegmenter`'s typography; in `wrap`, URLs and flags that fit a line stay whole. */
  style?: Style | undefined;
  /** CSS `hyphens`, for the default segmenter. "auto" needs `locale` and `hyphenation`. */
  hyphens?: Hyphens | undefined;
  /** The patterns for `hyphens`, such as the default export of `segmentry/hyphenation/de`. */
  hyphenation?: DataProvider | undefined;
  /** Says where lines may break, in place of a `LineSegmenter` with the options above. */
  segmenter?: Segmenter | undefined;
}

/** The options of `wrap`. */
export interface WrapOptions extends BreakOptions {
  /** The width of a line without escape codes, in the unit of `width`. Default: terminal columns. */
  measure?: ((text: string) => number) | undefined;
  /** `false` keeps the spaces at the ends of lines, and counts them. Default: `true`. */
  trim?: boolean | undefined;
  /** `false` lets a word that is too long overflow, where it would be cut. Default: `true`. */
  hard?: boolean | undefined;
  /** Starts each line, and counts towards its width. A pair is for the first line and for the others. */
  indent?: string | readonly [first: string, rest: string] | undefined;
  /** `true` makes a paragraph's lines about equally long, as CSS `text-wrap: balance` does. Default: `false`. */
  balance?: boolean | undefined;
  /** The columns between tab stops. Default: 8. */
  tabSize?: number | undefined;
}

/** Gives the segmenter for options that name none. */
export type LineSegmenters = (locale: LocaleLike | undefined, options?: BreakOptions) => Segmenter;

export interface Indent {
  /** As it is printed, and without escape codes. */
  text: string;
  plain: string;
}

export interface WrapSettings extends BreakSettings {
  width: number;
  measure: WrapOptions["measure"];
  firstIndent: Indent;
  hangingIndent: Indent;
  balance: boolean;
  tabSize: number;
}

export function segmenterFor(lineSegmenters: LineSegmenters, options: BreakOptions): Segmenter {
  checkType("options", options, "object");
  const { locale, style, hyphens, segmenter = lineSegmenters(locale, options) } = options;
  checkSegmenter(segmenter);
  if (style !== undefined) choose("style", STYLES, style);
  if (hyphens !== undefined && hyphens !== "manual" && !tellsHyphens(segmenter)) {
    throw new TypeError(
      "hyphens has no effect on a segmenter of your own: give the option to that segmenter",
    );
  }
  return segmenter;
}

const NO_INDENT: Indent = { text: "", plain: "" };

function indentOf(metrics: Metrics, text: string): Indent {
  if (text === "") return NO_INDENT;
  if (typeof text !== "string") throw new TypeError("indent must be a string, or an array of two");
  const { plain } = separateEscapes(text);
  if (metrics.columns().hasRole(plain, HARD_BREAK_ROLE))
    throw new RangeError("indent must have no line break");
  return { text, plain };
}

export function settingsOf(
  metrics: Metrics,
  lineSegmenters: LineSegmenters,
  width: number,
  options: WrapOptions = {},
): WrapSettings {
  const segmenter = segmenterFor(lineSegmenters, options);
  const { measure, style, trim = true, hard = true, indent = "", balance = false, tabSize = 8 } = options;
  if (measure !== undefined) checkType("measure", measure, "function");
  checkSize("width", width);
  checkType("trim", trim, "boolean");
  checkType("hard", hard, "boolean");
  checkType("balance", balance, "boolean");
  checkTabSize(tabSize);
  const isPair = Array.isArray(indent) && indent.length === 2;
  const firstIndent = indentOf(metrics, isPair ? indent[0] : (indent as string));
  const hangingIndent = isPair ? indentOf(metrics, indent[1]) : firstIndent;
  const keepsLiterals = style === "prose";
  return {
    segmenter,
    trim,
    hard,
    keepsLiterals,
    width,
    measure,
    firstIndent,
    hangingIndent,
    balance,
    tabSize,
  };
}
