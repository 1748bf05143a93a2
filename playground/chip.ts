import type { Segment } from "segmentry/core";
import { element } from "./dom.ts";

const VISIBLE: Record<string, string | undefined> = { " ": "␣", "\t": "⇥", "\n": "↵" };

/** A segment as a list item, with a tick at each of the rising offsets `ticks`, which count from its start. */
export function chip({ segment }: Pick<Segment, "segment">, ticks: number[] = []): HTMLElement {
  const shown = segment.replace(/\n|\t| (?= *\n?$)/g, (blank) => VISIBLE[blank] ?? blank);
  const pieces = [0, ...ticks].flatMap((start, place) => [
    ...(place > 0 ? [element("span", [], "tick")] : []),
    shown.slice(start, ticks[place]),
  ]);
  return element("li", [element("bdi", pieces)], segment.trim() ? "" : "blank");
}
