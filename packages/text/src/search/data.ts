import { checkData, type DataMarker } from "@segmentry/provider";
import { buildClassTrie, classOf } from "@segmentry/segmenter/rules/class-trie";
import { CODE_POINT_END } from "@segmentry/segmenter/rules/layout";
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
  kindOf: (codePoint: number) => number;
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

function createKindLookup(ranges: CodePointTable): SearchData["kindOf"] {
  const edges = [...ranges.keys(), CODE_POINT_END];
  const rangeKinds = Array.from(ranges.values(), ([kind]) => kind | 0);
  const kinds = [...new Set(rangeKinds)];
  checkData(edges[0] === 0 && edges[ranges.size - 1] < CODE_POINT_END && kinds.length < 256);
  const trie = buildClassTrie(
    rangeKinds.flatMap((kind, range) => [edges[range + 1], kinds.indexOf(kind)]),
    kinds.length,
  );
  return (codePoint) => kinds[classOf(trie, codePoint)];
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
      kindOf: createKindLookup(next()),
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
