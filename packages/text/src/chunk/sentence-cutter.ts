import type { Clusters } from "../clusters.ts";
import type { Level } from "./inner-cuts.ts";
import type { Outline } from "./outline.ts";
import { Room, type Ruler } from "./room.ts";
import { skipWhiteSpace, trimmedEnd } from "./white-space.ts";

/** A cut fills a chunk well if the chunk then has this share of its limit. */
export const GOOD_FILL = 0.5;

/** The part of a sentence that no chunk has yet. */
export interface Rest {
  readonly start: number;
  readonly end: number;
}

/** Ends a chunk inside a sentence. */
export class SentenceCutter {
  readonly #text: string;
  readonly #ruler: Ruler;
  readonly #levels: Level[];
  readonly #clusters: Clusters;
  readonly #outline: Outline | undefined;

  constructor(text: string, ruler: Ruler, levels: Level[], clusters: Clusters, outline: Outline | undefined) {
    this.#text = text;
    this.#ruler = ruler;
    this.#levels = levels;
    this.#clusters = clusters;
    this.#outline = outline;
  }

  /** The best cut in `rest` that is outside words and markup. `before` is the end of the sentence before, if that will do. */
  cutWell(room: Room, rest: Rest, before: number | undefined): number | undefined {
    return this.#cut(room, rest, before, this.#outline);
  }

  /** The best cut in the markup that `rest` starts with, if that is longer than a chunk and must be cut anyway. */
  cutLongMarkup(room: Room, rest: Rest): number | undefined {
    const alone = new Room(this.#ruler, rest.start);
    if (alone.fits(rest.end) || this.cutWell(alone, rest, undefined) !== undefined) return undefined;
    return this.#cut(room, rest, undefined, undefined);
  }

  /** A cut for a chunk that starts with more markup, or more of a word, than it has room for. */
  cutAnywhere(room: Room, rest: Rest): number {
    const cut =
      (this.#outline && this.#cut(room, rest, undefined, undefined)) ??
      room.lastFitting(
        this.#usable(this.#clusters.edges(this.#text, rest.start, room.reach), rest, undefined),
      );
    if (cut !== undefined) return cut;
    throw new RangeError(
      `max is ${this.#ruler.max}, which is too small for the cluster at index ${rest.start}`,
    );
  }

  #cut(room: Room, rest: Rest, before: number | undefined, outline: Outline | undefined): number | undefined {
    // The cuts of a level include those of the levels above it.
    let best = before;
    for (const [index, level] of this.#levels.entries()) {
      const cuts = this.#cutsOf(level, rest, room, outline);
      best = room.lastFitting(cuts.filter((cut) => cut > (best ?? 0))) ?? best;
      if (best === undefined) continue;
      if (room.fill(best) >= GOOD_FILL) break;
      if (level.keepsWhole && this.#nextFits(index, best, rest, outline)) break;
    }
    return best;
  }

  /** Whether the text from `cut` to the next cut of the level at `index`, or of a higher one, fits in a chunk. */
  #nextFits(index: number, cut: number, { end }: Rest, outline: Outline | undefined): boolean {
    const room = new Room(this.#ruler, skipWhiteSpace(this.#text, cut));
    const fitsFirst = (level: Level) =>
      room.fits(this.#cutsOf(level, { start: room.start, end }, room, outline)[0] ?? end);
    return this.#levels.slice(0, index + 1).some(fitsFirst);
  }

  #cutsOf({ cuts }: Level, rest: Rest, room: Room, outline: Outline | undefined): number[] {
    const to = Math.min(room.reach, rest.end);
    if (to <= rest.start) return [];
    // A line's ending may lie behind any amount of white space.
    return this.#usable(cuts(rest.start, skipWhiteSpace(this.#text, to)), rest, outline);
  }

  /** Moves each of `cuts` back over white space, and keeps those inside `rest` that part no cluster and no markup. */
  #usable(cuts: number[], { start, end }: Rest, outline: Outline | undefined): number[] {
    const text = this.#text;
    const usable: number[] = [];
    let previous = start;
    let trimmed = start;
    for (const cut of cuts) {
      // Only back to the cut before, or a long run of spaces would be read again for each one.
      const textEnd = trimmedEnd(text, previous, cut);
      if (textEnd > previous) trimmed = textEnd;
      previous = cut;
      const last = usable[usable.length - 1] ?? start;
      if (trimmed === last || trimmed >= end || outline?.isInsideMarkup(trimmed)) continue;
      if (this.#clusters.isBoundary(text, cut, last)) usable.push(trimmed);
    }
    return usable;
  }
}
