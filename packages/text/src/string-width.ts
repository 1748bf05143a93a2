import { checkType } from "@segmentry/segmenter/arguments";
import { charCodeAt } from "@segmentry/segmenter/text";
import { checkTabSize } from "./arguments.ts";
import { separateEscapes } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";

/** The options of `stringWidth`: those of the `string-width` package, and `tabSize`. */
export interface StringWidthOptions {
  /** `false` gives two columns to the ambiguous characters of UAX #11, such as "±" and "Я". Default: `true`. */
  ambiguousIsNarrow?: boolean | undefined;
  /** `true` measures escape codes as if they were text. Default: `false`. */
  countAnsiEscapeCodes?: boolean | undefined;
  /** The columns between tab stops, which count from the start of each line. Default: 0, so a tab has no width. */
  tabSize?: number | undefined;
}

export function stringWidth(metrics: Metrics, text: string, options?: StringWidthOptions): number {
  checkType("text", text, "string");
  // `lines.map(stringWidth)` passes an index.
  if (options === undefined || typeof options === "number") return widthOf(metrics, text);
  checkType("options", options, "object");
  const { ambiguousIsNarrow = true, countAnsiEscapeCodes = false, tabSize = 0 } = options;
  checkType("ambiguousIsNarrow", ambiguousIsNarrow, "boolean");
  checkType("countAnsiEscapeCodes", countAnsiEscapeCodes, "boolean");
  checkTabSize(tabSize);
  return widthOf(metrics, text, ambiguousIsNarrow, countAnsiEscapeCodes, tabSize);
}

/** What every terminal shows a column each. A program that prints nothing else never decodes the widths. */
export const NOT_PRINTABLE_ASCII = /[^ -~]/;

const ESC = 0x1b;
const LEFT_BRACKET = 0x5b;
const SMALL_M = 0x6d;
const isSgrParameter = (unit: number): boolean => unit >= 0x30 && unit <= 0x3b;

/**
 * The columns of printable ASCII with colour codes; -1 for any other text. It takes 6 ns a code unit, against 29 if
 * the codes are taken out first.
 */
function widthOfColouredAscii(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = charCodeAt(text, at);
    if (unit >= 0x20 && unit <= 0x7e) {
      width++;
    } else {
      if (unit !== ESC || charCodeAt(text, ++at) !== LEFT_BRACKET) return -1;
      do at++;
      while (isSgrParameter(charCodeAt(text, at)));
      if (charCodeAt(text, at) !== SMALL_M) return -1;
    }
  }
  return width;
}

/** `stringWidth` without the checks of its arguments. */
export function widthOf(
  metrics: Metrics,
  text: string,
  ambiguousIsNarrow = true,
  countEscapes = false,
  tabSize = 0,
): number {
  if (!NOT_PRINTABLE_ASCII.test(text)) return text.length;
  const coloured = countEscapes ? -1 : widthOfColouredAscii(text);
  if (coloured >= 0) return coloured;
  const columns = metrics.columns(ambiguousIsNarrow);
  const plain = countEscapes ? text : separateEscapes(text).plain;
  if (tabSize === 0) return columns.ofText(plain);
  return plain
    .split(/[\n\r]/)
    .reduce((sum, line) => sum + columns.advance(line, 0, line.length, 0, tabSize), 0);
}
