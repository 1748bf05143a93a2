import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import * as core from "@segmentry/segmenter/segmenters/line";
import type { WithProvider } from "@segmentry/segmenter/segmenters/segmenter";
import { SegmenterHybridV1_burmese } from "../data/generated/SegmenterHybridV1_burmese.ts";
import { SegmenterHybridV1_khmer } from "../data/generated/SegmenterHybridV1_khmer.ts";
import { SegmenterHybridV1_lao } from "../data/generated/SegmenterHybridV1_lao.ts";
import { SegmenterHybridV1_thai } from "../data/generated/SegmenterHybridV1_thai.ts";
import { SegmenterLineV1 } from "../data/generated/SegmenterLineV1.ts";
import { SegmenterPhraseV1 } from "../data/generated/SegmenterPhraseV1.ts";

export type {
  HyphenateLimitChars,
  Hyphens,
  LineOptions,
  LineSegment,
  ResolvedLineOptions,
  Segments,
} from "@segmentry/segmenter";

/** Finds line breaks (UAX #14), with the hybrid models. The class of `segmentry` also has the dictionaries and LSTMs. */
export class LineSegmenter extends core.LineSegmenter {
  constructor(options?: core.LineOptions) {
    super(options as WithProvider<core.LineOptions>);
  }

  /** @internal */
  override builtInData(): DataProvider {
    return new BakedDataProvider(
      SegmenterLineV1,
      SegmenterPhraseV1,
      SegmenterHybridV1_thai,
      SegmenterHybridV1_lao,
      SegmenterHybridV1_khmer,
      SegmenterHybridV1_burmese,
    );
  }
}
