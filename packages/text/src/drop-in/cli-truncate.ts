import { type StyledText, separateEscapes } from "../escapes.ts";
import type { Metrics } from "../metrics.ts";
import { excerpt, offsetsOf, slice } from "../slice.ts";
import { widthOf } from "../string-width.ts";
import { Styles } from "../styles.ts";

export const POSITIONS = ["end", "start", "middle"] as const;

/** The options of `cli-truncate`, with its defaults filled in. */
export interface TruncationSettings {
  position: (typeof POSITIONS)[number];
  space: boolean;
  preferTruncationOnSpace: boolean;
  truncationCharacter: string;
}

/** How many columns a cut may move to reach a space. */
const SPACE_REACH = 3;

/** Offsets in the plain text. */
type Range = [start: number, end: number];

const NOTHING: Range = [0, 0];

const insert = (text: string, at: number, inserted: string) => text.slice(0, at) + inserted + text.slice(at);

/** Finds what to keep at the two ends of a text without escape codes. */
class Ends {
  readonly width: number;
  readonly #metrics: Metrics;
  readonly #plain: string;
  readonly #prefersSpace: boolean;

  constructor(metrics: Metrics, plain: string, prefersSpace: boolean) {
    this.width = widthOf(metrics, plain, true, true);
    this.#metrics = metrics;
    this.#plain = plain;
    this.#prefersSpace = prefersSpace;
  }

  head(room: number): Range {
    const to = Math.floor(room);
    return this.#range(0, this.#spaceNear(to, -1) ?? to);
  }

  tail(room: number): Range {
    const from = Math.ceil(this.width - room);
    const startsWord = this.#prefersSpace && this.#isSpace(from - 1) && !this.#isSpace(from);
    const space = startsWord ? undefined : this.#spaceNear(from, 1);
    const [start, end] = this.#range(space ?? from, this.width);
    if (space === undefined) return [start, end];
    return [end - this.#plain.slice(start, end).replace(/^\s* /, "").length, end];
  }

  /** Whether nothing in the range shows: it has only white space, and characters without columns. */
  isBlank([start, end]: Range): boolean {
    return widthOf(this.#metrics, this.#plain.slice(start, end).replace(/\s/g, ""), true, true) === 0;
  }

  #range(from: number, to: number): Range {
    return offsetsOf(this.#metrics, this.#plain, from, to);
  }

  #isSpace(column: number): boolean {
    return column >= 0 && this.#plain.slice(...this.#range(column, column + 1)).endsWith(" ");
  }

  /** The nearest column with a space, from `column` on in that direction. A cut does not move to leave only blanks. */
  #spaceNear(column: number, direction: 1 | -1): number | undefined {
    for (let distance = 0; this.#prefersSpace && distance <= SPACE_REACH; distance++) {
      const near = column + direction * distance;
      if (!this.#isSpace(near)) continue;
      const kept = direction > 0 ? this.#range(near, this.width) : this.#range(0, near);
      if (distance === 0 || !this.isBlank(kept)) return near;
    }
    return undefined;
  }
}

const stylesAt = ({ escapes }: StyledText, offset: number) =>
  new Styles(escapes.filter(({ index }) => index <= offset));

/** The ellipsis has the colours beside it, but is no part of a link. Of the codes that close, a link's comes first. */
function printHead(text: StyledText, [, end]: Range, ellipsis = ""): string {
  if (end === 0) return ellipsis;
  const head = excerpt(text, 0, end);
  const styles = stylesAt(text, end - 1);
  return insert(head, head.length - styles.closing().length + styles.linkEnd.length, ellipsis);
}

/** As `printHead`. Of the codes that open, a link's comes last. */
function printTail(text: StyledText, [start, end]: Range, ellipsis = ""): string {
  if (start >= end) return ellipsis;
  const styles = stylesAt(text, start);
  return insert(excerpt(text, start, end), styles.opening().length - styles.linkStart.length, ellipsis);
}

/** The work of the `cli-truncate` drop-in. */
export function cliTruncate(
  metrics: Metrics,
  text: string,
  columns: number,
  settings: TruncationSettings,
): string {
  if (columns < 1) return "";
  const { position, space, preferTruncationOnSpace, truncationCharacter: mark } = settings;
  const styled = separateEscapes(text);
  const ends = new Ends(metrics, styled.plain, preferTruncationOnSpace);
  if (ends.width <= columns) return text;

  const spaced = space && mark !== "";
  const gapBefore = spaced && position !== "start" ? " " : "";
  const gapAfter = spaced && position !== "end" ? " " : "";
  const ellipsis = gapBefore + mark + gapAfter;
  const room = Math.max(columns - widthOf(metrics, ellipsis), 0);
  const headRoom = { end: room, start: 0, middle: Math.min(Math.floor(columns / 2), room) }[position];
  const head = position === "start" ? NOTHING : ends.head(headRoom);
  const tail = position === "end" ? NOTHING : ends.tail(room - headRoom);

  // The spaces give way if they would leave no text.
  if (spaced && ends.isBlank(head) && ends.isBlank(tail)) {
    return cliTruncate(metrics, text, columns, { ...settings, space: false });
  }
  if (room === 0 && widthOf(metrics, mark) > columns) return slice(metrics, mark, 0, columns);
  if (position === "end") return printHead(styled, head, ellipsis);
  if (position === "start") return printTail(styled, tail, ellipsis);
  return printHead(styled, head) + ellipsis + printTail(styled, tail);
}
