import { LineSegmenter } from "segmentry";
import hyphenation from "segmentry/hyphenation";

export const hyphenator = (locale, options) =>
  new LineSegmenter({ locale, hyphens: "auto", hyphenation, ...options });

/** `text` with "=" at each break that shows a hyphen, and "|" at each other break. A soft hyphen is written "~". */
export function marked(segmenter, text) {
  const segments = [...segmenter.segment(text.replaceAll("~", "\u00ad"))];
  const all = segments.map(({ segment, hyphen }) => segment + (hyphen ? "=" : "|")).join("");
  return all.slice(0, -1).replaceAll("\u00ad", "~");
}

/** What `marked` gives for the text that `expected` has without its marks. */
export const remarked = (segmenter, expected) => marked(segmenter, expected.replace(/[=|]/g, ""));
