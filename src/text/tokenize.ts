import { byLocale } from "@segmentry/text/by-locale";
import { type Token, type TokenizeOptions, tokenize as tokenizeWith } from "@segmentry/text/tokenize";
import { folders } from "../text-folders.ts";
import { WordSegmenter } from "../word.ts";

export type { Token, TokenizeOptions };

const wordSegmenters = /* @__PURE__ */ byLocale((locale) => new WordSegmenter({ locale }));

/** The search terms of `text`, in order. A word such as "node.js" is followed by its parts. */
export function tokenize(text: string, options?: TokenizeOptions): Token[] {
  return tokenizeWith(wordSegmenters, folders, text, options);
}
