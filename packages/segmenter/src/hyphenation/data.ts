import { checkData, type DataMarker, readSections } from "@segmentry/provider";
import { LARGE, MAX_SYMBOLS, UNIT_COUNT, WORD_EDGE } from "./layout.ts";
import { type Numbers, PatternMatcher } from "./pattern-matcher.ts";

/** How one language hyphenates. `layout.ts` names the bits. */
export interface HyphenationData {
  conventions: number;
  /** The fewest letters before and after a break that the patterns were made for. */
  minBefore: number;
  minAfter: number;
  /** Two letters that are capitalized together, as in the Dutch "IJssel"; else empty. */
  capitalPair: string;
  /** By code unit. */
  traits: Uint16Array;
  symbols: Uint16Array;
  /** None for a language of which only the conventions are known. */
  patterns: PatternMatcher | undefined;
}

/** No loop of ours goes over the small numbers: in a new process, that would double the time to load German. */
function readNumbers(small: Uint8Array, large: Uint32Array): Numbers {
  const numbers = large.length > 0 ? new Uint32Array(small) : new Uint8Array(small);
  let count = 0;
  for (let at = small.indexOf(LARGE); at >= 0; at = small.indexOf(LARGE, at + 1))
    numbers[at] = large[count++];
  checkData(count === large.length);
  return numbers;
}

function expandTraits(runs: Numbers): Uint16Array {
  const traits = new Uint16Array(UNIT_COUNT);
  let end = 0;
  for (let at = 0; at < runs.length; at += 2) {
    traits.fill(runs[at + 1], end, end + runs[at]);
    end += runs[at];
  }
  checkData(end === UNIT_COUNT);
  return traits;
}

function expandSymbols(pairs: Numbers, symbolCount: number): Uint16Array {
  const symbols = new Uint16Array(UNIT_COUNT);
  for (let at = 0, unit = 0; at < pairs.length; at += 2) {
    unit += pairs[at];
    checkData(unit < UNIT_COUNT && pairs[at + 1] < symbolCount);
    symbols[unit] = pairs[at + 1];
  }
  return symbols;
}

/*
 * Six lists of numbers. Each is two sections: a byte for every number, then a u32 for each byte that is `LARGE`.
 *
 *   1     the conventions, the two minima, the count of symbols, then the code units of the capital pair
 *   2     the traits of every code unit, as runs: a length, then the traits
 *   3     the alphabet: the distance of a code unit from the one before, then its symbol
 *   4-6   the trie of patterns, as `pattern-matcher.ts` describes; empty if there are none
 */
function decodeHyphenation(bytes: Uint8Array): HyphenationData {
  const nextSection = readSections(bytes);
  const next = () => readNumbers(nextSection(Uint8Array), nextSection(Uint32Array));
  const [conventions, minBefore, minAfter, symbolCount, ...pair] = next();
  checkData(minBefore > 0 && minAfter > 0 && pair.length <= 2);
  checkData(symbolCount > WORD_EDGE && symbolCount <= MAX_SYMBOLS);
  const traits = expandTraits(next());
  const symbols = expandSymbols(next(), symbolCount);
  const trie = { shapes: next(), shapeOfNode: next(), gaps: next(), symbolCount };
  const patterns = trie.shapeOfNode.length > 0 ? new PatternMatcher(trie) : undefined;
  const capitalPair = String.fromCharCode(...pair);
  return { conventions, minBefore, minAfter, capitalPair, traits, symbols, patterns };
}

export const SegmenterHyphenationV1: DataMarker<HyphenationData> = {
  name: "SegmenterHyphenationV1",
  key: "locale",
  decode: decodeHyphenation,
};
