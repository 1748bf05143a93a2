import { checkData, type DataMarker } from "@segmentry/provider";
import { CODE_POINT_END } from "@segmentry/segmenter/rules/layout";

/*
 * Both payloads are tables from a code point to a few numbers, in varints (seven bits a byte, high bits first):
 *
 *   the number of rows, then for each: its key, the number of its values, the values
 *
 * A key is the difference from the key before. A value is the difference from the value before, in this row or
 * an earlier one, doubled, with the sign in the low bit.
 */
export type CodePointTable = Map<number, number[]>;

/** The numbers of the Unicode Standard, section 3.12, by which jamo compose. */
export type HangulNumbers = [
  firstSyllable: number,
  firstLeading: number,
  leadingCount: number,
  firstVowel: number,
  vowelCount: number,
  beforeTrailing: number,
  trailingCount: number,
];

/** What `normalize` needs. */
export interface NormalizationData {
  /** Full compatibility decompositions; also apostrophes to U+0027, and ignorable characters to nothing. */
  replacements: CodePointTable;
  /** Each combining class but 0, as one value. */
  combiningClasses: CodePointTable;
  /** By the second of a pair that composes: a first and their composite, a first and their composite… */
  compositions: CodePointTable;
  /** Stored as a table whose one row has the key 0. */
  hangul: HangulNumbers;
}

/** What `tokenize` needs beside case. In the payload, `separators` comes before `hangul`. */
export interface FoldingData extends NormalizationData {
  /** What stands between the parts of a word, without values. */
  separators: CodePointTable;
}

/** Gives a function that reads the payload's next table. */
export function createTableReader(bytes: Uint8Array): () => CodePointTable {
  let at = 0;
  const read = (): number => {
    let number = 0;
    do {
      checkData(at < bytes.length && number < CODE_POINT_END);
      number = (number << 7) | (bytes[at] & 127);
    } while (bytes[at++] > 127);
    return number;
  };
  return () => {
    const table: CodePointTable = new Map();
    for (let rows = read(), key = 0, value = 0; rows > 0; rows--) {
      key += read();
      const values: number[] = [];
      for (let count = read(); count > 0; count--) {
        const step = read();
        value += step & 1 ? -(step >> 1) : step >> 1;
        checkData(value >= 0 && value < CODE_POINT_END);
        values.push(value);
      }
      table.set(key, values);
    }
    return table;
  };
}

export function hangulNumbersOf(table: CodePointTable): HangulNumbers {
  const hangul = table.get(0) as HangulNumbers | undefined;
  checkData(hangul?.length === 7 && hangul[0] + hangul[2] * hangul[4] * hangul[6] < CODE_POINT_END);
  return hangul;
}

export const TextFoldingV1: DataMarker<FoldingData> = {
  name: "TextFoldingV1",
  key: "singleton",
  decode(bytes) {
    const next = createTableReader(bytes);
    return {
      replacements: next(),
      combiningClasses: next(),
      compositions: next(),
      separators: next(),
      hangul: hangulNumbersOf(next()),
    };
  },
};

/** Full case folding, as one table. */
export const TextCaseV1: DataMarker<CodePointTable> = {
  name: "TextCaseV1",
  key: "locale",
  decode: (bytes) => createTableReader(bytes)(),
};
