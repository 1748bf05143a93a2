import { BakedDataProvider, type DataProvider, forkProviders } from "@segmentry/provider";
import { SegmenterDictionaryV1_burmese } from "../data/generated/SegmenterDictionaryV1_burmese.ts";
import { SegmenterDictionaryV1_cj } from "../data/generated/SegmenterDictionaryV1_cj.ts";
import { SegmenterDictionaryV1_khmer } from "../data/generated/SegmenterDictionaryV1_khmer.ts";
import { SegmenterDictionaryV1_lao } from "../data/generated/SegmenterDictionaryV1_lao.ts";
import { SegmenterDictionaryV1_thai } from "../data/generated/SegmenterDictionaryV1_thai.ts";
import { SegmenterLstmV1_burmese } from "../data/generated/SegmenterLstmV1_burmese.ts";
import { SegmenterLstmV1_khmer } from "../data/generated/SegmenterLstmV1_khmer.ts";
import { SegmenterLstmV1_lao } from "../data/generated/SegmenterLstmV1_lao.ts";
import { SegmenterLstmV1_thai } from "../data/generated/SegmenterLstmV1_thai.ts";
import * as line from "./line.ts";
import * as word from "./word.ts";

// A function, so that a bundler sees no use of the models unless a class that needs them is used.
const southeastAsianModels = () => [
  SegmenterDictionaryV1_thai,
  SegmenterDictionaryV1_lao,
  SegmenterDictionaryV1_khmer,
  SegmenterDictionaryV1_burmese,
  SegmenterLstmV1_thai,
  SegmenterLstmV1_lao,
  SegmenterLstmV1_khmer,
  SegmenterLstmV1_burmese,
];

/** Finds words (UAX #29), by default with the hybrid models. Unlike `segmentry/word`, it also has the dictionaries and LSTMs. */
export class WordSegmenter extends word.WordSegmenter {
  /** @internal */
  override builtInData(): DataProvider {
    return forkProviders(
      super.builtInData(),
      new BakedDataProvider(SegmenterDictionaryV1_cj, southeastAsianModels()),
    );
  }
}

/** Finds line breaks (UAX #14), by default with the hybrid models. Unlike `segmentry/line`, it also has the dictionaries and LSTMs. */
export class LineSegmenter extends line.LineSegmenter {
  /** @internal */
  override builtInData(): DataProvider {
    return forkProviders(super.builtInData(), new BakedDataProvider(southeastAsianModels()));
  }
}
