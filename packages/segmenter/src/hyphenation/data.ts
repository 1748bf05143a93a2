import { checkData, type DataMarker, readSections } from "@segmentry/provider";
import { MAX_SYMBOLS, WORD_EDGE } from "./layout.ts";
import { PatternMatcher } from "./pattern-matcher.ts";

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

const UNIT_COUNT = 0x10000;

/** Numbers of seven bits a byte, low bits first. The high bit says that another byte follows. */
function readNumbers(bytes: Uint8Array): Uint32Array {
  const numbers = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0, shift = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    numbers[count] |= (byte & 127) << shift;
    shift = byte < 128 ? 0 : shift + 7;
    if (byte < 128) count++;
  }
  return numbers.subarray(0, count);
}

function expandTraits(runs: Uint32Array): Uint16Array {
  const traits = new Uint16Array(UNIT_COUNT);
  let end = 0;
  for (let at = 0; at < runs.length; at += 2) {
    traits.fill(runs[at + 1], end, end + runs[at]);
    end += runs[at];
  }
  checkData(end === UNIT_COUNT);
  return traits;
}

function expandSymbols(pairs: Uint32Array, symbolCount: number): Uint16Array {
  const symbols = new Uint16Array(UNIT_COUNT);
  for (let at = 0, unit = 0; at < pairs.length; at += 2) {
    unit += pairs[at];
    checkData(unit < UNIT_COUNT && pairs[at + 1] < symbolCount);
    symbols[unit] = pairs[at + 1];
  }
  return symbols;
}

/*
 * Six sections, each a list for `readNumbers`:
 *
 *   1     the conventions, the two minima, the count of symbols, then the code units of the capital pair
 *   2     the traits of every code unit, as runs: a length, then the traits
 *   3     the alphabet: the distance of a code unit from the one before, then its symbol
 *   4-6   the trie of patterns, as `pattern-matcher.ts` describes; empty if there are none
 */
function decodeHyphenation(bytes: Uint8Array): HyphenationData {
  const nextSection = readSections(bytes);
  const next = () => readNumbers(nextSection(Uint8Array));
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
