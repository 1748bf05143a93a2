import { checkType } from "@segmentry/segmenter/arguments";
import { Driver } from "@segmentry/segmenter/engine/driver";
import { collect } from "@segmentry/segmenter/routes/arrays";
import { engineOf } from "@segmentry/segmenter/segmenters/segmenter";
import { type Escape, joinEscapes, separateEscapes } from "./escapes.ts";
import { boundariesOf } from "./opportunities.ts";
import { type BreakOptions, type LineSegmenters, segmenterFor } from "./wrap-options.ts";

const ZERO_WIDTH_SPACE = "\u200b";
const SOFT_HYPHEN = "\u00ad";

export function markBreaks(lineSegmenters: LineSegmenters, text: string, options: BreakOptions = {}): string {
  checkType("text", text, "string");
  const segmenter = segmenterFor(lineSegmenters, options);
  const { plain, escapes } = separateEscapes(text);
  const [offsets, hyphens] = boundariesOf(segmenter, plain);
  // What a renderer finds by itself: the rules, without the models and patterns.
  const byRules = collect(new Driver({ ...engineOf(segmenter), chain: undefined }, plain), plain.length);

  const marks: Escape[] = [];
  let known = 0;
  offsets.forEach((index, place) => {
    while (byRules[known] < index) known++;
    if (byRules[known] > index)
      marks.push({ code: hyphens?.[place] ? SOFT_HYPHEN : ZERO_WIDTH_SPACE, index });
  });
  const inserted = escapes.length > 0 ? marks.concat(escapes).sort((a, b) => a.index - b.index) : marks;
  return joinEscapes(plain, 0, plain.length, inserted);
}
