import { byBreakOptions } from "@segmentry/text/by-break-options";
import { LineSegmenter } from "./line.ts";

/** The built-in `LineSegmenter` for a locale and options, made once. */
export const lineSegmenters = /* @__PURE__ */ byBreakOptions((options) => new LineSegmenter(options));
