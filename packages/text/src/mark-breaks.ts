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
  // The marks that are there stay, but are read past: a model would cut the words between them again.
  const parts = plain.split(ZERO_WIDTH_SPACE);
  const bare = parts.join("");
  const [offsets, hyphens] = boundariesOf(segmenter, bare);
  // What a renderer finds by itself: the rules, without the models and patterns.
  const byRules = collect(new Driver({ ...engineOf(segmenter), chain: undefined }, bare), bare.length);

  const marks: Escape[] = [];
  let known = 0;
  let part = 0;
  let partEnd = parts[0].length;
  offsets.forEach((offset, place) => {
    while (byRules[known] < offset) known++;
    while (partEnd < offset) partEnd += parts[++part].length;
    if (byRules[known] > offset && partEnd > offset)
      marks.push({ code: hyphens?.[place] ? SOFT_HYPHEN : ZERO_WIDTH_SPACE, index: offset + part });
  });
  const inserted = escapes.length > 0 ? marks.concat(escapes).sort((a, b) => a.index - b.index) : marks;
  return joinEscapes(plain, 0, plain.length, inserted);
}
