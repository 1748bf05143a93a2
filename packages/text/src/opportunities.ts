import type { LineSegment, LineSegmenter, Segmenter } from "@segmentry/segmenter";
import { Offsets } from "./offsets.ts";
import type { ShownText } from "./shown-text.ts";
import { SOFT_HYPHEN_ROLE } from "./width-data.ts";

/** Shown where a line breaks inside a word. */
const HYPHEN = "-";

/** A segmenter of any kind, with what a `LineSegmenter` that has the option `hyphens` adds. */
export type BreakFinder = Segmenter & Partial<Pick<LineSegmenter, "repeatsHyphen">>;

const hyphenating = /* @__PURE__ */ new WeakMap<Segmenter, boolean>();

/** Whether the segmenter's segments say where a hyphen shows. Kept, since asking takes longer than a short text. */
export function tellsHyphens(segmenter: Segmenter): boolean {
  let tells = hyphenating.get(segmenter);
  if (tells === undefined) {
    tells = (segmenter.resolvedOptions?.() as { hyphens?: string } | undefined)?.hyphens !== undefined;
    hyphenating.set(segmenter, tells);
  }
  return tells;
}

/** A segmenter's boundaries in `text`, and for each whether a hyphen shows there, if the segmenter tells. */
export function boundariesOf(segmenter: Segmenter, text: string): [offsets: number[], hyphens?: boolean[]] {
  if (!tellsHyphens(segmenter)) return [segmenter.breakpoints(text)];
  const offsets = [0];
  const hyphens = [false];
  for (const { index, segment, hyphen } of segmenter.segment(text) as Iterable<LineSegment>) {
    offsets.push(index + segment.length);
    hyphens.push(hyphen === true);
  }
  return [offsets, hyphens];
}

/** Where a segmenter allows a break, which may be inside a cluster, and the hyphens that show if a line ends there. */
export class Opportunities extends Offsets {
  readonly #text: ShownText;
  readonly #segmenter: BreakFinder;
  readonly #plainOffsets: number[];
  readonly #hyphens: boolean[] | undefined;

  constructor(text: ShownText, segmenter: BreakFinder) {
    const [offsets, hyphens] = boundariesOf(segmenter, text.plain);
    super(text.softHyphens.shift(offsets));
    this.#text = text;
    this.#segmenter = segmenter;
    this.#plainOffsets = offsets;
    this.#hyphens = hyphens;
  }

  /** What ends the line at the break at `place` in `list`. */
  suffixAt(place: number): string {
    const { columns, plain } = this.#text;
    const shows =
      this.#hyphens?.[place] ?? columns.roleAt(plain, this.#plainOffsets[place] - 1) & SOFT_HYPHEN_ROLE;
    return shows ? HYPHEN : "";
  }

  /** What starts the line after it: some languages repeat the hyphen of a compound. */
  prefixAt(place: number): string {
    const { plain } = this.#text;
    const offset = this.#plainOffsets[place];
    return this.#hyphens && this.#segmenter.repeatsHyphen?.(plain, offset) ? plain[offset - 1] : "";
  }
}
