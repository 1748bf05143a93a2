import { type Alphabet, append, closePositions, symbolOf } from "@segmentry/segmenter/models/alphabet";
import { EDGE, MAX_GRAM } from "@segmentry/segmenter/models/classifier";
import { CODE_POINT_END } from "@segmentry/segmenter/rules/layout";
import { setOf } from "../models/alphabet.ts";
import type { Spelling } from "./spelling.ts";

/** Between the words of a labelled line. */
export const SEPARATOR = "|";

// What is known of the position before a symbol; 0 where the word goes on.
export const CUT = 1;
/** Inside a cluster, or outside the runs: no model decides it. */
export const FIXED = 2;

/** Labelled text as a model reads it: runs of symbols, each with `MAX_GRAM` edges on both sides. */
export interface Corpus {
  symbols: Uint16Array;
  /** A run's start and end count as cuts. */
  labels: Uint8Array;
  runs: { from: number; to: number }[];
  longestRun: number;
}

/** Whether each code point is a letter of the script. */
export function letterTable({ letters }: Pick<Spelling, "letters">): Uint8Array {
  const table = new Uint8Array(CODE_POINT_END);
  const edges = setOf(letters);
  for (let index = 0; index < edges.length; index += 2) table.fill(1, edges[index], edges[index + 1]);
  return table;
}

/** Like the segmenter, this looks past the marks and joiners that are not of the script. */
const INVISIBLE = /[\p{M}\p{Cf}]/u;

function readRuns(lines: readonly string[], spelling: Spelling, alphabet: Alphabet): Corpus {
  const isLetter = letterTable(spelling);
  // At worst, every other code unit is a run.
  const capacity = lines.reduce((sum, line) => sum + (line.length + 1) * MAX_GRAM, MAX_GRAM + 1);
  const symbols = new Uint16Array(capacity).fill(EDGE, 0, MAX_GRAM);
  const labels = new Uint8Array(capacity).fill(FIXED, 0, MAX_GRAM);
  const runs: Corpus["runs"] = [];
  let from = MAX_GRAM;
  let to = from;
  const endRun = () => {
    if (to > from) {
      runs.push({ from, to });
      symbols.fill(EDGE, to, to + MAX_GRAM);
      labels.fill(FIXED, to, to + MAX_GRAM);
      labels[from] = labels[to] = CUT;
      to += MAX_GRAM;
      from = to;
    }
  };
  for (const line of lines) {
    for (const character of line) {
      if (character === SEPARATOR) labels[to] = CUT;
      else if (isLetter[character.codePointAt(0) as number]) {
        to = append(alphabet, symbols, to, symbolOf(alphabet, character.charCodeAt(0)));
        const trail = character.length > 1 && symbolOf(alphabet, character.charCodeAt(1));
        if (trail) to = append(alphabet, symbols, to, trail);
      } else if (!INVISIBLE.test(character)) endRun();
    }
    endRun();
  }
  const longestRun = runs.reduce((longest, run) => Math.max(longest, run.to - run.from), 0);
  return { symbols: symbols.slice(0, to), labels: labels.slice(0, to), runs, longestRun };
}

export function readCorpus(lines: readonly string[], spelling: Spelling, alphabet: Alphabet): Corpus {
  const corpus = readRuns(lines, spelling, alphabet);
  const { symbols, labels } = corpus;
  const closed = new Uint8Array(symbols.length);
  for (const { from, to } of corpus.runs) {
    closePositions(alphabet.traits, symbols, from, to, closed);
    for (let at = from + 1; at < to; at++) if (closed[at]) labels[at] = FIXED;
  }
  return corpus;
}

/** Calls `visit` with each labelled word, and the run that it is in. */
export function forEachWord(
  { labels, runs }: Corpus,
  visit: (start: number, end: number, from: number, to: number) => void,
): void {
  for (const { from, to } of runs) {
    for (let start = from, end = from + 1; end <= to; end++) {
      if (labels[end] !== CUT) continue;
      visit(start, end, from, to);
      start = end;
    }
  }
}

/** Whether the symbols from `start` to `end` are one labelled word. */
export function isLabelledWord({ labels }: Corpus, start: number, end: number): boolean {
  if (labels[start] !== CUT) return false;
  let next = start + 1;
  while (labels[next] !== CUT) next++;
  return next === end;
}
