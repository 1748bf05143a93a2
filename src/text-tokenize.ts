import * as core from "@segmentry/text";
import { folders } from "./text-data.ts";
import { WordSegmenter } from "./word.ts";

const wordSegmenters = /* @__PURE__ */ core.byLocale((locale) => new WordSegmenter({ locale }));

/** The search terms of `text`, in order. A word such as "node.js" is followed by its parts. */
export function tokenize(text: string, options?: core.TokenizeOptions): core.Token[] {
  return core.tokenize(wordSegmenters, folders, text, options);
}
