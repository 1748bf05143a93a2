import { writeSections } from "@segmentry/provider";
import { INFIX, LETTER, MARK, MAX_WORD_LENGTH, WORD_EDGE } from "@segmentry/segmenter/hyphenation/layout";
import { type CodePointSet, union } from "../rules/code-point-set.ts";
import { APOSTROPHES, fold } from "./characters.ts";
import type { Conventions } from "./languages.ts";
import { EDGE, type PatternSet } from "./pattern-set.ts";
import { scriptsOf, traitsFor, UNIT_COUNT } from "./traits.ts";

// Writes the payload that the segmenter's `hyphenation/data.ts` describes.

/** For a file that gives no minimum, as in CSS and LibreOffice. */
const DEFAULT_MINIMUM = 2;

function writeNumbers(numbers: number[]): Uint8Array {
  const bytes: number[] = [];
  for (let number of numbers) {
    for (; number > 127; number >>= 7) bytes.push((number & 127) | 128);
    bytes.push(number);
  }
  return Uint8Array.from(bytes);
}

/** The different items, the commonest first, so that most numbers are small and compress well. */
function byFrequency(items: Iterable<string>): string[] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([item]) => item);
}

interface TrieNode {
  children: Map<number, TrieNode>;
  values: number[];
}

/** The three lists of a `StoredTrie`. */
function trieLists(patterns: Map<string, number[]>, symbols: Map<string, number>): number[][] {
  if (patterns.size === 0) return [[], [], []];
  const root: TrieNode = { children: new Map(), values: [] };
  for (const [letters, values] of patterns) {
    let node = root;
    for (const letter of letters) {
      const symbol = symbols.get(letter) as number;
      if (!node.children.has(symbol)) node.children.set(symbol, { children: new Map(), values: [] });
      node = node.children.get(symbol) as TrieNode;
    }
    node.values = values.flatMap((value, at) => (value ? [letters.length - at, value] : []));
  }

  const nodes = [root];
  const gaps = [0];
  for (const { children } of nodes) {
    let previous = -1;
    for (const [symbol, child] of [...children].sort(([a], [b]) => a - b)) {
      nodes.push(child);
      gaps.push(symbol - previous - 1);
      previous = symbol;
    }
  }
  const shapeOfNode = nodes.map(({ children, values }) =>
    [children.size, values.length / 2, ...values].join(),
  );
  const shapes = byFrequency(shapeOfNode);
  const numbers = new Map(shapes.map((shape, number) => [shape, number]));
  return [
    shapes.flatMap((shape) => shape.split(",").map(Number)),
    shapeOfNode.map((shape) => numbers.get(shape) as number),
    gaps,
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
  return writeSections(lists.map(writeNumbers));
}
