import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import type { WithProvider } from "@segmentry/segmenter/segmenters/segmenter";
import * as core from "@segmentry/segmenter/segmenters/sentence";
import { SegmenterProseV1 } from "../data/generated/SegmenterProseV1.ts";
import { SegmenterSentenceV1 } from "../data/generated/SegmenterSentenceV1.ts";
import { SegmenterSuppressionsV1 } from "../data/generated/SegmenterSuppressionsV1.ts";

export type {
  Explanation,
  MarkupName,
  ResolvedSentenceOptions,
  Segment,
  Segments,
  SentenceOptions,
} from "@segmentry/segmenter";

/** Finds sentences (UAX #29). */
export class SentenceSegmenter extends core.SentenceSegmenter {
  constructor(options?: core.SentenceOptions) {
    super(options as WithProvider<core.SentenceOptions>);
  }

  /** @internal */
  override builtInData(): DataProvider {
    return new BakedDataProvider(SegmenterSentenceV1, SegmenterSuppressionsV1, SegmenterProseV1);
  }
}
