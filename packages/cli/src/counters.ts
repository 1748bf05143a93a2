import type { Boundaries } from "@segmentry/segmenter/engine/boundaries";
import { TAG } from "@segmentry/segmenter/rules/layout";
import type { Collector } from "./streaming.ts";

/** Says how many of the segments between the boundaries `found` in `text` count. */
export type Tally = (text: string, found: Boundaries) => number;

export const allSegments: Tally = (_, { count }) => count - 1;

export const isWordLike = (tag: number): boolean => (tag & TAG) > 0;

export const wordLikeSegments: Tally = (_, { tags, count }) => {
  let words = 0;
  for (let at = 1; at < count; at++) words += Number(isWordLike(tags[at]));
  return words;
};

export const nonBlankSegments: Tally = (text, { ends, count }) => {
  let segments = 0;
  for (let at = 1; at < count; at++) if (text.slice(ends[at - 1], ends[at]).trim()) segments++;
  return segments;
};

export function counter(tally: Tally): Collector<number> {
  let count = 0;
  return {
    onlyCounts: true,
    take(text, found) {
      count += tally(text, found);
    },
    flush() {
      const counted = count;
      count = 0;
      return counted;
    },
  };
}
