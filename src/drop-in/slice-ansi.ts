import { separateEscapes } from "@segmentry/text/escapes";
import { excerpt, offsetsOf } from "@segmentry/text/slice";
import { widthOf } from "@segmentry/text/string-width";
import { metrics } from "../text-metrics.ts";

/** The whole clusters of `string` from column `startSlice` up to `endSlice`, with their styles opened and closed. */
export default function sliceAnsi(string: string, startSlice: number, endSlice?: number): string {
  // The original compares columns with its arguments as they are, and no column reaches a NaN.
  const from = Math.ceil(Math.max(startSlice, 0));
  const to = Number.isNaN(Number(endSlice)) ? Infinity : Math.floor(Math.max(Number(endSlice), 0));
  // It does not look at the text for a slice that has no columns.
  if (from >= to) return "";
  if (string === undefined || string === null) throw new TypeError("string must be of type string");
  const text = string.valueOf();
  if (typeof text !== "string" || Number.isNaN(from)) return "";

  const styled = separateEscapes(text);
  const { plain, escapes } = styled;
  const [start, end] = offsetsOf(metrics, plain, from, to);
  if (start >= end) return "";
  // A slice that passes the end keeps the codes there, such as one that erases the rest of the line.
  const takesLastCodes =
    escapes.length > 0 && end === plain.length && widthOf(metrics, plain, true, true) < to;
  return excerpt(styled, start, takesLastCodes ? end + 1 : end);
}
