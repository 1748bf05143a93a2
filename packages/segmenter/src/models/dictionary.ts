import { readSections } from "@segmentry/provider";
import { readAlphabet } from "./alphabet.ts";
import { readBounds } from "./bounds.ts";
import { createPathFinder, findCheapestPath } from "./cheapest-path.ts";
import { readLexicon } from "./lexicon.ts";
import { useRun } from "./memory.ts";
import type { Model } from "./run.ts";

/** The payload is an alphabet, a lexicon, and from 0.3 on, the bounds. */
export function decodeDictionary(bytes: Uint8Array): Model {
  const next = readSections(bytes);
  const alphabet = readAlphabet(next);
  const lexicon = readLexicon(next, 0);
  const finder = createPathFinder(lexicon, readBounds(next(Int32Array, true)), alphabet.traits);
  return {
    alphabet,
    findBreaks(run, from, to) {
      useRun(run);
      findCheapestPath(finder, from, to, false);
    },
  };
}
