// Digests the segments of every kind, option and model. Every runtime and toolchain must give the same report.
import * as all from "segmentry";
import * as core from "segmentry/core";
import { SegmenterHybridV1_thai, SegmenterWordV1 } from "segmentry/data";
import cliTruncate from "segmentry/drop-in/cli-truncate";
import LineBreakerV1, { LineBreaker } from "segmentry/drop-in/linebreak";
import sliceAnsi from "segmentry/drop-in/slice-ansi";
import dropInWidth from "segmentry/drop-in/string-width";
import wrapAnsi from "segmentry/drop-in/wrap-ansi";
import { GraphemeClusterSegmenter } from "segmentry/grapheme";
import hyphenation from "segmentry/hyphenation/de";
import { Segmenter as IntlSegmenter } from "segmentry/intl";
import { LineSegmenter } from "segmentry/line";
import { Locale, LocaleExpander } from "segmentry/locale";
import { BakedDataProvider } from "segmentry/provider";
import { SearchTokenizer } from "segmentry/search";
import { SentenceSegmenter } from "segmentry/sentence";
import { chunk, markBreaks, slice, stringWidth, tokenize, truncate, wrap } from "segmentry/text";
import * as textCore from "segmentry/text/core";
import { WordSegmenter } from "segmentry/word";

/** Put in by the build: paragraphs in each language, and Unicode's test strings. */
declare const TEXTS: string[];

/** Hermes has no compiler, and runs the LSTM a thousand times as slowly as Node. */
const LSTM_LENGTH = 60;

const WORDS = ["New York", "C++", "กินปลา", "生命起", "サーバー"];

/** FNV-1a. */
function hash(values: unknown[]): string {
  const text = values.join("\n");
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x1000193);
  return `${text.length}:${(state >>> 0).toString(16)}`;
}

function segmenters(): [name: string, segmenter: all.Segmenter][] {
  const each = <Options extends object>(
    Kind: new (options: Options) => all.Segmenter,
    kind: string,
    list: Options[],
  ) =>
    list.map((options): [string, all.Segmenter] => [`${kind} ${JSON.stringify(options)}`, new Kind(options)]);
  const css = (["strict", "normal", "loose", "anywhere"] as const).flatMap((lineBreak) =>
    (["normal", "break-all", "keep-all"] as const).map((wordBreak) => ({
      locale: "ja",
      lineBreak,
      wordBreak,
    })),
  );
  const phrases = ["ja", "zh", "zh-Hant", "th"].map((locale) => ({
    locale,
    wordBreak: "auto-phrase" as const,
  }));
  const models = (["auto", "hybrid", "dictionary", "lstm", "none"] as const).map((model) => ({ model }));
  const provider = new BakedDataProvider(SegmenterWordV1, SegmenterHybridV1_thai);
  return [
    ...each<all.GraphemeOptions>(GraphemeClusterSegmenter, "grapheme", [{}, { extended: false }]),
    ...each<all.WordOptions>(WordSegmenter, "word", [
      {},
      { locale: "sv" },
      { words: WORDS },
      { style: "prose" },
    ]),
    ...each<all.WordOptions>(all.WordSegmenter, "word", [...models, { model: "lstm", wasm: false }]),
    ["word from core", new core.WordSegmenter({ provider })],
    ...each<all.SentenceOptions>(SentenceSegmenter, "sentence", [
      {},
      { locale: "el" },
      { locale: "en-u-ss-standard", abbreviations: ["Esq."] },
      { locale: "en", style: "prose" },
      { locale: "en", style: "prose", markup: "markdown" },
      { locale: "en", style: "prose", markup: "html" },
      { locale: "de", style: "prose", newlines: "space" },
    ]),
    ...each<all.LineOptions>(LineSegmenter, "line", [
      {},
      { words: WORDS },
      { locale: "cs", style: "prose" },
      ...css,
      ...phrases,
    ]),
    ["line with hyphens", new LineSegmenter({ locale: "de", hyphens: "auto", hyphenation })],
    ...each<all.LineOptions>(all.LineSegmenter, "line", models),
  ];
}

/** One text by the routes other than `breakpoints`. */
function routes(segmenter: all.Segmenter, text: string): unknown[] {
  const units = Uint16Array.from(text.split(""), (unit) => unit.charCodeAt(0));
  const stream = new all.IncrementalSegmenter(segmenter);
  const middle = text.length >> 1;
  const segments = [
    ...segmenter.segment(text),
    ...segmenter.segment(text).reverse(),
    ...stream.push(text.slice(0, middle)),
    ...stream.push(text.slice(middle)),
    ...stream.finish(),
  ];
  return [
    segments.map((segment) => Object.values(segment)),
    segmenter.breakpointsUtf16(units),
    segmenter.breakpointsUtf8(new Uint8Array(units.buffer)),
    segmenter.count(text),
    segmenter.following(text, middle),
    new all.BreakCursor(segmenter, text, middle).previous(),
  ];
}

/** What is built on the segmenters. */
function functions(): Record<string, (text: string) => unknown> {
  const graphemes = new GraphemeClusterSegmenter();
  const lines = new LineSegmenter();
  const search = new SearchTokenizer();
  const red = (text: string) => `\x1b[31m${text}\x1b[39m`;
  return {
    backspace: (text) =>
      graphemes.breakpoints(text.slice(0, 200)).map((end) => graphemes.backspace(text, end)),
    stringWidth,
    slice: (text) => slice(red(text), 5, 40),
    truncate: (text) => truncate(text, 40),
    wrap: (text) => wrap(text, 40),
    "wrap from core": (text) => textCore.wrap(red(text), 40, { segmenter: lines, balance: true }),
    markBreaks,
    chunk: (text) => chunk(text, 100),
    tokenize,
    search: (text) => search.tokenize(text),
    "linebreak 1": (text) => new LineBreakerV1(text).nextBreak(),
    "linebreak 2": (text) => Array.from(new LineBreaker(text), ({ position }) => position),
    "string-width": dropInWidth,
    "wrap-ansi": (text) => wrapAnsi(red(text), 40, { hard: true }),
    "cli-truncate": (text) => cliTruncate(red(text), 40, { position: "middle" }),
    "slice-ansi": (text) => sliceAnsi(red(text), 5, 40),
  };
}

export function report(): Record<string, string> {
  const digests: Record<string, string> = {};
  for (const [name, segmenter] of segmenters()) {
    const texts = name.includes("lstm") ? TEXTS.map((text) => text.slice(0, LSTM_LENGTH)) : TEXTS;
    const sample = texts.map((text) => text.slice(0, 10)).join(" ");
    digests[name] = hash([...texts.map((text) => segmenter.breakpoints(text)), ...routes(segmenter, sample)]);
  }
  const intl = new IntlSegmenter("ja", { granularity: "word" });
  digests.intl = hash(TEXTS.map((text) => Array.from(intl.segment(text), ({ index }) => index)));
  digests.locale = `${new LocaleExpander().maximize(Locale.fromPlatform("zh_TW.UTF-8"))}`;
  for (const [name, call] of Object.entries(functions())) {
    digests[name] = hash(TEXTS.map((text) => JSON.stringify(call(text))));
  }
  return digests;
}
