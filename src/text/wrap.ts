import { markBreaks as markBreaksWith } from "@segmentry/text/mark-breaks";
import { createTypesetter, wrap as wrapWith } from "@segmentry/text/wrap";
import type { BreakOptions, WrapOptions } from "@segmentry/text/wrap-options";
import { lineSegmenters } from "../text-lines.ts";
import { metrics } from "../text-metrics.ts";

export type { BreakOptions, WrapOptions };

/** The lines of `text`, each at most `width` wide, without their trailing spaces and hard breaks. */
export function wrap(text: string, width: number, options?: WrapOptions): string[] {
  return wrapWith(createTypesetter(metrics, lineSegmenters, width, options), text);
}

/** `text` with U+200B where only a model finds a line break, and with `hyphens: "auto"`, soft hyphens in its words. */
export function markBreaks(text: string, options?: BreakOptions): string {
  return markBreaksWith(lineSegmenters, text, options);
}
