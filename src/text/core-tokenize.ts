import type { Segmenter, WordSegment } from "@segmentry/segmenter";
import { noSegmenter } from "@segmentry/text/arguments";
import { type Token, type TokenizeOptions, tokenize as tokenizeWith } from "@segmentry/text/tokenize";
import { folders } from "../text-folders.ts";

export type { Token, TokenizeOptions };

/** The search terms of `text`, in order. A word such as "node.js" is followed by its parts. */
export function tokenize(
  text: string,
  options: TokenizeOptions & { segmenter: Segmenter<WordSegment> },
): Token[] {
  return tokenizeWith(noSegmenter, folders, text, options);
}
