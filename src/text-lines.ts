import * as core from "@segmentry/text";
import { LineSegmenter } from "./line.ts";
import { metrics } from "./text-metrics.ts";

/** The `LineSegmenter` for a locale and options, made once. */
export const lineSegmenters = /* @__PURE__ */ core.byBreakOptions((options) => new LineSegmenter(options));

/** The lines of `text`, each at most `width` wide, without their trailing spaces and hard breaks. */
export function wrap(text: string, width: number, options?: core.WrapOptions): string[] {
  return core.wrap(core.createTypesetter(metrics, lineSegmenters, width, options), text);
}

/** `text` with U+200B where only a model finds a line break, and with `hyphens: "auto"`, soft hyphens in its words. */
export function markBreaks(text: string, options?: core.BreakOptions): string {
  return core.markBreaks(lineSegmenters, text, options);
}
