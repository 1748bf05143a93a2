// Fills lines. It knows nothing of spaces, clusters or hyphens, nor of how widths are measured: a `Fillable` says
// where lines may end, and a `Ruler` what fits.

/** Offsets in the text that is filled. */
export interface Span {
  start: number;
  end: number;
}

/** A place where a line may end. */
export interface Break {
  end: number;
  /** Where the next line starts. What lies between is dropped. */
  next: number;
  /** Shown at the end of this line, and at the start of the next. */
  suffix: string;
  nextPrefix: string;
  /** What it would split, which had better move to the next line whole. */
  splits?: Span | undefined;
}

export interface Fillable {
  /** The last break of the line from `start` that is within `reach` and that `accept` takes. */
  lastBreak(
    start: number,
    reach: number,
    limit: number,
    accept: (place: Break) => boolean,
  ): Break | undefined;
  /** Where that line ends if there is none. */
  forcedBreak(start: number, reach: number, limit: number): Break;
}

/** `lead` is the text that stands on a line before `start`. */
export interface Ruler {
  /** Widths that differ by no more than this are not worth telling apart. */
  readonly precision: number;
  /** The furthest offset up to `limit` at which a line from `start` is within `width`; `start` at the least. */
  reach(lead: string, start: number, limit: number, width: number): number;
  widthOf(lead: string, start: number, end: number, suffix: string): number;
}

/** The text between hard breaks, or the rest of it. */
export interface Paragraph extends Span {
  /** The indent of its first line, and the prefix that this has from the line before. */
  indent: string;
  prefix: string;
}

export interface Line extends Span {
  next: number;
  prefix: string;
  suffix: string;
  /** "forced" cuts, splits or overflows with what should be whole. `LineFiller` never gives "hard". */
  ending: "soft" | "forced" | "hard" | "last";
}

export class LineFiller {
  readonly #text: Fillable;
  readonly #ruler: Ruler;
  readonly #hangingIndent: string;

  constructor(text: Fillable, ruler: Ruler, hangingIndent: string) {
    this.#text = text;
    this.#ruler = ruler;
    this.#hangingIndent = hangingIndent;
  }

  /** Fills each line before it starts the next. There is at least one. */
  fill(paragraph: Paragraph, width: number): Line[] {
    const lines: Line[] = [];
    const limit = paragraph.end;
    for (let { start, indent, prefix } = paragraph; ; ) {
      const lead = indent + prefix;
      const reach = this.#ruler.reach(lead, start, limit, width);
      // A prefix gives way if it leaves no room for any text.
      if (prefix && reach === start) {
        prefix = "";
        continue;
      }
      if (reach === limit) {
        lines.push({ start, end: limit, next: limit, prefix, suffix: "", ending: "last" });
        return lines;
      }
      const found = this.#text.lastBreak(start, reach, limit, (place) =>
        this.#suits(place, lead, start, width),
      );
      const { end, next, suffix, nextPrefix } = found ?? this.#text.forcedBreak(start, reach, limit);
      const ending = next >= limit ? "last" : found && !found.splits ? "soft" : "forced";
      // Leading spaces that leave no room for the first word would make an empty line.
      if (end > start || ending === "last") {
        lines.push({ start, end, next, prefix, suffix, ending });
        indent = this.#hangingIndent;
      }
      if (ending === "last") return lines;
      start = next;
      prefix = nextPrefix;
    }
  }

  #suits({ end, suffix, splits }: Break, lead: string, start: number, width: number): boolean {
    const ruler = this.#ruler;
    if (splits && splits.start > start) {
      if (ruler.reach(this.#hangingIndent, splits.start, splits.end, width) === splits.end) return false;
    }
    return !suffix || ruler.widthOf(lead, start, end, suffix) <= width;
  }

  /** As many lines as `fill` gives, with no more forced ends, at the least width that allows it. */
  balance(paragraph: Paragraph, width: number): Line[] {
    let best = this.fill(paragraph, width);
    if (best.length === 1) return best;
    const forced = countForced(best);
    const full = this.#widest(paragraph, best);
    let enough = Math.min(full, width);
    for (let tooLittle = 0; enough - tooLittle > this.#ruler.precision; ) {
      const middle = (tooLittle + enough) / 2;
      const lines = this.fill(paragraph, middle);
      const widest = lines.length === best.length ? this.#widest(paragraph, lines) : Infinity;
      // Only a line that overflowed already may pass `middle`.
      if (countForced(lines) <= forced && (widest <= middle || (full > width && widest <= full))) {
        best = lines;
        enough = Math.min(widest, middle);
      } else tooLittle = middle;
    }
    return best;
  }

  #widest({ indent }: Paragraph, lines: Line[]): number {
    return lines.reduce((widest, { start, end, prefix, suffix }, number) => {
      const lead = (number === 0 ? indent : this.#hangingIndent) + prefix;
      return Math.max(widest, this.#ruler.widthOf(lead, start, end, suffix));
    }, 0);
  }
}

function countForced(lines: Line[]): number {
  return lines.filter(({ ending }) => ending === "forced").length;
}
