import { checkType } from "@segmentry/segmenter/arguments";
import { checkSize } from "./arguments.ts";
import { joinEscapes, type StyledText, separateEscapes } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { NOT_PRINTABLE_ASCII } from "./string-width.ts";
import { Styles } from "./styles.ts";

/** The first boundary of clusters with at least `column` columns before it; else the end. */
function boundaryFrom(metrics: Metrics, plain: string, column: number): number {
  if (column === 0) return 0;
  return metrics.clusters().endOf(plain, metrics.columns().reach(plain, 0, plain.length, column - 1));
}

/** The offsets of the clusters that start in the whole columns from `from` to `to`, and do not pass `to`. */
export function offsetsOf(metrics: Metrics, plain: string, from: number, to: number): [number, number] {
  if (!NOT_PRINTABLE_ASCII.test(plain)) return [Math.min(from, plain.length), Math.min(to, plain.length)];
  const end = Math.min(boundaryFrom(metrics, plain, to), metrics.columns().reach(plain, 0, plain.length, to));
  return [boundaryFrom(metrics, plain, from), end];
}

/** The plain text from `start` to `end`, with its styles opened and closed. `prefix` and `suffix` go inside them. */
export function excerpt(
  { plain, escapes }: StyledText,
  start: number,
  end: number,
  prefix = "",
  suffix = "",
): string {
  if (escapes.length === 0) return prefix + plain.slice(start, end) + suffix;
  const styles = new Styles(escapes.filter(({ index }) => index <= start));
  const opening = styles.opening();
  const inside = escapes.filter(({ index }) => index > start && index < end);
  for (const { code } of inside) styles.apply(code);
  return opening + prefix + joinEscapes(plain, start, end, inside) + suffix + styles.closing();
}

export function slice(metrics: Metrics, text: string, from: number, to = Infinity): string {
  checkType("text", text, "string");
  checkSize("from", from);
  checkSize("to", to);
  const styled = separateEscapes(text);
  const [start, end] = offsetsOf(metrics, styled.plain, Math.ceil(from), Math.floor(to));
  return start < end ? excerpt(styled, start, end) : "";
}
