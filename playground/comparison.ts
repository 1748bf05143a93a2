import type { Segment } from "segmentry/core";
import { chip } from "./chip.ts";
import { bodyOf, byId, counted, element, row } from "./dom.ts";
import type { Kind } from "./settings.ts";

const MAX_SHOWN = 50;

/** A stretch between shared boundaries that Segmentry and the browser divide differently. */
export interface Difference {
  ours: Segment[];
  theirs: Segment[];
}

function differences(ours: Segment[], theirs: Segment[]): Difference[] {
  const found: Difference[] = [];
  const end = ({ index, segment }: Segment) => index + segment.length;
  for (let a = 0, b = 0; a < ours.length; a++, b++) {
    const [firstA, firstB] = [a, b];
    while (end(ours[a]) !== end(theirs[b])) {
      if (end(ours[a]) < end(theirs[b])) a++;
      else b++;
    }
    if (a > firstA || b > firstB)
      found.push({ ours: ours.slice(firstA, a + 1), theirs: theirs.slice(firstB, b + 1) });
  }
  return found;
}

/** The differences from the browser's own segmenter, and a sentence about them. */
export function compare(kind: Kind, locale: string, text: string, ours: Segment[]): [Difference[], string] {
  if (kind === "line") return [[], "Intl.Segmenter has no line breaks."];
  if (!Intl.Segmenter) return [[], "This browser has no Intl.Segmenter."];
  const found = differences(ours, [...new Intl.Segmenter(locale, { granularity: kind }).segment(text)]);
  const verdict = found.length > 0 ? `differs in ${counted(found.length, "place")}` : "agrees";
  return [found, `This browser's Intl.Segmenter ${verdict}.`];
}

export function showComparison(found: Difference[], summary: string): void {
  const list = (segments: Segment[]) =>
    element(
      "ol",
      segments.slice(0, MAX_SHOWN).map((segment) => chip(segment)),
      "segments",
    );
  byId("comparison").textContent = summary;
  byId("comparison").classList.toggle("differs", found.length > 0);
  byId("no-differences").textContent = found.length > 0 ? "" : summary;
  byId("differences").hidden = found.length === 0;
  bodyOf("differences").replaceChildren(
    ...found.slice(0, MAX_SHOWN).map(({ ours, theirs }) => row(list(ours), list(theirs))),
  );
}
