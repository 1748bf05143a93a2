import type { Clusters } from "./clusters.ts";
import type { Columns } from "./columns.ts";
import type { Escape, StyledText } from "./escapes.ts";
import type { Metrics } from "./metrics.ts";
import { SoftHyphens } from "./soft-hyphens.ts";
import { HARD_BREAK_ROLE, SOFT_HYPHEN_ROLE, SPACE_ROLE } from "./width-data.ts";

/** A text as it shows, without escape codes and soft hyphens. All offsets are in `shown`. */
export class ShownText {
  readonly shown: string;
  readonly escapes: Escape[];
  /** The text with its soft hyphens, which a segmenter has to see. */
  readonly plain: string;
  readonly softHyphens: SoftHyphens;
  readonly clusters: Clusters;
  readonly columns: Columns;
  /** The last spaces that were skipped. They may fill many lines, each of which asks. */
  #spacesStart = 0;
  #spacesEnd = 0;

  constructor({ plain, escapes }: StyledText, metrics: Metrics) {
    const columns = metrics.columns();
    const softHyphens = new SoftHyphens(columns.findRole(plain, SOFT_HYPHEN_ROLE));
    const indexes = softHyphens.shift(escapes.map(({ index }) => index));
    this.shown = softHyphens.removeFrom(plain);
    this.escapes = escapes.map(({ code }, number) => ({ code, index: indexes[number] }));
    this.plain = plain;
    this.softHyphens = softHyphens;
    this.clusters = metrics.clusters();
    this.columns = columns;
  }

  /** The offset of each code unit of a hard break. */
  hardBreaks(): number[] {
    return this.columns.findRole(this.shown, HARD_BREAK_ROLE);
  }

  /** The offset after the spaces at `start`. A space that carries a mark is not one. */
  skipSpaces(start: number): number {
    if (start >= this.#spacesStart && start < this.#spacesEnd) return this.#spacesEnd;
    const { shown } = this;
    let end = start;
    while (end < shown.length && this.#isSpace(end) && this.clusters.endOf(shown, end) === end + 1) end++;
    if (end > start) {
      this.#spacesStart = start;
      this.#spacesEnd = end;
    }
    return end;
  }

  /** The offset before the spaces that end at `end`, but not before `start`. Both are boundaries of clusters. */
  trimSpaces(start: number, end: number): number {
    let trimmed = end;
    while (trimmed > start && this.#isSpace(trimmed - 1)) trimmed--;
    // A prepended character takes the space after it into its cluster.
    return trimmed === end || this.clusters.isBoundary(this.shown, trimmed, start) ? trimmed : trimmed + 1;
  }

  /** The same, before the hard break too, if one ends at `end`. */
  trimEnd(start: number, end: number): number {
    let trimmed = end;
    while (trimmed > start && this.columns.roleAt(this.shown, trimmed - 1) & HARD_BREAK_ROLE) trimmed--;
    return this.trimSpaces(start, trimmed);
  }

  #isSpace(offset: number): boolean {
    return (this.columns.roleAt(this.shown, offset) & SPACE_ROLE) > 0;
  }
}
