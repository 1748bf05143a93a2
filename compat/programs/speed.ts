// Times iteration beside the engine's own Intl.Segmenter, or beside `count` where there is none.
import { GraphemeClusterSegmenter } from "segmentry/grapheme";
import { WordSegmenter } from "segmentry/word";
import { type Contender, race, type Workload } from "../../bench/timing.ts";

/** Put in by the build. */
declare const TEXTS: Workload;

// Two copies of the loop, so that neither contender makes the other's polymorphic.
function ourIteration(segmenter: GraphemeClusterSegmenter | WordSegmenter): Contender {
  return (text) => {
    let length = 0;
    for (const { segment } of segmenter.segment(text)) length += segment.length;
    return length;
  };
}

function nativeIteration(granularity: "grapheme" | "word"): Contender {
  const segmenter = new Intl.Segmenter("en", { granularity });
  return (text) => {
    let length = 0;
    for (const { segment } of segmenter.segment(text)) length += segment.length;
    return length;
  };
}

/** By kind and language: the other contender's time over ours. */
export function report(): Record<string, Record<string, number>> {
  const hasNative = typeof Intl === "object" && "Segmenter" in Intl;
  const kinds = [
    ["grapheme", new GraphemeClusterSegmenter()],
    ["word", new WordSegmenter()],
  ] as const;
  const rows = kinds.map(([kind, segmenter]) => {
    const contenders = [
      ourIteration(segmenter),
      hasNative ? nativeIteration(kind) : (text: string) => segmenter.count(text),
    ];
    const times = Object.entries(race(contenders, TEXTS));
    const ratios = times.map(([language, [ours, other]]) => [language, other / ours]);
    return [kind, Object.fromEntries(ratios)];
  });
  return Object.fromEntries(rows);
}
