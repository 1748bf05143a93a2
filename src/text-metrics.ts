import { BakedDataProvider } from "@segmentry/provider";
import { Metrics } from "@segmentry/text/metrics";
import { SegmenterGraphemeV1 } from "../data/generated/SegmenterGraphemeV1.ts";
import { TextWidthV1 } from "../data/generated/TextWidthV1.ts";

/** The built-in widths and grapheme clusters. */
export const metrics = /* @__PURE__ */ new Metrics(
  /* @__PURE__ */ new BakedDataProvider(SegmenterGraphemeV1, TextWidthV1),
);
