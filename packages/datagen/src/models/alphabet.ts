import {
  type Alphabet,
  append,
  COMPOSES,
  createAlphabet,
  NEVER_FIRST,
  RANK_SHIFT,
  symbolOf as symbolOfUnit,
} from "@segmentry/segmenter/models/alphabet";
import { type CodePointSet, codePointsOf, contains } from "../rules/code-point-set.ts";
import { parseRules } from "../rules/parse.ts";
import { resolveRules } from "../rules/resolve.ts";
import { propertiesOf } from "../sources/properties.ts";
import { UNICODE_VERSIONS } from "../unicode-versions.ts";
import type { ScriptSettings } from "./scripts.ts";

export function setOf(notation: string): CodePointSet {
  return resolveRules(
    [parseRules(`$Set = ${notation}`, "scripts.ts")],
    propertiesOf(UNICODE_VERSIONS[0]),
  ).set("Set");
}

/** `symbols` maps code units to symbols, and `pairs` maps `first << 16 | second` to what the two compose to. */
export function alphabetOf(
  symbols: Map<number, number>,
  traits: Uint8Array,
  pairs: Map<number, number>,
  firstUnit?: number,
): Alphabet {
  const units = [...symbols.keys()].sort((a, b) => a - b);
  const first = firstUnit ?? units[0] ?? 0;
  const table = new Uint16Array(0x10000);
  for (const [unit, symbol] of symbols) table[(unit - first) & 0xffff] = symbol;
  const used = table.slice(0, table.findLastIndex(Boolean) + 1);
  return createAlphabet(
    first,
    used,
    traits,
    Uint32Array.from(pairs.keys()),
    Uint16Array.from(pairs.values()),
  );
}

/** The word's symbols as a string, folded by the code that folds the text. */
export function spell(word: string, alphabet: Alphabet): string {
  const symbols = new Uint16Array(word.length);
  let count = 0;
  for (let at = 0; at < word.length; at++)
    count = append(alphabet, symbols, count, symbolOfUnit(alphabet, word.charCodeAt(at)));
  return String.fromCharCode(...symbols.subarray(0, count));
}

export function alphabetSections({
  firstUnit,
  symbols,
  traits,
  pairs,
  composites,
}: Alphabet): ArrayBufferView[] {
  return [Uint16Array.of(firstUnit), symbols, traits, pairs, composites];
}

/**
 * The characters whose normalization is asked of the runtime. All their decompositions predate Node 20, and
 * Unicode never changes one, so every Node version gives the same bytes.
 */
export const isStable = (codePoint: number) =>
  codePoint <= 0xffff || (codePoint >= 0x2f800 && codePoint <= 0x2fa1f);

/** 0 for a starter; otherwise 1 or more, in the order of canonical combining classes. */
export function combiningRanks(characters: string[]): Map<string, number> {
  const sortsAfter = (a: string, b: string) => a !== b && (a + b).normalize("NFD") === b + a;
  // U+0345 has the highest class, so every other mark moves before it.
  const marks = characters.filter((character) => sortsAfter("\u0345", character));
  const below = marks.map((mark) => marks.filter((other) => sortsAfter(mark, other)).length);
  const levels = [...new Set(below)].sort((a, b) => a - b);
  return new Map(marks.map((mark, index) => [mark, levels.indexOf(below[index]) + 1]));
}

/** The alphabet of a dictionary, under which compatibility-equivalent spellings have the same symbols. */
export function buildAlphabet(words: string[], settings: ScriptSettings): Alphabet {
  const always = Array.from(codePointsOf(setOf(settings.always)), (codePoint) =>
    String.fromCodePoint(codePoint),
  );
  const units = new Set([...words.map((word) => word.normalize("NFKC")), ...always].join("").split(""));
  const symbols = new Map([...units].sort().map((unit, index) => [unit.charCodeAt(0), index + 1]));
  let count = symbols.size + 1;
  const symbolOf = (text: string) => (text.length === 1 ? symbols.get(text.charCodeAt(0)) : undefined);
  const ensure = (unit: number) => symbols.get(unit) ?? (symbols.set(unit, count++).get(unit) as number);

  const pairs = new Map<number, number>();
  for (const codePoint of codePointsOf(setOf(settings.letters))) {
    if (!isStable(codePoint)) continue;
    const character = String.fromCodePoint(codePoint);
    const folded = symbolOf(character.normalize("NFKC"));
    const own = symbolOf(character);
    const [first, second, third] = character.normalize("NFKD").split("").map(symbolOf);
    if (own && first && second && !third && character.normalize("NFKD").length === 2)
      pairs.set(first * 65536 + second, own);
    else if (!own && folded && codePoint <= 0xffff) symbols.set(codePoint, folded);
    else if (!own && folded)
      pairs.set(ensure(character.charCodeAt(0)) * 65536 + ensure(character.charCodeAt(1)), folded);
  }

  for (const [typed, meant] of settings.lookalikes)
    pairs.set(ensure(typed.charCodeAt(0)) * 65536 + ensure(typed.charCodeAt(1)), ensure(meant.charCodeAt(0)));

  const traits = new Uint8Array(count);
  const ranks = combiningRanks(always);
  const sets = settings.traits.map(([trait, notation]) => ({ trait, set: setOf(notation) }));
  for (const character of always) {
    const own = sets.reduce(
      (bits, { trait, set }) => (contains(set, character.charCodeAt(0)) ? bits | trait : bits),
      0,
    );
    traits[symbolOf(character) as number] = own | ((ranks.get(character) ?? 0) << RANK_SHIFT);
  }
  for (const [unit, symbol] of symbols) if ((unit & 0xfc00) === 0xdc00) traits[symbol] |= NEVER_FIRST;
  for (const pair of pairs.keys()) traits[pair % 65536] |= COMPOSES;
  return alphabetOf(symbols, traits, pairs);
}
