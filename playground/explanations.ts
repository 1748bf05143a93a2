import type { Explanation, Segment } from "segmentry/core";
import { element } from "./dom.ts";

/** More lines than this would not fit on a phone's screen. */
const MAX_LINES = 12;
/** The last word, or as much of it as is worth quoting. */
const LAST_WORD = /\S{0,16}$/u;

/** For each of `segments`, the possible ends inside it and at its end. */
export function explanationsBySegment(segments: Segment[], explanations: Explanation[]): Explanation[][] {
  let next = 0;
  return segments.map(({ segment, index }) => {
    const first = next;
    while (explanations[next]?.index <= index + segment.length) next++;
    return explanations.slice(first, next);
  });
}

/** A line for each possible end of a segment, for its label. Of very many, the last ones. */
export function explanationLines({ segment, index }: Segment, ends: Explanation[]): (Node | string)[] {
  const lines = ends
    .slice(-MAX_LINES)
    .flatMap(({ index: end, breaks, rule, entry }) => [
      breaks ? "\nEnds after " : "\nGoes on after ",
      element("q", [LAST_WORD.exec(segment.slice(0, end - index).trimEnd())?.[0] ?? ""]),
      `: ${rule}`,
      ...(entry === undefined ? [] : [", list entry ", element("q", [entry])]),
    ]);
  return ends.length > MAX_LINES ? [`\n${ends.length - MAX_LINES} earlier places, then:`, ...lines] : lines;
}
