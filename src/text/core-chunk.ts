import type { Segmenter } from "@segmentry/segmenter";
import { noSegmenter } from "@segmentry/text/arguments";
import { type Chunk, type ChunkOptions, chunksOf } from "@segmentry/text/chunk";
import { metrics } from "../text-metrics.ts";

export type { Chunk, ChunkOptions };

/** `text` in parts of at most `max` code units or tokens, cut at the highest boundary that fills each well. */
export function chunk(text: string, max: number, options: ChunkOptions & { segmenter: Segmenter }): Chunk[] {
  return [...chunksOf({ clusters: metrics.clusters(), sentences: noSegmenter }, text, max, options)];
}
