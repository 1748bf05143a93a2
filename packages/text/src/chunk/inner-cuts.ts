// The places where a sentence that is too long for a chunk may be cut.
import type { Segments, WordSegment } from "@segmentry/segmenter";
import type { Outline } from "./outline.ts";

/** Gives the rising places after `from`, up to `to`, where a chunk may end. It may give a few outside that. */
export type Cuts = (from: number, to: number) => number[];

/** One kind of place. */
export interface Level {
  cuts: Cuts;
  /** Whether the text between two cuts stays whole if it fits in a chunk, however empty that leaves the one before. */
  keepsWhole: boolean;
}

const LINE_END = /[\n\r\f\u2028\u2029]/g;
/** A comma, colon, semicolon or dash. Those that need no space after them are Chinese, Japanese or a long dash. */
const CLAUSE_END = /[,;:–،؛၊፣፤]["'”’»)\]*_]{0,4}(?=\s)|[，、；：][”’」』）]{0,4}|—+/g;
/** Thai and Lao put a space before their mark of repetition, and French before some punctuation. */
const BREAKING_SPACE = /[^\S\u00a0\u2007\u202f\ufeff](?![ๆໆ]|[!?:;](?!\S))|\u200b/g;

/** How far past `to` a pattern may look. */
const LOOK_AHEAD = 8;

function afterEach(text: string, pattern: RegExp): Cuts {
  return (from, to) =>
    Array.from(
      text.slice(from, to + LOOK_AHEAD).matchAll(pattern),
      (match) => from + match.index + match[0].length,
    );
}

function betweenSegments(words: () => Segments<WordSegment>, onlyWords: boolean): Cuts {
  return (from, to) => {
    const cuts: number[] = [];
    let previous: WordSegment | undefined;
    for (let at = from; at <= to; at = previous.index + previous.segment.length) {
      const segment = words().containing(at);
      if (!segment) break;
      if (previous && (!onlyWords || (previous.isWordLike && segment.isWordLike))) cuts.push(at);
      previous = segment;
    }
    return cuts;
  };
}

/** From the highest: the edges of code, lines, clauses, spaces, words without a space between them, and punctuation. */
export function levelsOf(
  text: string,
  outline: Outline | undefined,
  words: (() => Segments<WordSegment>) | undefined,
): Level[] {
  const levels: Level[] = [
    ...(outline ? [{ cuts: outline.verbatimEdges.bind(outline), keepsWhole: true }] : []),
    { cuts: afterEach(text, LINE_END), keepsWhole: true },
    { cuts: afterEach(text, CLAUSE_END), keepsWhole: false },
    { cuts: afterEach(text, BREAKING_SPACE), keepsWhole: !words },
  ];
  if (!words) return levels;
  return [
    ...levels,
    { cuts: betweenSegments(words, true), keepsWhole: true },
    { cuts: betweenSegments(words, false), keepsWhole: true },
  ];
}
