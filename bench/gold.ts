import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Gives the words of a text, with everything between them. */
export type WordSplitter = (text: string) => string[];

/** The sets of labelled words, and the model that each needs. */
export const GOLD_SETS = {
  ja: "cj",
  "zh-Hans": "cj",
  "zh-Hant": "cj",
  "zh-learners": "cj",
  yue: "cj",
  "yue-spoken": "cj",
  th: "thai",
  km: "khmer",
  my: "burmese",
  "my-everyday": "burmese",
  lo: "lao",
  "lo-web": "lao",
} as const;

export type GoldSet = keyof typeof GOLD_SETS;

/** With "|" between words. */
export function readGold(dataFolder: string, set: GoldSet): string[] {
  return readFileSync(join(dataFolder, "gold", `${set}.txt`), "utf8")
    .split("\n")
    .filter(Boolean);
}

interface Span {
  word: string;
  start: number;
  end: number;
}

/** White space is no word. */
function spansOf(words: string[]): Span[] {
  let end = 0;
  return words.flatMap((word) => {
    end += word.length;
    return word.trim() ? [{ word, start: end - word.length, end }] : [];
  });
}

export interface WordScore {
  /** In percent: micro-averaged over exact spans, punctuation counted, white space not. */
  f1: number;
  /** The segments that have no ASCII, and wholly contain three or more labelled words. */
  fused: string[];
}

export function scoreWords(lines: string[], split: WordSplitter): WordScore {
  const fused: string[] = [];
  let [correct, total] = [0, 0];
  for (const line of lines) {
    const words = line.split("|");
    const expected = spansOf(words);
    const found = spansOf(split(words.join("")));
    total += found.length + expected.length;
    for (const { word, start, end } of found) {
      const inside = expected.filter((span) => span.start >= start && span.end <= end);
      if (inside[0]?.word === word) correct++;
      if (inside.length >= 3 && !/\p{ASCII}/u.test(word)) fused.push(word);
    }
  }
  return { f1: (200 * correct) / total, fused };
}
