// Compiled as a user's file under each way of resolving modules. It is never run.
import { DataError, IncrementalSegmenter } from "segmentry";
import * as core from "segmentry/core";
import { SegmenterWordV1 } from "segmentry/data";
import { datagen } from "segmentry/datagen";
import cliTruncate, { type Options as TruncateOptions } from "segmentry/drop-in/cli-truncate";
import LineBreakerV1, { type Break, LineBreaker, UNICODE_VERSION } from "segmentry/drop-in/linebreak";
import sliceAnsi from "segmentry/drop-in/slice-ansi";
import stringWidth from "segmentry/drop-in/string-width";
import wrapAnsi from "segmentry/drop-in/wrap-ansi";
import { GraphemeClusterSegmenter } from "segmentry/grapheme";
import allPatterns from "segmentry/hyphenation";
import hyphenation from "segmentry/hyphenation/de";
import { Segmenter } from "segmentry/intl";
import { LineSegmenter } from "segmentry/line";
import { Locale } from "segmentry/locale";
import "segmentry/polyfill";
import { BakedDataProvider, HttpDataProvider } from "segmentry/provider";
import { FsDataProvider } from "segmentry/provider/fs";
import { SearchTokenizer } from "segmentry/search";
import { SentenceSegmenter } from "segmentry/sentence";
import { wrap } from "segmentry/text";
import * as textCore from "segmentry/text/core";
import { type WordSegment, WordSegmenter } from "segmentry/word";

export async function use(index: number): Promise<unknown[]> {
  const segments: WordSegment[] = new IncrementalSegmenter(
    new WordSegmenter({ locale: Locale.parse("th") }),
  ).push("a");
  const lines: string[] = wrap("a b", 1, { segmenter: new LineSegmenter() });
  const Kind = [GraphemeClusterSegmenter, WordSegmenter, SentenceSegmenter, LineSegmenter][index];
  const count: number = (await Kind.load({ locale: "en" })).count("a");
  const CoreKind = [core.WordSegmenter, core.LineSegmenter][index];
  await CoreKind.load({ provider: new HttpDataProvider("data"), lazy: true });
  const words: string[] = (await WordSegmenter.load()).words("a");
  new core.WordSegmenter({ provider: new BakedDataProvider(SegmenterWordV1) });

  // @ts-expect-error: segmentry/core has no data.
  new core.GraphemeClusterSegmenter();
  // @ts-expect-error: as above.
  new core.SentenceSegmenter({ locale: "en" });
  // @ts-expect-error: as above.
  await core.LineSegmenter.load({ locale: "en" });
  // @ts-expect-error: the options are known.
  await WordSegmenter.load({ model: "fast" });
  await LineSegmenter.load({ hyphens: "auto", hyphenation: new HttpDataProvider("patterns") });
  // @ts-expect-error: only lines are hyphenated.
  await WordSegmenter.load({ hyphenation });
  return [segments, lines, count, words, DataError, datagen, Segmenter, FsDataProvider];
}

export function useText(): string[] {
  const segmenter = new LineSegmenter({ locale: "de", hyphens: "auto", hyphenation });
  new LineSegmenter({ hyphenation: allPatterns });
  return [...textCore.wrap("a b", 1, { segmenter }), ...new SearchTokenizer().terms("a")];
}

export function useDropIns(options: TruncateOptions): [string[], (Break | null)[]] {
  const breakers: [LineBreakerV1, LineBreaker] = [new LineBreakerV1("a"), new LineBreaker("a")];
  const width: number = stringWidth("a", { ambiguousIsNarrow: false });
  // @ts-expect-error: the positions are known.
  cliTruncate("a", width, { position: "left" });
  return [
    [
      wrapAnsi("a", width, { hard: true }),
      cliTruncate("a", width, options),
      sliceAnsi("a", 0),
      UNICODE_VERSION,
    ],
    breakers.map((breaker) => breaker.nextBreak()),
  ];
}
