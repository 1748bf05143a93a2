import type { readSections } from "@segmentry/provider";

// A symbol's traits.
/** No word starts with it. */
export const NEVER_FIRST = 1;
/** No word ends with it. */
export const NEVER_LAST = 2;
/** It makes the letter before it the end of a syllable, so no word starts with that letter. */
export const CLOSES_SYLLABLE = 4;
/** A whole stretch of these is a candidate word: katakana. */
export const GROUPS = 8;
/** It is never part of a longer unknown word: hiragana, which spell the particles and endings. */
export const ALONE = 16;
/** It is the second of a pair in `pairs`. */
export const COMPOSES = 32;
/** The bits from here up rank its canonical combining class. */
export const RANK_SHIFT = 6;

/** Turns code units into a model's symbols, so that equivalent spellings read alike. Symbol 0 is unknown. */
export interface Alphabet {
  /** The code unit that `symbols` starts at. After U+FFFF, it goes on from 0. */
  firstUnit: number;
  symbols: Uint16Array;
  traits: Uint8Array;
  /** `first symbol << 16 | second symbol`, and what each pair composes to. */
  pairs: Uint32Array;
  composites: Uint16Array;
  /** Not in the payload. By symbol: the traits with which the next symbol may compose with it or move before it. */
  combinesWith: Uint8Array;
}

export function createAlphabet(
  firstUnit: number,
  symbols: Uint16Array,
  traits: Uint8Array,
  pairs: Uint32Array,
  composites: Uint16Array,
): Alphabet {
  const combinesWith = traits.map((trait) => (trait >> RANK_SHIFT > 1 ? 0xff << RANK_SHIFT : 0));
  for (const pair of pairs) combinesWith[pair >>> 16] |= COMPOSES;
  return { firstUnit, symbols, traits, pairs, composites, combinesWith };
}

export function readAlphabet(next: ReturnType<typeof readSections>): Alphabet {
  const [firstUnit] = next(Uint16Array);
  return createAlphabet(firstUnit, next(Uint16Array), next(Uint8Array), next(Uint32Array), next(Uint16Array));
}

export function symbolOf({ firstUnit, symbols }: Alphabet, unit: number): number {
  const index = (unit - firstUnit) & 0xffff;
  return index < symbols.length ? symbols[index] : 0;
}

/** Marks move back at most this far, as in UAX #15's stream-safe format, which keeps time linear. */
const MAX_REORDER = 30;

/** Adds `symbol` to the `count` in `symbols`, composing or reordering; returns the new count. */
export function append(alphabet: Alphabet, symbols: Uint16Array, count: number, symbol: number): number {
  const { traits } = alphabet;
  let at = count;
  if (traits[symbol] >= COMPOSES && count > 0) {
    const pair = traits[symbol] & COMPOSES ? alphabet.pairs.indexOf(symbols[count - 1] * 65536 + symbol) : -1;
    if (pair >= 0) {
      symbols[count - 1] = alphabet.composites[pair];
      return count;
    }
    const rank = traits[symbol] >> RANK_SHIFT;
    for (; rank && at > 0 && count - at < MAX_REORDER && traits[symbols[at - 1]] >> RANK_SHIFT > rank; at--) {
      symbols[at] = symbols[at - 1];
    }
  }
  symbols[at] = symbol;
  return count + 1;
}

/** Sets `closed` from `from` to `to`: 1 at each position where no word may start or end, and 0 at the others. */
export function closePositions(
  traits: Uint8Array,
  symbols: Uint16Array,
  from: number,
  to: number,
  closed: Uint8Array | Int32Array,
): void {
  for (let at = from, previous = 0, letter = from; at < to; at++) {
    const trait = traits[symbols[at]];
    // By arithmetic, because a branch on each letter's traits is a coin toss. NEVER_FIRST is bit 0, NEVER_LAST bit 1.
    closed[at] = (trait | (previous >> 1)) & 1;
    letter += (at - letter) & ((trait & NEVER_FIRST) - 1);
    // The letter may carry one other mark.
    if (trait & CLOSES_SYLLABLE && at - letter < 3) closed[letter] = 1;
    previous = trait;
  }
  closed[from] = 0;
  closed[to] = 0;
}
