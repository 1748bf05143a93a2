import type { LineSegmenter } from "segmentry/core";
import { wrap } from "segmentry/text/core";
import { byId, element } from "./dom.ts";

const MAX_LINES = 300;
/** More than fills those lines. Measuring a whole book would make the slider stick. */
const MAX_LENGTH = 40_000;
const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
const measure = (text: string) => context.measureText(text).width;

/** Wraps the text to the slider's width, and gives that width in columns: widths of "0", like CSS's `ch`. */
export function showWrapped(text: string, segmenter: LineSegmenter): number {
  const box = byId("wrapped");
  box.style.width = `${byId<HTMLInputElement>("width").value}%`;
  const { fontSize, fontFamily } = getComputedStyle(box);
  context.font = `${fontSize} ${fontFamily}`;
  const width = Math.max(box.clientWidth, 1);
  const lines = wrap(text.slice(0, MAX_LENGTH), width, { segmenter, measure }).slice(0, MAX_LINES);
  byId("pixels").textContent = `${width} px`;
  box.replaceChildren(...lines.map((line) => element("div", [line])));
  return Math.ceil(width / measure("0"));
}
