import type { Explanation, LineSegment, Segment, WordSegment } from "segmentry/core";
import { chip } from "./chip.ts";
import type { Difference } from "./comparison.ts";
import { byId, counted, element } from "./dom.ts";
import { explanationLines, explanationsBySegment } from "./explanations.ts";

const MAX_SHOWN = 2000;
const MAX_QUOTED = 80;

type AnySegment = Segment & Partial<WordSegment & LineSegment>;

function quote(segments: Segment[]): string {
  const marked = segments
    .slice(0, MAX_QUOTED)
    .map(({ segment }) => segment)
    .join("|");
  return marked.length > MAX_QUOTED ? `${marked.slice(0, MAX_QUOTED)}…` : marked;
}

/** A chip whose label shows on hover or focus. */
function labelledChip(
  segment: AnySegment,
  difference: Difference | undefined,
  ends: Explanation[],
): HTMLElement {
  const note = segment.mandatory ? "mandatory" : segment.hyphen ? "hyphen" : segment.type;
  const label = element("small", [`${note ? `${note}, ` : ""}index ${segment.index}`]);
  label.dir = "ltr";
  label.append(...explanationLines(segment, ends));
  const item = chip(
    segment,
    ends.filter(({ breaks }) => !breaks).map(({ index }) => index - segment.index),
  );
  if (note) item.classList.add(note);
  if (difference) {
    item.classList.add("differs");
    label.append("\nIntl.Segmenter: ", element("span", [quote(difference.theirs)]));
  }
  item.tabIndex = -1;
  item.append(label);
  return item;
}

export function showSegments(
  segments: Segment[],
  differences: Difference[],
  explanations: Explanation[],
): void {
  const differenceOf = new Map(differences.flatMap((found) => found.ours.map((segment) => [segment, found])));
  const shown = segments.slice(0, MAX_SHOWN);
  const ends = explanationsBySegment(shown, explanations);
  const chips = shown.map((segment, place) => labelledChip(segment, differenceOf.get(segment), ends[place]));
  // The list is one tab stop.
  if (chips[0]) chips[0].tabIndex = 0;
  const cut = segments.length > MAX_SHOWN ? `; the first ${MAX_SHOWN.toLocaleString("en")} are shown` : "";
  byId("summary").textContent = `${counted(segments.length, "segment")}${cut}.`;
  byId("explained").hidden = explanations.length === 0;
  byId("segments").replaceChildren(...chips);
}

export function moveFocus(event: KeyboardEvent): void {
  const [list, item] = [byId("segments"), event.target as HTMLElement];
  const [forward, back] = list.matches(":dir(rtl)")
    ? ["ArrowLeft", "ArrowRight"]
    : ["ArrowRight", "ArrowLeft"];
  const next = {
    [forward]: item.nextElementSibling,
    [back]: item.previousElementSibling,
    Home: list.firstElementChild,
    End: list.lastElementChild,
  }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  for (const stop of list.querySelectorAll<HTMLElement>('[tabindex="0"]')) stop.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
}

/** Slides the label of the chip under the pointer or the focus back into the page. */
export function keepLabelInView({ target }: Event): void {
  const item = (target as Element).closest("li");
  const label = item?.querySelector("small");
  if (!item || !label) return;
  const room = document.documentElement.clientWidth - item.getBoundingClientRect().left;
  label.style.left = `${Math.min(0, room - label.offsetWidth - 8)}px`;
}
