// The functions that `segmentry/text` and `segmentry/text/core` share, since they need no segmenter.
import * as core from "@segmentry/text";
import { metrics } from "./text-metrics.ts";

/** The columns that a terminal gives `text`. Escape codes take none. */
export function stringWidth(text: string, options?: core.StringWidthOptions): number {
  return core.stringWidth(metrics, text, options);
}

/** `text` if it has at most `max` columns, or other units; else as many whole clusters as fit with an ellipsis. */
export function truncate(text: string, max: number, options?: core.TruncateOptions): string {
  return core.truncate(metrics, text, max, options);
}

/** The whole clusters of `text` between the columns `from` and `to`, with their styles opened and closed. */
export function slice(text: string, from: number, to?: number): string {
  return core.slice(metrics, text, from, to);
}
