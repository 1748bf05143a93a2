import type { Segmenter } from "@segmentry/segmenter";
import { checkType, choose } from "@segmentry/segmenter/arguments";
import { checkSegmenter, checkSize } from "./arguments.ts";
import { joinEscapes, type StyledText, separateEscapes, touchesEscape } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { lastFitting } from "./search.ts";
import { NOT_PRINTABLE_ASCII } from "./string-width.ts";
import { Styles } from "./styles.ts";
import { type TruncateUnit, UNIT_NAMES, UNITS, type Unit } from "./units.ts";

/** The options of `truncate`. */
export interface TruncateOptions {
  /** What `max` counts. Default: "column". */
  unit?: TruncateUnit | undefined;
  /** Stands for what was cut, and counts towards `max`. Default: "…". */
  ellipsis?: string | undefined;
  /** Which part is cut. Default: "end". */
  position?: "end" | "start" | "middle" | undefined;
  /** Cut at its boundaries, where a segment fits. */
  segmenter?: Segmenter | undefined;
}

const POSITIONS = ["end", "start", "middle"] as const;

/** Code units read past a cut, for the segmenter's context and to see whether there are escape codes. */
const CONTEXT = 1024;

/** What one call counts with, and where it may cut. */
interface Cutter {
  metrics: Metrics;
  unit: Unit;
  segmenter: Segmenter | undefined;
}

/** By the length of plain text that is kept, which only grows: the size of the escape codes that come with it. */
type CodesSize = (length: number) => number;

/** The codes inside what is kept, and those that close or open its styles at the cut. */
function codesSize({ metrics, unit }: Cutter, { plain, escapes }: StyledText, fromEnd?: boolean): CodesSize {
  const styles = new Styles();
  // By the number of codes before the cut.
  const before = [0];
  const atCut = [0];
  escapes.forEach(({ code }, number) => {
    styles.apply(code);
    before.push(before[number] + unit.ofText(metrics, code));
    atCut.push(unit.ofText(metrics, fromEnd ? styles.opening() : styles.closing()));
  });
  let count = fromEnd ? escapes.length : 0;
  return (length) => {
    if (fromEnd) while (count > 0 && escapes[count - 1].index > plain.length - length) count--;
    else while (count < escapes.length && escapes[count].index < length) count++;
    return atCut[count] + (fromEnd ? before[escapes.length] - before[count] : before[count]);
  };
}

/** The length of the most clusters at one end of `plain` that fit in `room`. */
function fittingLength(
  { metrics, unit }: Cutter,
  plain: string,
  room: number,
  fromEnd?: boolean,
  codes?: CodesSize,
): number {
  // The usual case has a loop of its own, which is four times as fast.
  if (unit === UNITS.column && !fromEnd) return metrics.columns().reach(plain, 0, plain.length, room);
  let length = 0;
  let left = room;
  const take = (from: number, to: number): boolean => {
    const longer = fromEnd ? plain.length - from : to;
    left -= unit.ofCluster(metrics, plain, from, to);
    if (left >= (codes?.(longer) ?? 0)) length = longer;
    return left >= 0;
  };
  if (fromEnd) metrics.clusters().walkBackward(plain, take);
  else metrics.clusters().walkForward(plain, take);
  return length;
}

/** As `fittingLength`, but up to the last of the segmenter's segments that fits and is not blank, if any. */
function keptLength(cutter: Cutter, text: StyledText, room: number, fromEnd?: boolean): number {
  const { plain, escapes } = text;
  const codes = cutter.unit.isStorage && escapes.length > 0 ? codesSize(cutter, text, fromEnd) : undefined;
  const limit = fittingLength(cutter, plain, room, fromEnd, codes);
  const segments = cutter.segmenter?.segment(plain);
  if (!segments) return limit;
  const lengths: number[] = [];
  let length = 0;
  for (const { segment } of fromEnd ? segments.reverse() : segments) {
    length += segment.length;
    if (length > limit) break;
    if (segment.trim()) lengths.push(length);
  }
  const clusters = cutter.metrics.clusters();
  return (
    lengths.reverse().find((kept) => clusters.isBoundary(plain, fromEnd ? plain.length - kept : kept)) ??
    limit
  );
}

/** The start of a text that has more than `max` units and then some context; `undefined` if the text fits. */
function readStart(cutter: Cutter, text: string, max: number): StyledText | undefined {
  const { metrics, unit } = cutter;
  if (text.length <= max + CONTEXT)
    return unit.ofText(metrics, text) > max ? separateEscapes(text) : undefined;
  for (let limit = 2 * (max + CONTEXT); ; limit *= 2) {
    const start = separateEscapes(text, limit);
    if (start.plain.length < limit) return unit.ofText(metrics, text) > max ? start : undefined;
    if (fittingLength(cutter, start.plain, max) + CONTEXT < limit) return start;
  }
}

/** The text, for keeping its end. Styles last from the start, so a text with codes at either end is read whole. */
function readEnd(cutter: Cutter, text: string, max: number, start: StyledText): StyledText {
  const nearEnd = text.slice(-fittingLength(cutter, text, max, true) - CONTEXT);
  if (start.escapes.length === 0 && !touchesEscape(nearEnd)) return { plain: text, escapes: [] };
  const { plain, escapes } = separateEscapes(text);
  // Of the codes before the longest end that may be kept, only the style that they leave matters.
  const index = plain.length - fittingLength(cutter, plain, max, true);
  const opening = new Styles(escapes.filter((earlier) => earlier.index <= index)).codes();
  const later = escapes.filter((sequence) => sequence.index > index);
  return { plain, escapes: [...opening.map((code) => ({ code, index })), ...later] };
}

/** The first `length` units of plain text with their codes, then `suffix`, then the codes that close. */
function head({ plain, escapes }: StyledText, length: number, suffix: string): string {
  if (escapes.length === 0) return plain.slice(0, length) + suffix;
  const kept = escapes.filter(({ index }) => index < length);
  return joinEscapes(plain, 0, length, kept) + suffix + new Styles(kept).closing();
}

/** The codes that open the style of the last `length` units, then `prefix`, then those units with their codes. */
function tail({ plain, escapes }: StyledText, length: number, prefix: string): string {
  if (length === 0) return prefix;
  const from = plain.length - length;
  const styles = new Styles(escapes.filter(({ index }) => index <= from));
  const kept = escapes.filter(({ index }) => index > from);
  return styles.opening() + prefix + joinEscapes(plain, from, plain.length, kept);
}

export function truncate(metrics: Metrics, text: string, size: number, options?: TruncateOptions): string {
  checkType("text", text, "string");
  checkSize("max", size);
  const max = Math.floor(size);
  // Most cells of a table fit, and need no options read.
  if (options === undefined && text.length <= max && !NOT_PRINTABLE_ASCII.test(text)) return text;
  if (options !== undefined) checkType("options", options, "object");
  const { unit: unitName = "column", ellipsis = "…", position = "end", segmenter } = options ?? {};
  choose("unit", UNIT_NAMES, unitName);
  choose("position", POSITIONS, position);
  checkType("ellipsis", ellipsis, "string");
  checkSegmenter(segmenter);

  const unit = UNITS[unitName];
  const cutter = { metrics, unit, segmenter };
  const start = readStart(cutter, text, max);
  if (!start) return text;
  const room = max - unit.ofText(metrics, ellipsis);
  if (room < 0) return truncate(metrics, ellipsis, max, { unit: unitName, ellipsis: "" });
  const end = position === "end" ? start : readEnd(cutter, text, max, start);

  const keep = (kept: number): string => {
    if (position === "end") return head(start, keptLength(cutter, start, kept), ellipsis);
    if (position === "start") return tail(end, keptLength(cutter, end, kept, true), ellipsis);
    const before = keptLength(cutter, start, Math.ceil(kept / 2));
    const first = head(start, before, "");
    const rest = Math.max(kept - unit.ofText(metrics, first), 0);
    const after = Math.min(keptLength(cutter, end, rest, true), end.plain.length - before);
    return first + ellipsis + tail(end, after, "");
  };
  const fits = (result: string) => unit.ofText(metrics, result) <= max;
  const longest = keep(room);
  if (fits(longest)) return longest;
  // A segmenter moved the cut to where the styles take more room in storage.
  const most = lastFitting(0, room, room, (candidate) => fits(keep(candidate)));
  return most > 0 ? keep(most) : ellipsis;
}
