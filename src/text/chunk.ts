import { byLocale } from "@segmentry/text/by-locale";
import { type Chunk, type ChunkOptions, chunksOf } from "@segmentry/text/chunk";
import { SentenceSegmenter } from "../sentence.ts";
import { metrics } from "../text-metrics.ts";
import { WordSegmenter } from "../word.ts";

export type { Chunk, ChunkOptions };

const sentences = /* @__PURE__ */ byLocale(
  (locale) => new SentenceSegmenter({ locale, style: "prose", newlines: "space" }),
);
const words = /* @__PURE__ */ byLocale((locale) => new WordSegmenter({ locale }));

/** `text` in parts of at most `max` code units or tokens, cut at the highest boundary that fills each well. */
export function chunk(text: string, max: number, options?: ChunkOptions): Chunk[] {
  return [...chunksOf({ clusters: metrics.clusters(), sentences, words }, text, max, options)];
}
