import { LINE, PARAGRAPH, section } from "@segmentry/segmenter/markup/token";
import type { Block } from "./outline.ts";
import { skipWhiteSpace, trimmedEnd } from "./white-space.ts";

/** A sentence without the white space at its edges. With markup, it may be a whole block of code. */
export interface Sentence {
  readonly start: number;
  readonly end: number;
  /** The break before it: 0 inside a line, else `LINE`, `PARAGRAPH` or a section's. */
  readonly rank: number;
  readonly isHeading: boolean;
  readonly isVerbatim: boolean;
}

const LINE_ENDS = /\r\n|[\n\r\u2028]/g;

/** In plain text, a blank line parts paragraphs, and two of them or a form feed part sections. */
function rankOfGap(gap: string): number {
  if (gap === " ") return 0;
  const lineEnds = gap.match(LINE_ENDS)?.length ?? 0;
  if (lineEnds > 2 || gap.includes("\f")) return section(1);
  if (lineEnds === 2 || gap.includes("\u2029")) return PARAGRAPH;
  return lineEnds === 1 ? LINE : 0;
}

/** The segments between `boundaries` that are not blank. `blocks` are those of a marked-up text. */
export function sentencesOf(text: string, boundaries: number[], blocks: Block[] | undefined): Sentence[] {
  const sentences: Sentence[] = [];
  for (let at = 1, next = 0, previousEnd = 0; at < boundaries.length; at++) {
    const boundary = boundaries[at - 1];
    const end = trimmedEnd(text, boundary, boundaries[at]);
    if (end === boundary) continue;
    const start = skipWhiteSpace(text, boundary);
    while (blocks && next < blocks.length && blocks[next].after <= boundary) next++;
    const block = blocks?.[next - 1];
    const rank = !block
      ? rankOfGap(text.slice(previousEnd, start))
      : boundary <= block.start
        ? block.rank
        : 0;
    const isHeading = block !== undefined && block.rank > PARAGRAPH;
    sentences.push({ start, end, rank, isHeading, isVerbatim: block?.isVerbatim ?? false });
    previousEnd = end;
  }
  return sentences;
}
