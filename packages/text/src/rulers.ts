import type { Clusters } from "./clusters.ts";
import { type Columns, nextTabStop } from "./columns.ts";
import type { Ruler } from "./line-filler.ts";
import { Offsets } from "./offsets.ts";
import { lastFitting } from "./search.ts";

/** Adds up terminal columns. */
export class ColumnRuler implements Ruler {
  /** Below 1, since widths are whole numbers. */
  readonly precision = 0.5;
  readonly #text: string;
  readonly #columns: Columns;
  readonly #tabSize: number;
  /** The tabs, then the end of the text. */
  readonly #tabs: Offsets;

  constructor(text: string, columns: Columns, tabSize: number) {
    const tabs: number[] = [];
    for (let at = text.indexOf("\t"); at >= 0; at = text.indexOf("\t", at + 1)) tabs.push(at);
    tabs.push(text.length);
    this.#text = text;
    this.#columns = columns;
    this.#tabSize = tabSize;
    this.#tabs = new Offsets(tabs);
  }

  reach(lead: string, start: number, limit: number, width: number): number {
    const columns = this.#columns;
    let column = this.#advance(lead, 0);
    if (column > width) return start;
    for (let from = start, place = this.#tabs.placeAfter(start - 1); ; place++) {
      const tab = this.#tabs.list[place];
      const end = columns.reach(this.#text, from, Math.min(tab, limit), width - column);
      if (end < tab || end === limit) return end;
      column = nextTabStop(column + columns.passed, this.#tabSize);
      if (column > width) return end;
      from = tab + 1;
    }
  }

  widthOf(lead: string, start: number, end: number, suffix: string): number {
    const column = this.#columns.advance(this.#text, start, end, this.#advance(lead, 0), this.#tabSize);
    return this.#advance(suffix, column);
  }

  #advance(text: string, column: number): number {
    return text ? this.#columns.advance(text, 0, text.length, column, this.#tabSize) : column;
  }
}

/** Balancing stops at this share of the width: a tenth of a pixel in a column of 400. */
const MEASURED_PRECISION = 1 / 4096;

/** Asks the user's function about whole lines, because kerning and ligatures make widths that do not add up. */
export class MeasuringRuler implements Ruler {
  readonly precision: number;
  readonly #text: string;
  readonly #edges: Offsets;
  readonly #measure: (text: string) => number;
  /** In clusters; at first a guess. The next full line will be about as long. */
  #fullLength = 32;

  constructor(text: string, clusters: Clusters, width: number, measure: (text: string) => number) {
    this.precision = width * MEASURED_PRECISION;
    this.#text = text;
    this.#edges = new Offsets(clusters.edges(text));
    this.#measure = measure;
  }

  reach(lead: string, start: number, limit: number, width: number): number {
    const edges = this.#edges.list;
    const first = this.#edges.placeAfter(start) - 1;
    const last = this.#edges.placeAfter(limit) - 1;
    const fits = (place: number) => this.widthOf(lead, start, edges[place], "") <= width;
    const end = lastFitting(first, last, first + this.#fullLength, fits);
    if (end < last) this.#fullLength = Math.max(end - first, 1);
    return edges[end];
  }

  widthOf(lead: string, start: number, end: number, suffix: string): number {
    const measure = this.#measure;
    const width = measure(lead + this.#text.slice(start, end) + suffix);
    if (typeof width !== "number") throw new TypeError(`measure must return a number; got ${typeof width}`);
    if (!(width >= 0)) throw new RangeError(`measure must return a width of at least 0; got ${width}`);
    return width;
  }
}
