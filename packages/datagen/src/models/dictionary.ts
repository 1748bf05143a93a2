import { writeSections } from "@segmentry/provider";
import type { Lexicon } from "@segmentry/segmenter/models/lexicon";
import { DatagenError } from "../error.ts";
import type { WordEntry } from "../sources/word-list.ts";
import { alphabetSections, buildAlphabet, spell } from "./alphabet.ts";
import { boundsValues, dictionaryBounds } from "./bounds.ts";
import { SCRIPT_SETTINGS, type Script } from "./scripts.ts";
import { buildTrie, labelSize, MAX_SYMBOLS, trieSections } from "./trie.ts";
import { estimateCosts } from "./word-costs.ts";

/** Of a word that has no cost of its own. */
const WORD_COST = 100;
const ESTIMATED_NODES = 1 << 16;

/** The costs that a lexicon has beside its words'. */
export type LexiconSettings = Omit<Lexicon, "trie" | "clusterCost" | "groupCosts"> & {
  groupCosts: Iterable<number>;
};

/** Lays spellings out as a `Lexicon`. Only the first `costedNodes` nodes of its trie keep their costs. */
export function lexiconSections(
  costs: Map<string, number>,
  symbolCount: number,
  { unknownCost, symbolCost, wordCost, groupCosts }: LexiconSettings,
  costedNodes = Infinity,
): ArrayBufferView[] {
  const trie = buildTrie(costs.keys(), symbolCount);
  const values = trie.spellings.slice(0, costedNodes).map((spelling) => costs.get(spelling) ?? wordCost);
  values[0] = 0; // The root.
  return [
    Uint32Array.of(labelSize(symbolCount), unknownCost, symbolCost, wordCost, ...groupCosts),
    ...trieSections(trie, (spelling) => costs.has(spelling), values),
  ];
}

/** Lays a word list out as the segmenter's `models/dictionary.ts` describes. `file` names it in errors. */
export function buildDictionary(
  entries: WordEntry[],
  script: Script,
  file: string,
  builtIn: boolean,
): Uint8Array {
  const settings = SCRIPT_SETTINGS[script];
  const alphabet = buildAlphabet(
    entries.map(({ word }) => word),
    settings,
  );
  const symbolCount = alphabet.traits.length;
  if (symbolCount > MAX_SYMBOLS)
    throw new DatagenError(`${file} has more than ${MAX_SYMBOLS} different characters`);

  const estimates = entries.some(({ cost }) => cost !== undefined)
    ? undefined
    : estimateCosts(
        entries.map(({ word }) => word),
        WORD_COST,
      );
  const words = new Map<string, number>(settings.signs.map((sign) => [spell(sign, alphabet), 0]));
  for (const { word, cost = estimates?.get(word) ?? WORD_COST } of entries) {
    const spelling = spell(word, alphabet);
    words.set(spelling, Math.min(cost, words.get(spelling) ?? cost));
  }
  const [unknownCost, symbolCost] = builtIn ? settings.unknownCosts : settings.lastResortCosts;
  return writeSections([
    ...alphabetSections(alphabet),
    ...lexiconSections(
      words,
      symbolCount,
      { unknownCost, symbolCost, wordCost: WORD_COST, groupCosts: settings.groupCosts },
      // Estimates matter for short words, which come first.
      estimates ? ESTIMATED_NODES : Infinity,
    ),
    // A user's words always come first, so an unknown stretch swallows none, and any cut in it would be a guess.
    ...(builtIn ? [Int32Array.from(boundsValues(dictionaryBounds(script)))] : []),
  ]);
}
