import { DIGIT, ENDS_PART, LETTER, LOWER, MARK, UPPER } from "./kinds.ts";

/** Takes the parts that are found. */
export interface TermList {
  add(start: number, end: number): void;
}

/** Finds the parts of the stretch from `start` to `end`, as a start and an end for each, in order. */
type Divider = (kinds: Uint16Array, start: number, end: number) => number[];

/** "node.js", "snake_case", and a Persian word with a half space. A number such as "3.5" stays whole. */
const atPunctuation: Divider = (kinds, start, end) => {
  const edges = [start];
  for (let at = start; at < end; at++) {
    if (kinds[at] & (LETTER | DIGIT | MARK)) {
      if (kinds[at] & ENDS_PART && !(kinds[at + 1] & MARK)) edges.push(at + 1, at + 1);
    } else if (!(kinds[at - 1] & kinds[at + 1] & DIGIT)) edges.push(at, at + 1);
  }
  edges.push(end);
  return edges;
};

/** "3.5GB". Any other mix of digits and letters is a code, whose pieces mean nothing. */
const beforeUnit: Divider = (kinds, start, end) => {
  let unit = end;
  while (unit > start && kinds[unit - 1] & (LETTER | MARK)) unit--;
  let number = unit;
  while (number > start && !(kinds[number - 1] & LETTER)) number--;
  return number === start && kinds[unit] & LETTER ? [start, unit, unit, end] : [start, end];
};

/** "getName", "XMLParser" and "utf8Decoder", but not "URLs", "IPv6" or "H2O". */
const atCapitals: Divider = (kinds, start, end) => {
  const isLetterAt = (at: number, kind: number) => at < end && kinds[at] & kind;
  const edges = [start];
  for (let at = start + 1, before = kinds[start]; at < end; at++) {
    if (kinds[at] & UPPER) {
      const startsWord = isLetterAt(at + 1, LOWER) && isLetterAt(at + 2, LETTER);
      if (before & LOWER || startsWord) edges.push(at, at);
    }
    if (!(kinds[at] & MARK)) before = kinds[at];
  }
  edges.push(end);
  return edges;
};

/** Each divides the parts that the one before found, so "getName" finds "user.getName". */
const DIVIDERS = [atPunctuation, beforeUnit, atCapitals];

/** Adds the parts of a word, each followed by its own parts. */
export function addParts(terms: TermList, kinds: Uint16Array, start: number, end: number, level = 0): void {
  if (level === DIVIDERS.length) return;
  const edges = DIVIDERS[level](kinds, start, end);
  for (let at = 0; at < edges.length; at += 2) {
    const from = edges[at];
    const to = edges[at + 1];
    // The "s" of "alice's" would find every other possessive.
    if (to - from < (kinds[from] & DIGIT ? 1 : 2) || !(kinds[from] & (LETTER | DIGIT))) continue;
    if (to - from < end - start) terms.add(from, to);
    addParts(terms, kinds, from, to, level + 1);
  }
}
