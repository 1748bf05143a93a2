import type { Segment } from "./routes/segment.ts";
import type { Segmenter as BaseSegmenter } from "./segmenters/segmenter.ts";

export type { MarkupName } from "./markup/routes.ts";
export { BreakCursor } from "./routes/cursor.ts";
export { type IncrementalOptions, IncrementalSegmenter } from "./routes/incremental.ts";
export type { TextSource } from "./routes/locator.ts";
export type { Segment } from "./routes/segment.ts";
export type { Segments } from "./routes/segments.ts";
export { SegmentStream } from "./routes/stream.ts";
export type { LineBreak } from "./rules/slots.ts";
export {
  GraphemeClusterSegmenter,
  type GraphemeOptions,
  type ResolvedGraphemeOptions,
} from "./segmenters/grapheme.ts";
export {
  type HyphenateLimitChars,
  type Hyphens,
  type LineOptions,
  type LineSegment,
  LineSegmenter,
  type ResolvedLineOptions,
  type WordBreak,
} from "./segmenters/line.ts";
export type { LoadOptions, ResolvedOptions, SegmenterOptions } from "./segmenters/segmenter.ts";
export {
  type Explanation,
  type ResolvedSentenceOptions,
  type SentenceOptions,
  SentenceSegmenter,
} from "./segmenters/sentence.ts";
export {
  type ResolvedWordOptions,
  type WordOptions,
  type WordSegment,
  WordSegmenter,
} from "./segmenters/word.ts";
export type { ModelKind, ModelOptions, ResolvedModelOptions } from "./stages/models.ts";

// An alias, because the bundled types would offer a re-exported class as a value.
/** Any of the four segmenters. */
export type Segmenter<S extends Segment = Segment> = BaseSegmenter<S>;
