import { symbolOf } from "@segmentry/segmenter/models/alphabet";
import { decodeHybrid } from "@segmentry/segmenter/models/hybrid";
import { createRun } from "@segmentry/segmenter/models/run";
import type { Script } from "../models/scripts.ts";
import { CUT, readCorpus } from "./corpus.ts";
import { SPELLINGS } from "./spelling.ts";

/** A model's word F1, in percent, on the script's words in labelled lines. NaN if they have none. */
export function wordF1(payload: Uint8Array, script: Script, lines: readonly string[]): number {
  const model = decodeHybrid(payload);
  const { symbols, labels, runs } = readCorpus(lines, SPELLINGS[script], model.alphabet);
  // The rules attach these to the word before, whatever the model or the labels say.
  const suffixes = SPELLINGS[script].signs.map((suffix) => symbolOf(model.alphabet, suffix.charCodeAt(0)));
  const run = { ...createRun(symbols.length), symbols };
  let [correct, total] = [0, 0];
  for (const { from, to } of runs) {
    model.findBreaks(run, from, to, false);
    run.breaks[to] = 1;
    for (let at = from + 1, startsAgree = true; at <= to; at++) {
      if (suffixes.includes(symbols[at]) && symbols[at] !== model.ownWord) continue;
      const [expected, found] = [labels[at] === CUT, run.breaks[at] > 0];
      total += Number(expected) + Number(found);
      if (expected && found && startsAgree) correct++;
      if (expected || found) startsAgree = expected && found;
    }
  }
  return (200 * correct) / total;
}
