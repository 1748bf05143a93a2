// `segmentry/text` without word, sentence or line data: a function that needs a segmenter is given one.
import type { Segmenter, WordSegment } from "@segmentry/segmenter";
import type { BreakOptions, Token, TokenizeOptions, WrapOptions } from "@segmentry/text";
import * as core from "@segmentry/text";
import { folders } from "./text-data.ts";
import { metrics } from "./text-metrics.ts";

export type {
  BreakOptions,
  StringWidthOptions,
  Token,
  TokenizeOptions,
  TruncateOptions,
  TruncateUnit,
  WrapOptions,
} from "@segmentry/text";
export { slice, stringWidth, truncate } from "./text-width.ts";

function noSegmenter(): never {
  throw new TypeError('segmenter is required in "segmentry/text/core"; "segmentry/text" has one built in');
}

/** The lines of `text`, each at most `width` wide, without their trailing spaces and hard breaks. */
export function wrap(text: string, width: number, options: WrapOptions & { segmenter: Segmenter }): string[] {
  return core.wrap(core.createTypesetter(metrics, noSegmenter, width, options), text);
}

/** `text` with U+200B where only a model finds a line break, and soft hyphens where the segmenter hyphenates. */
export function markBreaks(text: string, options: BreakOptions & { segmenter: Segmenter }): string {
  return core.markBreaks(noSegmenter, text, options);
}

/** The search terms of `text`, in order. A word such as "node.js" is followed by its parts. */
export function tokenize(
  text: string,
  options: TokenizeOptions & { segmenter: Segmenter<WordSegment> },
): Token[] {
  return core.tokenize(noSegmenter, folders, text, options);
}
