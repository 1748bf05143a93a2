import { codePointAt } from "@segmentry/segmenter/text";
import { separateEscapes } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { stringWidth } from "./string-width.ts";

/** What `truncate` counts. */
export type TruncateUnit = "column" | "grapheme" | "utf16" | "utf8";

export interface Unit {
  /** Whether escape codes count. They take no room on a screen, but do in storage. */
  isStorage?: boolean;
  /** The size of a text that may have escape codes. */
  ofText(metrics: Metrics, text: string): number;
  ofCluster(metrics: Metrics, text: string, from: number, to: number): number;
}

/** A lone surrogate counts as the U+FFFD that encoders write for it. */
function utf8Length(_: Metrics, text: string, from = 0, to = text.length): number {
  let length = 0;
  for (let at = from; at < to; at++) {
    const codePoint = codePointAt(text, at);
    length += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    if (codePoint > 0xffff) at++;
  }
  return length;
}

const utf16Length = (_: Metrics, text: string, from = 0, to = text.length) => to - from;

export const UNITS: Record<TruncateUnit, Unit> = {
  column: {
    ofText: stringWidth,
    ofCluster: (metrics, text, from, to) => metrics.columns().ofText(text, from, to),
  },
  grapheme: {
    ofText: (metrics, text) => metrics.clusters().edges(separateEscapes(text).plain).length - 1,
    ofCluster: () => 1,
  },
  utf16: { isStorage: true, ofText: utf16Length, ofCluster: utf16Length },
  utf8: { isStorage: true, ofText: utf8Length, ofCluster: utf8Length },
};

export const UNIT_NAMES: TruncateUnit[] = ["column", "grapheme", "utf16", "utf8"];
