// The functions that `segmentry/text` and `segmentry/text/core` share, since they need no segmenter.
import { slice as sliceWith } from "@segmentry/text/slice";
import { type StringWidthOptions, stringWidth as stringWidthWith } from "@segmentry/text/string-width";
import { type TruncateOptions, truncate as truncateWith } from "@segmentry/text/truncate";
import { metrics } from "../text-metrics.ts";

export type { TruncateUnit } from "@segmentry/text/units";
export type { StringWidthOptions, TruncateOptions };

/** The columns that a terminal gives `text`. Escape codes take none. */
export function stringWidth(text: string, options?: StringWidthOptions): number {
  return stringWidthWith(metrics, text, options);
}

/** `text` if it has at most `max` columns, or other units; else as many whole clusters as fit with an ellipsis. */
export function truncate(text: string, max: number, options?: TruncateOptions): string {
  return truncateWith(metrics, text, max, options);
}

/** The whole clusters of `text` between the columns `from` and `to`, with their styles opened and closed. */
export function slice(text: string, from: number, to?: number): string {
  return sliceWith(metrics, text, from, to);
}
