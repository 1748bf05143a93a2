import { checkData, type DataMarker, readSections } from "@segmentry/provider";
import { EDGE, readClassifier } from "./classifier.ts";
import { createVoting, type Voting } from "./voting.ts";

export const FIRST_PHRASE_SYMBOL = EDGE + 1;

// A code unit's traits.
/** The model decides on a break within a unit or two of it. Other text keeps its breaks. */
export const IN_LANGUAGE = 1;
/** The break after it always stays. */
export const EXPLICIT_BREAK = 2;

/** Finds the phrases of one language. */
export interface PhraseModel {
  vote: Voting;
  /** By code unit. */
  traits: Uint8Array;
  symbols: Uint16Array;
  /** The symbols of code points past U+FFFF. */
  rareSymbols: Map<number, number>;
}

/*
 * Three u32 sections, then a classifier: the code point of each symbol from `FIRST_PHRASE_SYMBOL` on, and the
 * edges of the ranges of units that have each of the two traits.
 */
function decodePhraseModel(bytes: Uint8Array): PhraseModel {
  const next = readSections(bytes);
  const codePoints = next(Uint32Array);
  const traits = new Uint8Array(0x10000);
  for (const trait of [IN_LANGUAGE, EXPLICIT_BREAK]) {
    const edges = next(Uint32Array);
    checkData(edges.every((edge, at) => at === 0 || edge > edges[at - 1]));
    for (let at = 0; at < edges.length; at += 2) traits.fill(trait, edges[at], edges[at + 1]);
  }
  const classifier = readClassifier(next);
  checkData(classifier.types.length === FIRST_PHRASE_SYMBOL + codePoints.length);

  const symbols = new Uint16Array(0x10000);
  const rareSymbols = new Map<number, number>();
  codePoints.forEach((codePoint, index) => {
    if (codePoint > 0xffff) rareSymbols.set(codePoint, FIRST_PHRASE_SYMBOL + index);
    else symbols[codePoint] = FIRST_PHRASE_SYMBOL + index;
  });
  return { vote: createVoting(classifier), traits, symbols, rareSymbols };
}

export const SegmenterPhraseV1: DataMarker<PhraseModel> = {
  name: "SegmenterPhraseV1",
  key: "locale",
  decode: decodePhraseModel,
};
