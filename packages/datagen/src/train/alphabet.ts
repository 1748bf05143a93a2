import { type Alphabet, COMPOSES, RANK_SHIFT } from "@segmentry/segmenter/models/alphabet";
import { EDGE } from "@segmentry/segmenter/models/classifier";
import { alphabetOf, combiningRanks, isStable, setOf } from "../models/alphabet.ts";
import { MAX_SYMBOLS } from "../models/trie.ts";
import { codePointsOf, contains } from "../rules/code-point-set.ts";
import type { Spelling } from "./spelling.ts";

/** Type 0 is that of the characters without a symbol, and of those in none of the sets. */
const EDGE_TYPE = 1;
export const FIRST_SET_TYPE = 2;

const charactersOf = (notation: string) =>
  Array.from(codePointsOf(setOf(notation)), (codePoint) => String.fromCodePoint(codePoint));

/** Where the shortest table of `units` starts. */
function afterWidestGap(units: Iterable<number>): number {
  const sorted = [...units].sort((a, b) => a - b);
  const gaps = sorted.map((unit, index) => (unit - (sorted.at(index - 1) as number)) & 0xffff);
  return sorted[gaps.indexOf(Math.max(...gaps))];
}

/** Grows an alphabet. Symbols keep their numbers, so an earlier model's weights hold for the result. */
export class AlphabetBuilder {
  readonly #spelling: Spelling;
  readonly #symbols = new Map<number, number>();
  readonly #pairs = new Map<number, number>();
  readonly #traits: number[];
  readonly #types: number[];
  readonly #typeSets;

  constructor(spelling: Spelling, base?: { alphabet: Alphabet; types: Uint8Array | undefined }) {
    this.#spelling = spelling;
    this.#typeSets = spelling.types.map(setOf);
    this.#traits = base ? [...base.alphabet.traits] : [0, 0];
    this.#types = base?.types
      ? [...base.types]
      : this.#traits.map((_, symbol) => (symbol === EDGE ? EDGE_TYPE : 0));
    if (base) this.#copy(base.alphabet);
    else this.#addAlways();
  }

  #copy({ firstUnit, symbols, pairs, composites }: Alphabet): void {
    for (const [index, symbol] of symbols.entries())
      if (symbol) this.#symbols.set((firstUnit + index) & 0xffff, symbol);
    for (const [index, pair] of pairs.entries()) this.#pairs.set(pair, composites[index]);
  }

  #addAlways(): void {
    const always = charactersOf(this.#spelling.always);
    const ranks = combiningRanks(always);
    const traitSets = this.#spelling.traits.map(([trait, notation]) => ({ trait, set: setOf(notation) }));
    for (const character of always) {
      const unit = character.charCodeAt(0);
      const symbol = this.#ensure(unit);
      this.#traits[symbol] = (ranks.get(character) ?? 0) << RANK_SHIFT;
      for (const { trait, set } of traitSets) if (contains(set, unit)) this.#traits[symbol] |= trait;
    }
  }

  #ensure(unit: number): number {
    const known = this.#symbols.get(unit);
    if (known) return known;
    const index = this.#typeSets.findIndex((set) => contains(set, unit));
    this.#symbols.set(unit, this.#traits.length);
    this.#types.push(index < 0 ? 0 : FIRST_SET_TYPE + index);
    return this.#traits.push(0) - 1;
  }

  #symbolOf(text: string): number {
    return text.length === 1 ? (this.#symbols.get(text.charCodeAt(0)) ?? 0) : 0;
  }

  #compose(first: number, second: number, composite: number): void {
    this.#pairs.set(first * 65536 + second, composite);
    this.#traits[second] |= COMPOSES;
  }

  /**
   * Gives a symbol to each of `characters` that can have one, in their order. `folds` maps characters to those
   * whose symbols they share.
   */
  add(characters: Iterable<string>, folds: ReadonlyMap<string, string>): void {
    // Room is left for the surrogates that `build` adds.
    for (const character of characters) {
      const folded = folds.get(character) ?? character;
      if (folded.length === 1 && this.#traits.length < MAX_SYMBOLS - 2048) this.#ensure(folded.charCodeAt(0));
    }
    for (const [character, folded] of folds) {
      const symbol = this.#symbolOf(folded);
      if (symbol && character.length === 1 && !this.#symbolOf(character))
        this.#symbols.set(character.charCodeAt(0), symbol);
    }
  }

  /** Makes each letter read as its compatibility equivalent does. Any letter past U+FFFF is one symbol. */
  #addEquivalents(): void {
    for (const character of charactersOf(this.#spelling.letters)) {
      if (!isStable(character.codePointAt(0) as number)) continue;
      const folded = this.#symbolOf(character.normalize("NFKC"));
      const own = this.#symbolOf(character);
      const parts = character
        .normalize("NFKD")
        .split("")
        .map((part) => this.#symbolOf(part));
      if (character.length === 2) {
        const trail = this.#ensure(character.charCodeAt(1));
        this.#compose(this.#ensure(character.charCodeAt(0)), trail, folded);
        // The same trail surrogate after any other lead, which has no symbol.
        this.#compose(0, trail, 0);
      } else if (own && parts.length === 2 && parts.every(Boolean)) this.#compose(parts[0], parts[1], own);
      else if (!own && folded) this.#symbols.set(character.charCodeAt(0), folded);
    }
    for (const [typed, meant] of this.#spelling.lookalikes)
      this.#compose(this.#symbolOf(typed[0]), this.#symbolOf(typed[1]), this.#symbolOf(meant));
  }

  build(): { alphabet: Alphabet; types: Uint8Array } {
    this.#addEquivalents();
    return {
      alphabet: alphabetOf(
        this.#symbols,
        Uint8Array.from(this.#traits),
        this.#pairs,
        afterWidestGap(this.#symbols.keys()),
      ),
      types: Uint8Array.from(this.#types),
    };
  }
}
