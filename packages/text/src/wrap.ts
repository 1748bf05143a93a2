import { checkType } from "@segmentry/segmenter/arguments";
import { BreakableText } from "./breakable-text.ts";
import { separateEscapes } from "./escapes.ts";
import { type Line, LineFiller } from "./line-filler.ts";
import { LinePrinter } from "./line-printer.ts";
import type { Metrics } from "./metrics.ts";
import { ColumnRuler, MeasuringRuler } from "./rulers.ts";
import { ShownText } from "./shown-text.ts";
import { type LineSegmenters, settingsOf, type WrapOptions, type WrapSettings } from "./wrap-options.ts";

/** What wraps texts with one width and one set of options. */
export interface Typesetter {
  metrics: Metrics;
  settings: WrapSettings;
}

export function createTypesetter(
  metrics: Metrics,
  lineSegmenters: LineSegmenters,
  width: number,
  options?: WrapOptions,
): Typesetter {
  return { metrics, settings: settingsOf(metrics, lineSegmenters, width, options) };
}

/** Where the next line starts. */
export interface Position {
  start: number;
  prefix: string;
  isFirstLine: boolean;
}

export const BEGINNING: Position = { start: 0, prefix: "", isFirstLine: true };

/** The lines of `text` from `position` on. There is one before and after each hard break, even if it is empty. */
export function layOut(text: ShownText, settings: WrapSettings, position: Position): Line[] {
  const { shown, clusters, columns } = text;
  const { width, measure, trim, balance, hangingIndent } = settings;
  const ruler = measure
    ? new MeasuringRuler(shown, clusters, width, measure)
    : new ColumnRuler(shown, columns, settings.tabSize);
  const filler = new LineFiller(new BreakableText(text, settings), ruler, hangingIndent.plain);
  const all: Line[] = [];
  let { start, prefix } = position;
  let indent = (position.isFirstLine ? settings.firstIndent : hangingIndent).plain;
  const ends = text.hardBreaks();
  ends.push(shown.length);
  for (const end of ends) {
    // CR LF is one cluster.
    if (end < start) continue;
    const paragraph = { start, end: trim ? text.trimSpaces(start, end) : end, indent, prefix };
    for (const line of balance ? filler.balance(paragraph, width) : filler.fill(paragraph, width))
      all.push(line);
    start = clusters.endOf(shown, end);
    prefix = "";
    indent = hangingIndent.plain;
    const last = all[all.length - 1];
    last.next = start;
    if (start > end) last.ending = "hard";
  }
  return all;
}

export function wrap({ metrics, settings }: Typesetter, source: string): string[] {
  checkType("text", source, "string");
  const text = new ShownText(separateEscapes(source), metrics);
  return new LinePrinter(settings).print(text, layOut(text, settings, BEGINNING));
}
