import { classOf } from "@segmentry/segmenter/rules/class-trie";
import type { RuleTable } from "@segmentry/segmenter/rules/decode";
import { BREAK, ROW_SHIFT } from "@segmentry/segmenter/rules/layout";
import { charCodeAt, codePointAt, isLead } from "@segmentry/segmenter/text";
import { CLUSTER_START, COLUMNS, CONTEXT_ROLE } from "./width-data.ts";

/** In place of a code unit's columns, where only its cluster can tell. */
const NEEDS_CLUSTER = 4;

/** More columns than a string can have, and still a small integer to V8. */
const ANY_ROOM = 2 ** 30 - 1;

export function nextTabStop(column: number, tabSize: number): number {
  return tabSize > 0 ? column + tabSize - (column % tabSize) : column;
}

/** Measures text without escape codes in terminal columns. */
export class Columns {
  readonly #widths: RuleTable;
  readonly #graphemes: RuleTable;
  readonly #byUnit: Uint8Array;
  readonly #patterns: RegExp[] = [];
  /** The columns of the text that `reach` passed last, if it came to its end. */
  passed = 0;

  constructor(widths: RuleTable, graphemes: RuleTable) {
    const { cells, classes, roles, width } = widths;
    // The last class is that of lead surrogates.
    const byClass = Uint8Array.from({ length: width }, (_, number) =>
      number === width - 1 || roles[number] & CONTEXT_ROLE
        ? NEEDS_CLUSTER
        : cells[CLUSTER_START * width + number] & COLUMNS,
    );
    this.#widths = widths;
    this.#graphemes = graphemes;
    this.#byUnit = classes.slice(0, 0x10000).map((number) => byClass[number]);
  }

  ofText(text: string, from = 0, to = text.length): number {
    this.reach(text, from, to, ANY_ROOM);
    return this.passed;
  }

  /** The column after a line's text from `from` to `to`, which starts in `column`. A tab goes to the next stop. */
  advance(text: string, from: number, to: number, column: number, tabSize: number): number {
    let reached = column;
    let start = from;
    for (let at = from; at < to; at++) {
      if (text[at] !== "\t") continue;
      reached = nextTabStop(reached + this.ofText(text, start, at), tabSize);
      start = at + 1;
    }
    return reached + this.ofText(text, start, to);
  }

  /**
   * The furthest boundary from `from` to `to` that is within `room` columns, which is at least 0. In most text, each code unit that has
   * columns starts a cluster, and adding them up is three times as fast as following the rules.
   */
  reach(text: string, from: number, to: number, room: number): number {
    const byUnit = this.#byUnit;
    const most = Math.min(room, ANY_ROOM) | 0;
    const end = to | 0;
    let total = 0;
    for (let at = from | 0; at < end; at++) {
      const columns = byUnit[charCodeAt(text, at)];
      if (columns === NEEDS_CLUSTER) return this.#reachByRules(text, from, end, most);
      total = (total + columns) | 0;
      if (total > most) return at;
    }
    this.passed = total;
    return to;
  }

  /** Runs the grapheme rules and the widths side by side: in Hindi 8 ns a code unit, against 20 in two passes. */
  #reachByRules(text: string, from: number, to: number, most: number): number {
    const widths = this.#widths;
    const graphemes = this.#graphemes;
    const { cells: widthCells, classes: widthClasses } = widths;
    const { cells: graphemeCells, classes: graphemeClasses } = graphemes;
    const startRow = (CLUSTER_START * widths.width) | 0;
    let boundary = from;
    let total = 0;
    for (let at = from | 0, graphemeRow = 0, widthRow = startRow; at < to; at++) {
      const start = at;
      const unit = charCodeAt(text, at);
      let graphemeClass = graphemeClasses[unit];
      let widthClass = widthClasses[unit];
      if (isLead(unit)) {
        const codePoint = codePointAt(text, at);
        graphemeClass = classOf(graphemes, codePoint);
        widthClass = classOf(widths, codePoint);
        if (codePoint > 0xffff) at++;
      }
      const graphemeCell = graphemeCells[(graphemeRow + graphemeClass) | 0];
      if (graphemeCell & BREAK) {
        if (total > most) return boundary;
        boundary = start;
        widthRow = startRow;
      }
      const widthCell = widthCells[(widthRow + widthClass) | 0];
      // The shifts extend the sign of SIGNED_COLUMNS.
      total = (total + ((widthCell << 29) >> 29)) | 0;
      graphemeRow = graphemeCell >> ROW_SHIFT;
      widthRow = widthCell >> ROW_SHIFT;
    }
    this.passed = total;
    return total > most ? boundary : to;
  }

  /** The roles of the code point that has the code unit at `index`. */
  roleAt(text: string, index: number): number {
    const widths = this.#widths;
    const unit = charCodeAt(text, index);
    if ((unit & 0xf800) !== 0xd800) return widths.roles[widths.classes[unit]];
    const start = index > 0 && codePointAt(text, index - 1) > 0xffff ? index - 1 : index;
    return widths.roles[classOf(widths, codePointAt(text, start))];
  }

  hasRole(text: string, role: number): boolean {
    for (let at = 0; at < text.length; at++) if (this.roleAt(text, at) & role) return true;
    return false;
  }

  /** The offsets of the code units that have `role`. A pattern finds rare ones twice as fast as a loop. */
  findRole(text: string, role: number): number[] {
    this.#patterns[role] ??= this.#patternOf(role);
    const pattern = this.#patterns[role];
    const found: number[] = [];
    while (pattern.test(text)) found.push(pattern.lastIndex - 1);
    return found;
  }

  #patternOf(role: number): RegExp {
    const { classes, roles } = this.#widths;
    let units = "";
    for (let unit = 0; unit < 0x10000; unit++) {
      if (roles[classes[unit]] & role) units += `\\u${unit.toString(16).padStart(4, "0")}`;
    }
    return new RegExp(`[${units}]`, "g");
  }
}
