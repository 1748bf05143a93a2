import type { LocaleLike } from "@segmentry/locale";
import type { ResolvedSentenceOptions, Segmenter, Segments, WordSegment } from "@segmentry/segmenter";
import { checkType, choose } from "@segmentry/segmenter/arguments";
import { boundariesIn } from "@segmentry/segmenter/engine/driver";
import { MARKUPS, type MarkupName, MarkupRoutes } from "@segmentry/segmenter/markup/routes";
import { collect } from "@segmentry/segmenter/routes/arrays";
import { engineOf } from "@segmentry/segmenter/segmenters/segmenter";
import { checkCount } from "./arguments.ts";
import type { ByLocale } from "./by-locale.ts";
import { levelsOf } from "./chunk/inner-cuts.ts";
import { Outline } from "./chunk/outline.ts";
import { type Chunk, Packer } from "./chunk/packer.ts";
import { Ruler } from "./chunk/room.ts";
import { SentenceCutter } from "./chunk/sentence-cutter.ts";
import { sentencesOf } from "./chunk/sentences.ts";
import type { Clusters } from "./clusters.ts";

export type { Chunk };

/** The options of `chunk`. */
export interface ChunkOptions {
  /** The most of a chunk's last sentences that the next one repeats, in the unit of `max`. Default: 0. */
  overlap?: number | undefined;
  /** The size of a text in the unit of `max`, such as its number of tokens. Default: UTF-16 code units. */
  measure?: ((text: string) => number) | undefined;
  /** The language of the text, for the default segmenters. */
  locale?: LocaleLike | undefined;
  /** What the text is written in. Default: the `markup` of `segmenter`, else "none". */
  markup?: MarkupName | undefined;
  /** Finds the sentences, in place of a prose `SentenceSegmenter` for `locale` with `newlines: "space"`. */
  segmenter?: Segmenter | undefined;
}

/** What `chunk` finds boundaries with. */
export interface ChunkSegmenters {
  clusters: Clusters;
  sentences: ByLocale<Segmenter>;
  /** Without them, a sentence that is too long is cut at a space or between clusters. */
  words?: ByLocale<Segmenter<WordSegment>>;
}

function checkSizes(max: number, overlap: number, isMeasured: boolean): void {
  checkType("max", max, "number");
  checkType("overlap", overlap, "number");
  if (!isMeasured) checkCount("max", max, 1);
  else if (!(max > 0)) throw new RangeError(`max must be above 0; got ${max}`);
  if (!(overlap >= 0 && overlap < max))
    throw new RangeError(`overlap must be at least 0 and less than max, which is ${max}; got ${overlap}`);
}

/** The chunks of `text`, made as they are asked for. */
export function chunksOf(
  { clusters, sentences, words }: ChunkSegmenters,
  text: string,
  max: number,
  options: ChunkOptions = {},
): Iterable<Chunk> {
  checkType("text", text, "string");
  checkType("options", options, "object");
  const { overlap = 0, measure, locale, segmenter = sentences(locale) } = options;
  if (measure !== undefined) checkType("measure", measure, "function");
  checkSizes(max, overlap, measure !== undefined);
  const engine = engineOf(segmenter);
  const own = segmenter.resolvedOptions() as Partial<ResolvedSentenceOptions>;
  const name = choose("markup", MARKUPS, options.markup === undefined ? own.markup : options.markup);

  const markup = name === "none" ? undefined : new MarkupRoutes(name, own.newlines !== "break");
  // The sentence rules may part a conjunct that follows a stop.
  const boundaries = collect(boundariesIn({ ...engine, markup }, text), text.length).filter((boundary) =>
    clusters.isBoundary(text, boundary),
  );
  const outline = markup && new Outline(text, markup.syntax());
  // Most texts have no sentence that is too long, and load no word model.
  let segments: Segments<WordSegment> | undefined;
  const levels = levelsOf(text, outline, words && (() => (segments ??= words(locale).segment(text))));
  const ruler = new Ruler(text, max, measure);
  const cutter = new SentenceCutter(text, ruler, levels, clusters, outline);
  return new Packer(text, sentencesOf(text, boundaries, outline?.blocks), ruler, cutter, overlap).chunks();
}
