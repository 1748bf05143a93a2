import { writeSections } from "@segmentry/provider";
import {
  INFIX,
  LARGE,
  LETTER,
  MARK,
  MAX_WORD_LENGTH,
  UNIT_COUNT,
  WORD_EDGE,
} from "@segmentry/segmenter/hyphenation/layout";
import { type CodePointSet, union } from "../rules/code-point-set.ts";
import { APOSTROPHES, fold } from "./characters.ts";
import type { Conventions } from "./languages.ts";
import { EDGE, type PatternSet } from "./pattern-set.ts";
import { scriptsOf, traitsFor } from "./traits.ts";

// Writes the payload that the segmenter's `hyphenation/data.ts` describes.

/** For a file that gives no minimum, as in CSS and LibreOffice. */
const DEFAULT_MINIMUM = 2;

function sectionsOf(numbers: number[]): ArrayBufferView[] {
  return [
    new Uint8Array(numbers.map((number) => Math.min(number, LARGE))),
    new Uint32Array(numbers.filter((number) => number >= LARGE)),
  ];
}

/** The different items, the commonest first, so that most numbers are small and compress well. */
function byFrequency(items: Iterable<string>): string[] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([item]) => item);
}

/** The three lists of a `StoredTrie`. */
function trieLists(patterns: Map<string, number[]>, symbols: Map<string, number>): number[][] {
  const spell = (letters: string) =>
    String.fromCharCode(...letters.split("").map((letter) => symbols.get(letter) as number));
  const valuesOf = new Map(Array.from(patterns, ([letters, values]) => [spell(letters), values]));
  const sorted = [...valuesOf.keys()].sort();

  // A node is the range of the sorted patterns that start with the same `depth` symbols. Its own comes first.
  const nodes = sorted.length > 0 ? [{ from: 0, to: sorted.length, depth: 0, gap: 0 }] : [];
  const shapeOfNode: string[] = [];
  for (const { from, to, depth } of nodes) {
    const own = sorted[from].length === depth ? valuesOf.get(sorted[from]) : undefined;
    const firstChild = nodes.length;
    for (let start = own ? from + 1 : from, end = start, previous = -1; start < to; start = end) {
      const symbol = sorted[start].charCodeAt(depth);
      while (end < to && sorted[end].charCodeAt(depth) === symbol) end++;
      nodes.push({ from: start, to: end, depth: depth + 1, gap: symbol - previous - 1 });
      previous = symbol;
    }
    const values: number[] = [];
    for (const [at, value] of own?.entries() ?? []) if (value) values.push(depth - at, value);
    shapeOfNode.push([nodes.length - firstChild, values.length / 2, ...values].join());
  }
  const shapes = byFrequency(shapeOfNode);
  const numbers = new Map(shapes.map((shape, number) => [shape, number]));
  return [
    shapes.flatMap((shape) => shape.split(",").map(Number)),
    shapeOfNode.map((shape) => numbers.get(shape) as number),
    nodes.map(({ gap }) => gap),
  ];
}

function runsOf(traits: Uint16Array): number[] {
  const runs: number[] = [];
  for (let start = 0, end = 1; end <= traits.length; end++) {
    if (traits[end] === traits[start]) continue;
    runs.push(end - start, traits[start]);
    start = end;
  }
  return runs;
}

/** Each code unit of a word that folds to a letter of the patterns, with that letter's symbol. */
function alphabetList(traits: Uint16Array, symbols: Map<string, number>, conventions: Conventions): number[] {
  const list: number[] = [];
  let previous = 0;
  traits.forEach((own, unit) => {
    const symbol = own & (LETTER | MARK | INFIX) && symbols.get(fold(String.fromCharCode(unit), conventions));
    if (!symbol) return;
    list.push(unit - previous, symbol);
    previous = unit;
  });
  return list;
}

/** The letters of the patterns, the commonest first. */
export const lettersOf = ({ patterns }: PatternSet): string[] =>
  byFrequency([...patterns.keys()].join("").replaceAll(EDGE, ""));

/** `script` has the characters of the language's own script, which matters if `set` is empty. */
export function encodeHyphenation(
  set: PatternSet,
  conventions: Conventions,
  script: CodePointSet,
): Uint8Array {
  const letters = lettersOf(set);
  const symbols = new Map([EDGE, ...letters].map((letter, index) => [letter, WORD_EDGE + index]));
  const { flags = 0, capitalPair = "" } = conventions;
  const traits =
    letters.length > 0 || flags
      ? traitsFor(union(script, scriptsOf(letters)), symbols.has(APOSTROPHES[0]))
      : new Uint16Array(UNIT_COUNT);
  const minima = [set.minBefore, set.minAfter].map((minimum = DEFAULT_MINIMUM) =>
    Math.min(Math.max(minimum, 1), MAX_WORD_LENGTH),
  );
  const settings = [
    flags,
    ...minima,
    WORD_EDGE + symbols.size,
    ...Array.from(capitalPair, (letter) => letter.charCodeAt(0)),
  ];
  const lists = [
    settings,
    runsOf(traits),
    alphabetList(traits, symbols, conventions),
    ...trieLists(set.patterns, symbols),
  ];
  return writeSections(lists.flatMap(sectionsOf));
}
