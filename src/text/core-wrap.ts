import type { Segmenter } from "@segmentry/segmenter";
import { noSegmenter } from "@segmentry/text/arguments";
import { markBreaks as markBreaksWith } from "@segmentry/text/mark-breaks";
import { createTypesetter, wrap as wrapWith } from "@segmentry/text/wrap";
import type { BreakOptions, WrapOptions } from "@segmentry/text/wrap-options";
import { metrics } from "../text-metrics.ts";

export type { BreakOptions, WrapOptions };

/** The lines of `text`, each at most `width` wide, without their trailing spaces and hard breaks. */
export function wrap(text: string, width: number, options: WrapOptions & { segmenter: Segmenter }): string[] {
  return wrapWith(createTypesetter(metrics, noSegmenter, width, options), text);
}

/** `text` with U+200B where only a model finds a line break, and soft hyphens where the segmenter hyphenates. */
export function markBreaks(text: string, options: BreakOptions & { segmenter: Segmenter }): string {
  return markBreaksWith(noSegmenter, text, options);
}
