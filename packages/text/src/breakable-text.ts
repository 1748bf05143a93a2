import type { Break, Fillable, Span } from "./line-filler.ts";
import { Literals } from "./literals.ts";
import { type BreakFinder, Opportunities } from "./opportunities.ts";
import type { ShownText } from "./shown-text.ts";

export interface BreakSettings {
  segmenter: BreakFinder;
  /** Whether the spaces at a break are dropped. Otherwise they count, and may be parted. */
  trim: boolean;
  /** Whether a word that is too long is cut. Otherwise it overflows. */
  hard: boolean;
  keepsLiterals: boolean;
}

const breakAt = (end: number, next: number): Break => ({
  end,
  next,
  suffix: "",
  nextPrefix: "",
  splits: undefined,
});

/** Says where the lines of a text may end. */
export class BreakableText implements Fillable {
  readonly #text: ShownText;
  readonly #settings: BreakSettings;
  #found: Opportunities | undefined;
  #literals: Literals | undefined;

  constructor(text: ShownText, settings: BreakSettings) {
    this.#text = text;
    this.#settings = settings;
  }

  /** A text that fits never asks. */
  get #opportunities(): Opportunities {
    this.#found ??= new Opportunities(this.#text, this.#settings.segmenter);
    return this.#found;
  }

  lastBreak(
    start: number,
    reach: number,
    limit: number,
    accept: (place: Break) => boolean,
  ): Break | undefined {
    const furthest = this.#text.skipSpaces(reach);
    if (!this.#settings.trim && furthest >= limit && reach > start) return breakAt(reach, reach);
    const opportunities = this.#opportunities;
    for (let place = opportunities.placeAfter(furthest) - 1; opportunities.list[place] > start; place--) {
      const found = this.#breakOf(place, start, reach);
      if (found && found.next > start && accept(found)) return found;
    }
    return undefined;
  }

  forcedBreak(start: number, reach: number, limit: number): Break {
    const text = this.#text;
    const { trim, hard } = this.#settings;
    if (!hard && (trim || text.skipSpaces(start) === start)) return this.#firstBreak(start, limit);
    // Even a cluster that is too wide has to go somewhere.
    const cut = reach > start ? reach : text.clusters.endOf(text.shown, start);
    return trim ? breakAt(text.trimSpaces(start, cut), text.skipSpaces(cut)) : breakAt(cut, cut);
  }

  /** The end of a word that overflows. Spaces that are kept go to the next line. */
  #firstBreak(start: number, limit: number): Break {
    const text = this.#text;
    const opportunities = this.#opportunities;
    for (let place = opportunities.placeAfter(start); opportunities.list[place] < limit; place++) {
      const found = this.#breakOf(place, start, text.trimSpaces(start, opportunities.list[place]));
      if (found) return found;
    }
    const end = text.trimSpaces(start, limit);
    return breakAt(end, end);
  }

  /** The break of the opportunity at `place`, if it is one. Spaces that are kept stay on the line up to `reach`. */
  #breakOf(place: number, start: number, reach: number): Break | undefined {
    const text = this.#text;
    const opportunities = this.#opportunities;
    const offset = opportunities.list[place];
    // A soft hyphen that follows a break adds nothing to it.
    if (offset === opportunities.list[place - 1]) return undefined;
    if (!text.clusters.isBoundary(text.shown, offset, start)) return undefined;
    const { trim } = this.#settings;
    if (!trim && offset > reach) return breakAt(reach, reach);
    const wordEnd = text.trimSpaces(start, offset);
    const next = text.skipSpaces(offset);
    const isInsideWord = wordEnd === offset && next === offset;
    return {
      end: trim ? wordEnd : offset,
      next: trim ? next : offset,
      suffix: wordEnd === offset ? opportunities.suffixAt(place) : "",
      nextPrefix: isInsideWord ? opportunities.prefixAt(place) : "",
      splits: this.#literalAround(offset),
    };
  }

  #literalAround(offset: number): Span | undefined {
    if (!this.#settings.keepsLiterals) return undefined;
    this.#literals ??= new Literals(this.#text, this.#opportunities);
    return this.#literals.around(offset);
  }
}
