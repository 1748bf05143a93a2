import { nextTabStop } from "../columns.ts";
import { separateEscapes } from "../escapes.ts";
import type { Metrics } from "../metrics.ts";
import { widthOf } from "../string-width.ts";
import { fillRows, type RowSettings } from "./row-filler.ts";
import { RowPrinter } from "./row-printer.ts";

const TAB_SIZE = 8;

/** NFC, but not of the escape codes: a link would change, and a final "K" would take the accent after it. */
function compose(text: string): string {
  if (text.normalize() === text) return text;
  const { plain, escapes } = separateEscapes(text);
  let composed = "";
  let at = 0;
  for (const { code, index } of escapes) {
    composed += plain.slice(at, index).normalize() + code;
    at = index;
  }
  return composed + plain.slice(at).normalize();
}

function expandTabs(metrics: Metrics, paragraph: string): string {
  // Each cell starts at a tab stop.
  const cells = paragraph.split("\t");
  const last = cells.pop();
  const padded = cells.map((cell) => {
    const width = widthOf(metrics, cell);
    return cell + " ".repeat(nextTabStop(width, TAB_SIZE) - width);
  });
  return padded.join("") + last;
}

function wrapParagraph(paragraph: string, settings: RowSettings): string {
  const { metrics, trim } = settings;
  if (trim && !paragraph.trim()) return "";
  const styled = separateEscapes(paragraph.includes("\t") ? expandTabs(metrics, paragraph) : paragraph);
  const printer = new RowPrinter(styled, trim ? metrics.columns() : undefined);
  for (const { offset, afterWord } of fillRows(styled.plain, settings)) {
    printer.addText(offset);
    if (afterWord) printer.addCodes();
    printer.breakRow();
  }
  printer.addText(styled.plain.length);
  printer.addCodes();
  return printer.output;
}

/** The work of the `wrap-ansi` drop-in. As in the original, the result is in NFC and only LF ends a paragraph. */
export function wrapAnsi(text: string, settings: RowSettings): string {
  const composed = compose(text);
  if (!composed.includes("\n")) return wrapParagraph(composed, settings);
  return composed
    .split(/\r?\n/)
    .map((paragraph) => wrapParagraph(paragraph, settings))
    .join("\n");
}
