import { checkData, type DataMarker } from "@segmentry/provider";
import {
  type CodePointTable,
  createTableReader,
  hangulNumbersOf,
  type NormalizationData,
} from "../folding-data.ts";

// Both payloads are tables as `folding-data.ts` describes them, in the order of these fields.

/** What `SearchTokenizer` needs in every locale. */
export interface SearchData extends NormalizationData {
  /** Case folding, and the variants of letters, digits and punctuation. */
  variants: CodePointTable;
  /** Each accented letter to its base, and each accent or optional vowel mark to nothing. */
  accents: CodePointTable;
  /** The characters that are text unless one of their values follows, which makes them emoji. */
  emojiSelectors: CodePointTable;
  /** The bits of `kinds.ts`. Stored as a table from the start of each range to its one value. */
  kindOf(codePoint: number): number;
  /** Stored as a table whose one row has the key 0 and the version's three numbers. */
  unicodeVersion: string;
}

/** What differs between locales. */
export interface SearchLocaleData {
  /** Applied before the `variants` of all locales. */
  variants: CodePointTable;
  /** The default of the `accents` option. Stored as a table that has a row if this is true. */
  keepsAccents: boolean;
}

function createRangeLookup(ranges: CodePointTable): (codePoint: number) => number {
  const starts = Int32Array.from(ranges.keys());
  const values = Int32Array.from(ranges.values(), (row) => row[0]);
  checkData(starts[0] === 0);
  return (codePoint) => {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= codePoint) low = middle;
      else high = middle;
    }
    return values[low];
  };
}

export const TextSearchV1: DataMarker<SearchData> = {
  name: "TextSearchV1",
  key: "singleton",
  decode(bytes) {
    const next = createTableReader(bytes);
    return {
      replacements: next(),
      combiningClasses: next(),
      compositions: next(),
      hangul: hangulNumbersOf(next()),
      variants: next(),
      accents: next(),
      emojiSelectors: next(),
      kindOf: createRangeLookup(next()),
      unicodeVersion: [...next().values()].flat().join("."),
    };
  },
};

export const TextSearchLocaleV1: DataMarker<SearchLocaleData> = {
  name: "TextSearchLocaleV1",
  key: "locale",
  decode(bytes) {
    const next = createTableReader(bytes);
    return { variants: next(), keepsAccents: next().size > 0 };
  },
};
