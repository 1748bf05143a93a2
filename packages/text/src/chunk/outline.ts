import { lastAtMost } from "@segmentry/segmenter/bisect";
import { Reader, type Syntax } from "@segmentry/segmenter/markup/reader";
import { PARAGRAPH, type Token, type TokenSink } from "@segmentry/segmenter/markup/token";

/** A paragraph, heading, item or block of code. */
export interface Block {
  /** Where the text before it ends, and where its own starts. White space and markup lie between. */
  readonly after: number;
  readonly start: number;
  /** The break before it. Above `PARAGRAPH`, it is a heading. */
  rank: number;
  readonly isVerbatim: boolean;
}

/** The blocks of a marked-up text, and the stretches of markup that should not be cut. */
export class Outline implements TokenSink {
  readonly blocks: Block[] = [];
  readonly #spanStarts: number[] = [];
  readonly #spanEnds: number[] = [];
  /** The end of the last text, and the strongest break since. */
  #textEnd = 0;
  #rank = PARAGRAPH;

  constructor(text: string, syntax: Syntax) {
    new Reader(syntax).push(text, true, this);
  }

  take({ role, end, breaks }: Token, _text: string, from: number): void {
    const isUnderline = role === "closing" && breaks > PARAGRAPH;
    if (isUnderline && this.blocks.length > 0) this.blocks[this.blocks.length - 1].rank = breaks;
    this.#rank = Math.max(this.#rank, isUnderline ? PARAGRAPH : breaks);

    const isVerbatim = role === "verbatim";
    if (role === "text" || role === "opaque" || isVerbatim) {
      if (this.#rank > 0)
        this.blocks.push({ after: this.#textEnd, start: from, rank: this.#rank, isVerbatim });
      // An element such as `<pre>` is one token, which makes the break after it too.
      this.#rank = isVerbatim ? breaks : 0;
      this.#textEnd = end;
    }
    if (role !== "text" && role !== "space" && !isVerbatim && end - from > 1) {
      this.#spanStarts.push(from);
      this.#spanEnds.push(end);
    }
  }

  /** Whether a cut at `index` would fall inside a tag, a code span, a formula or the like. */
  isInsideMarkup(index: number): boolean {
    const span = lastAtMost(this.#spanStarts, index - 1);
    return span >= 0 && index < this.#spanEnds[span];
  }
}
