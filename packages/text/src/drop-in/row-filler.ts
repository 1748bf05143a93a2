import type { Segmenter } from "@segmentry/segmenter";
import type { Columns } from "../columns.ts";
import type { Metrics } from "../metrics.ts";
import { UNSPACED_ROLE } from "../width-data.ts";

/** How rows are filled. The three flags are the options of `wrap-ansi`. */
export interface RowSettings {
  /** Any number: nothing is wider than NaN, and a row holds a cluster even at 0. */
  width: number;
  hard: boolean;
  wordWrap: boolean;
  trim: boolean;
  metrics: Metrics;
  /** Asked only when a script without spaces has to wrap, so that other text never loads the line data. */
  lineSegmenter(): Segmenter;
}

/** Where a row ends and the next starts. */
export interface RowEnd {
  offset: number;
  /** Whether a word has just ended there, which keeps the escape codes that follow it. */
  afterWord: boolean;
}

/**
 * Fills rows as `wrap-ansi` does, on which programs such as ink count. Unlike in `wrap`, every space is a break
 * and takes its column, and a word that has to be cut may start on the current row.
 */
class RowFiller {
  readonly ends: RowEnd[] = [];
  readonly #text: string;
  readonly #settings: RowSettings;
  readonly #columns: Columns;
  /** The columns of the current row. */
  #used = 0;

  constructor(text: string, settings: RowSettings) {
    this.#text = text;
    this.#settings = settings;
    this.#columns = settings.metrics.columns();
  }

  #endRow(offset: number, afterWord = false): void {
    this.ends.push({ offset, afterWord });
    this.#used = 0;
  }

  addSpace(offset: number): void {
    const { width, trim, wordWrap } = this.#settings;
    if (this.#used >= width && !(trim && wordWrap)) this.#endRow(offset, true);
    if (this.#used > 0 || !trim) this.#used++;
  }

  /** Adds what stands between two spaces, which in Thai or Japanese is many words. */
  addUnspaced(start: number, end: number): void {
    const { width, wordWrap } = this.#settings;
    const length = this.#columns.ofText(this.#text, start, end);
    if (!(length > 0 && this.#used + length > width)) this.#used += length;
    else if (wordWrap) this.#addWords(start, end);
    else this.#cut(start, end);
  }

  /** Only a break beside a script without spaces counts, so other text wraps as in the original. */
  #addWords(start: number, end: number): void {
    const { metrics, lineSegmenter } = this.#settings;
    const columns = this.#columns;
    const words = this.#text.slice(start, end);
    const breaks = columns.hasRole(words, UNSPACED_ROLE) ? lineSegmenter().breakpoints(words) : [];
    let from = 0;
    for (const to of breaks.slice(1, -1)) {
      const isUnspaced = (columns.roleAt(words, to - 1) | columns.roleAt(words, to)) & UNSPACED_ROLE;
      if (!isUnspaced || !metrics.clusters().isBoundary(words, to, from)) continue;
      this.#addWord(start + from, start + to);
      from = to;
    }
    this.#addWord(start + from, end);
  }

  #addWord(start: number, end: number): void {
    const { width, hard } = this.#settings;
    const length = this.#columns.ofText(this.#text, start, end);
    const overhang = this.#used + length - width;
    const mustCut = hard && length > width;
    // A word that must be cut starts on the next row only if that saves a cut.
    const startsBelow = mustCut ? this.#rowsFor(length) <= this.#rowsFor(overhang) : overhang > 0;
    if (startsBelow && length > 0 && this.#used > 0) this.#endRow(start);
    if (mustCut) this.#cut(start, end);
    else this.#used += length;
  }

  #rowsFor(length: number): number {
    return Math.floor((length - 1) / this.#settings.width) + 1;
  }

  /** Fills each row to its end with the text from `start` to `end`. */
  #cut(start: number, end: number): void {
    const text = this.#text;
    const columns = this.#columns;
    const { width, metrics } = this.#settings;
    for (let from = start; ; this.#endRow(from)) {
      let to = columns.reach(text, from, end, Math.max(width - this.#used, 0));
      // Even a cluster that is too wide has to go somewhere.
      if (to < end && this.#used + columns.ofText(text, from, to) === 0) {
        to = columns.reach(text, Math.min(metrics.clusters().endOf(text, to), end), end, 0);
      }
      this.#used += columns.ofText(text, from, to);
      if (to === end) return;
      from = to;
    }
  }
}

/** Where the rows of a paragraph without escape codes end, but for the last. */
export function fillRows(paragraph: string, settings: RowSettings): RowEnd[] {
  const filler = new RowFiller(paragraph, settings);
  let start = 0;
  for (let space = paragraph.indexOf(" "); space >= 0; space = paragraph.indexOf(" ", start)) {
    filler.addUnspaced(start, space);
    filler.addSpace(space);
    start = space + 1;
  }
  filler.addUnspaced(start, paragraph.length);
  return filler.ends;
}
