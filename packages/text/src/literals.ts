import type { Span } from "./line-filler.ts";
import { Offsets } from "./offsets.ts";
import type { ShownText } from "./shown-text.ts";

/** Visible ASCII, and the letters of the scripts that put spaces between words. */
const SPACED = "!-~\xa1-\u0dff\u1e00-\u1fff";

/*
 * What a reader may click or copy. In order:
 *
 *   a URL, from "://" or "www." on
 *   a command's flag, with its value. It follows an opening mark, or anything else that does not go on a word
 */
const LITERAL = /* @__PURE__ */ new RegExp(
  `(?:://|\\bwww\\.)[${SPACED}]+|(?:^|["'\`([{<«]|[^${SPACED}])(--?[A-Za-z][!-~]*)`,
  "g",
);

/** The URLs and flags of a text, each widened to the breaks round it. */
export class Literals {
  readonly #spans: Span[] = [];
  readonly #starts: Offsets;

  constructor(text: ShownText, breaks: Offsets) {
    for (const { index, 0: match, 1: literal = match } of text.shown.matchAll(LITERAL)) {
      const end = index + match.length;
      const start = breaks.list[breaks.placeAfter(end - literal.length) - 1];
      this.#spans.push({ start, end: text.trimEnd(start, breaks.list[breaks.placeAfter(end - 1)]) });
    }
    this.#starts = new Offsets(this.#spans.map(({ start }) => start));
  }

  /** The one that a break at `offset` would split. */
  around(offset: number): Span | undefined {
    const span = this.#spans[this.#starts.placeAfter(offset - 1) - 1];
    return span && offset < span.end ? span : undefined;
  }
}
