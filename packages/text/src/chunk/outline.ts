import { lastAtMost } from "@segmentry/segmenter/bisect";
import { Reader, type Syntax } from "@segmentry/segmenter/markup/reader";
import { Source } from "@segmentry/segmenter/markup/source";
import { readTag } from "@segmentry/segmenter/markup/tags";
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

const PRE = /^<pre[\s>]/i;

/** The blocks of a marked-up text, and the stretches of markup that should not be cut. */
export class Outline implements TokenSink {
  readonly blocks: Block[] = [];
  /** The start and the end of each verbatim block. Its sentence may be longer, by the tags around it. */
  readonly #verbatimEdges: number[] = [];
  readonly #spanStarts: number[] = [];
  readonly #spanEnds: number[] = [];
  /** The end of the last text, and the strongest break since. */
  #textEnd = 0;
  #rank = PARAGRAPH;

  constructor(text: string, syntax: Syntax) {
    new Reader(syntax).push(text, true, this);
  }

  take({ role, end, breaks, standIn }: Token, text: string, from: number): void {
    const isUnderline = role === "closing" && breaks > PARAGRAPH;
    if (isUnderline && this.blocks.length > 0) this.blocks[this.blocks.length - 1].rank = breaks;
    this.#rank = Math.max(this.#rank, isUnderline ? PARAGRAPH : breaks);

    const isVerbatim = role === "verbatim";
    if (isVerbatim) this.#addVerbatim(text, from, end);
    if (role === "text" || role === "opaque" || isVerbatim) {
      if (this.#rank > 0)
        this.blocks.push({ after: this.#textEnd, start: from, rank: this.#rank, isVerbatim });
      // An element such as `<pre>` is one token, which makes the break after it too.
      this.#rank = isVerbatim ? breaks : 0;
      this.#textEnd = end;
    }
    const isPlain = role === "text" || isVerbatim || (role === "space" && !standIn);
    if (!isPlain && end - from > 1) this.#addSpan(from, end);
  }

  #addVerbatim(text: string, from: number, end: number): void {
    const edges = this.#verbatimEdges;
    if (this.#rank === 0) {
      edges[edges.length - 1] = end;
      return;
    }
    edges.push(from, end);
    // Highlighting fills a `<pre>` with tags, and makes its lines longer than a chunk.
    const block = text.slice(from, end);
    if (PRE.test(block)) this.#addTags(block, from);
  }

  #addTags(element: string, from: number): void {
    const source = new Source(element, true);
    for (let at = 0; at >= 0; ) {
      const tagEnd = readTag(source, at)?.end;
      if (tagEnd) this.#addSpan(from + at, from + tagEnd);
      at = element.indexOf("<", tagEnd ?? at + 1);
    }
  }

  #addSpan(start: number, end: number): void {
    this.#spanStarts.push(start);
    this.#spanEnds.push(end);
  }

  /** The edges of verbatim blocks after `from`, up to `to`. */
  verbatimEdges(from: number, to: number): number[] {
    const edges = this.#verbatimEdges;
    return edges.slice(lastAtMost(edges, from) + 1, lastAtMost(edges, to) + 1);
  }

  /** Whether a cut at `index` would fall inside a tag, a code span, a formula or the like. */
  isInsideMarkup(index: number): boolean {
    const span = lastAtMost(this.#spanStarts, index - 1);
    return span >= 0 && index < this.#spanEnds[span];
  }
}
