import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Splitter } from "./sentences-peers.ts";

/** The sets of labelled sentences, in the groups that are reported together. Each name starts with its language. */
export const SENTENCE_GROUPS: Record<string, string[]> = {
  "Eleven sets in ten languages": "cs de en en-GUM es fi fr nl pl pt ru".split(" "),
  "23 more languages": "bg da el et fa he hr hu id is it ko lt lv nb ro sk sl sr sv tr uk vi".split(" "),
  "US court decisions": ["en-legal"],
  "Biomedical articles": ["en-bio"],
};

export const languageOf = (set: string): string => set.split("-")[0];

/** The sentences of each paragraph. */
export function paragraphsOf(dataFolder: string, set: string): string[][] {
  const text = readFileSync(join(dataFolder, "gold", `sentences-${set}.txt`), "utf8");
  return text.split("\n\n").map((paragraph) => paragraph.split("\n").filter(Boolean));
}

const FINAL_PUNCTUATION = /[.!?…][^\p{L}\p{N}]*$/u;

/** The end of each sentence, counted without white space, so that it does not matter which side has the spaces. */
function endsOf(sentences: string[]): number[] {
  let end = 0;
  return sentences.map((sentence) => (end += sentence.replace(/\s/g, "").length));
}

/** False breaks, and missed ones after final punctuation, with each paragraph's sentences joined by a space. */
export function sentenceErrors(dataFolder: string, set: string, split: Splitter): number {
  let errors = 0;
  for (const sentences of paragraphsOf(dataFolder, set)) {
    const expected = endsOf(sentences);
    const found = new Set(endsOf(split(sentences.join(" "))));
    errors += [...found].filter((end) => end > 0 && !expected.includes(end)).length;
    errors += expected.filter(
      (end, index) => !found.has(end) && FINAL_PUNCTUATION.test(sentences[index]),
    ).length;
  }
  return errors;
}
