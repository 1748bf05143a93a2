import type { CodePointTable, HangulNumbers, NormalizationData } from "./folding-data.ts";

// UAX #15. `String.prototype.normalize` would do, but each runtime has it for a Unicode version of its own.

export function replaceEach(codePoints: number[], table: CodePointTable): number[] {
  const replaced: number[] = [];
  for (const codePoint of codePoints) {
    const replacement = table.get(codePoint);
    if (replacement) for (const value of replacement) replaced.push(value);
    else replaced.push(codePoint);
  }
  return replaced;
}

const classOf = (data: NormalizationData, codePoint: number) =>
  data.combiningClasses.get(codePoint)?.[0] ?? 0;

/** Sorts each run of marks by combining class, in place. */
function orderMarks(data: NormalizationData, codePoints: number[]): void {
  for (let start = 0, end = 0; start < codePoints.length; start = ++end) {
    while (end < codePoints.length && classOf(data, codePoints[end]) > 0) end++;
    if (end - start < 2) continue;
    // Ties go by position, because Hermes's sort is not stable.
    const marks = codePoints
      .slice(start, end)
      .map((mark, place) => ({ mark, place, rank: classOf(data, mark) }))
      .sort((a, b) => a.rank - b.rank || a.place - b.place);
    for (let at = start; at < end; at++) codePoints[at] = marks[at - start].mark;
  }
}

const isBelow = (index: number, count: number) => index >= 0 && index < count;

function composeHangul(numbers: HangulNumbers, first: number, second: number): number | undefined {
  const [firstSyllable, firstLeading, leadingCount, firstVowel, vowelCount, beforeTrailing, trailingCount] =
    numbers;
  const leading = first - firstLeading;
  const vowel = second - firstVowel;
  if (isBelow(leading, leadingCount) && isBelow(vowel, vowelCount)) {
    return firstSyllable + (leading * vowelCount + vowel) * trailingCount;
  }
  const syllable = first - firstSyllable;
  const trailing = second - beforeTrailing;
  const isOpen =
    isBelow(syllable, leadingCount * vowelCount * trailingCount) && syllable % trailingCount === 0;
  return isOpen && trailing > 0 && trailing < trailingCount ? first + trailing : undefined;
}

export function composePair(data: NormalizationData, first: number, second: number): number | undefined {
  const pairs = data.compositions.get(second);
  if (!pairs) return composeHangul(data.hangul, first, second);
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === first) return pairs[at + 1];
  return undefined;
}

function compose(data: NormalizationData, codePoints: number[]): number[] {
  const composed: number[] = [];
  let starter = -1;
  let lastClass = 0;
  for (const codePoint of codePoints) {
    const ownClass = classOf(data, codePoint);
    const reachesStarter = starter >= 0 && (starter === composed.length - 1 || lastClass < ownClass);
    const composite = reachesStarter ? composePair(data, composed[starter], codePoint) : undefined;
    if (composite === undefined) {
      if (ownClass === 0) starter = composed.length;
      lastClass = ownClass;
      composed.push(codePoint);
    } else composed[starter] = composite;
  }
  return composed;
}

/** NFKC, with the data's further replacements. */
export function normalize(data: NormalizationData, codePoints: number[]): number[] {
  const decomposed = replaceEach(codePoints, data.replacements);
  orderMarks(data, decomposed);
  return compose(data, decomposed);
}
