import type { Segmenter } from "@segmentry/segmenter";
import { checkType, choose } from "@segmentry/segmenter/arguments";
import { checkSegmenter, checkSize } from "./arguments.ts";
import { joinEscapes, type StyledText, separateEscapes, touchesEscape } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { lastFitting } from "./search.ts";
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

/** The length of the most clusters at one end of `plain` that fit in `room`. */
function fittingLength({ metrics, unit }: Cutter, plain: string, room: number, fromEnd?: boolean): number {
  // The usual case has a loop of its own, which is four times as fast.
  if (unit === UNITS.column && !fromEnd) return metrics.columns().reach(plain, 0, plain.length, room);
  let length = 0;
  let left = room;
  const take = (from: number, to: number): boolean => {
    left -= unit.ofCluster(metrics, plain, from, to);
    if (left >= 0) length += to - from;
    return left >= 0;
  };
  if (fromEnd) metrics.clusters().walkBackward(plain, take);
  else metrics.clusters().walkForward(plain, take);
  return length;
}

/** As `fittingLength`, but up to the last of the segmenter's segments that fits and is not blank, if any. */
function keptLength(cutter: Cutter, plain: string, room: number, fromEnd?: boolean): number {
  const limit = fittingLength(cutter, plain, room, fromEnd);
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
  // The codes before the longest end are summed up once, since a limit of storage tries many cuts.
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

export function truncate(
  metrics: Metrics,
  text: string,
  size: number,
  options: TruncateOptions = {},
): string {
  checkType("text", text, "string");
  checkSize("max", size);
  const max = Math.floor(size);
  checkType("options", options, "object");
  const { unit: unitName = "column", ellipsis = "…", position = "end", segmenter } = options;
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
    if (position === "end") return head(start, keptLength(cutter, start.plain, kept), ellipsis);
    if (position === "start") return tail(end, keptLength(cutter, end.plain, kept, true), ellipsis);
    const before = keptLength(cutter, start.plain, Math.ceil(kept / 2));
    const rest = kept - unit.ofText(metrics, start.plain.slice(0, before));
    const after = Math.min(keptLength(cutter, end.plain, rest, true), end.plain.length - before);
    return head(start, before, "") + ellipsis + tail(end, after, "");
  };
  const fits = (result: string) => unit.ofText(metrics, result) <= max;
  const longest = keep(room);
  if (fits(longest)) return longest;
  // Escape codes take room in storage, and which of them stay depends on the cut.
  const most = lastFitting(0, room, room, (candidate) => fits(keep(candidate)));
  return most > 0 ? keep(most) : ellipsis;
}
