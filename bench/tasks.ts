// What is timed. Each contender loads only its own library.
import type * as Icu4x from "icu";
import type * as Segmentry from "segmentry";
import type * as UnicodeSegmenter from "unicode-segmenter/grapheme";
import type { Contender } from "./timing.ts";

type Loader = () => Promise<Contender>;
type Kind = "GraphemeClusterSegmenter" | "WordSegmenter" | "SentenceSegmenter" | "LineSegmenter";
type Options = Segmentry.WordOptions & Segmentry.LineOptions;

export interface Task {
  name: string;
  languages: string[];
  /** The least ratio to the fastest peer that we aim for, on paragraphs. */
  target: number;
  ours: Loader;
  peers: Record<string, Loader>;
}

export const OURS = "ours";
/** Ours, in a process that has used all four segmenters. */
export const MIXED = "mixed";

const SPACED = ["en", "ru", "hi", "ar", "ko", "chat"];
const ALL = [...SPACED, "ja", "zh", "th"];
const SOUTHEAST_ASIAN = ["th", "lo", "km", "my"];

function consume(segments: Iterable<{ segment: string }>): number {
  let length = 0;
  for (const { segment } of segments) length += segment.length;
  return length;
}

function ours(
  kind: Kind,
  options: Options,
  use: (segmenter: InstanceType<(typeof Segmentry)[Kind]>) => Contender,
): Loader {
  return async () => use(new (await import("segmentry"))[kind](options));
}

const breakpoints = (kind: Kind, options: Options = {}): Loader =>
  ours(kind, options, (segmenter) => (text) => segmenter.breakpoints(text).length);
const iteration = (kind: Kind): Loader =>
  ours(kind, {}, (segmenter) => (text) => consume(segmenter.segment(text)));

function intl(granularity: Intl.SegmenterOptions["granularity"]): Loader {
  return async () => {
    const segmenter = new Intl.Segmenter("en", { granularity });
    return (text) => consume(segmenter.segment(text));
  };
}

function icu4x(create: (icu: typeof Icu4x) => Icu4x.WordSegmenter): Loader {
  return async () => {
    const segmenter = create(await import("icu"));
    return (text) => {
      const found: number[] = [];
      const iterator = segmenter.segment(text);
      for (let at = iterator.next(); at >= 0; at = iterator.next()) found.push(at);
      return found.length;
    };
  };
}

const icu4c: Loader = async () => {
  const icu = await import("@echogarden/icu-segmentation-wasm");
  await icu.initialize();
  return (text) => [...icu.createWordBreakIterator(text)].length;
};

function unicodeSegmenter(use: (module: typeof UnicodeSegmenter) => Contender): Loader {
  return async () => use(await import("unicode-segmenter/grapheme"));
}

const linebreak: Loader = async () => {
  const { LineBreaker } = await import("linebreak");
  return (text) => {
    const found: number[] = [];
    const breaker = new LineBreaker(text);
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(next.position);
    return found.length;
  };
};

const bareLoop: Loader = async () => (text) => {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum + text.charCodeAt(index)) | 0;
  return sum;
};

function engineLoop(name: string, kind: Kind): Task {
  const out = new Uint32Array(1 << 20);
  return {
    name: `${name} \`breakpointsInto\`, rules alone`,
    languages: ALL,
    target: 1 / 2.5,
    ours: ours(kind, { model: "none" }, (segmenter) => (text) => segmenter.breakpointsInto(text, out)),
    peers: { "bare loop": bareLoop },
  };
}

function phrases(locale: string): Task {
  const budoux: Loader = async () => {
    const parser = (await import("budoux")).loadDefaultParsers().get(locale === "zh" ? "zh-hans" : locale);
    if (!parser) throw new Error(`budoux has no model for ${locale}`);
    return (text) => parser.parseBoundaries(text).length;
  };
  return {
    name: `phrases in ${locale}`,
    languages: [locale],
    target: 10,
    ours: breakpoints("LineSegmenter", { locale, wordBreak: "auto-phrase" }),
    peers: { budoux },
  };
}

export const TASKS: Task[] = [
  {
    name: "grapheme `count`",
    languages: ALL,
    target: 1.5,
    ours: ours("GraphemeClusterSegmenter", {}, (segmenter) => (text) => segmenter.count(text)),
    peers: { "unicode-segmenter": unicodeSegmenter(({ countGraphemes }) => countGraphemes) },
  },
  {
    name: "grapheme `split`",
    languages: ALL,
    target: 1,
    ours: ours("GraphemeClusterSegmenter", {}, (segmenter) => (text) => segmenter.split(text).length),
    peers: {
      "unicode-segmenter": unicodeSegmenter(
        ({ collectGraphemes }) =>
          (text) =>
            collectGraphemes(text).length,
      ),
    },
  },
  {
    name: "word `breakpoints`",
    languages: SPACED,
    target: 8,
    ours: breakpoints("WordSegmenter"),
    peers: { ICU4X: icu4x((icu) => icu.WordSegmenter.createAuto()), "Intl.Segmenter": intl("word") },
  },
  {
    name: "sentence `breakpoints`",
    languages: ALL,
    target: 5,
    ours: breakpoints("SentenceSegmenter"),
    peers: { "Intl.Segmenter": intl("sentence") },
  },
  {
    name: "line `breakpoints`, no models",
    languages: ALL,
    target: 8,
    ours: breakpoints("LineSegmenter", { model: "none" }),
    peers: { linebreak },
  },
  {
    name: "grapheme `segment()`",
    languages: ALL,
    target: 10,
    ours: iteration("GraphemeClusterSegmenter"),
    peers: { "Intl.Segmenter": intl("grapheme") },
  },
  {
    name: "word `segment()`",
    languages: ALL,
    target: 10,
    ours: iteration("WordSegmenter"),
    peers: { "Intl.Segmenter": intl("word") },
  },
  {
    name: "Chinese and Japanese words",
    languages: ["ja", "zh"],
    target: 4,
    ours: breakpoints("WordSegmenter"),
    peers: { ICU4X: icu4x((icu) => icu.WordSegmenter.createDictionary()) },
  },
  {
    name: "Southeast Asian words",
    languages: SOUTHEAST_ASIAN,
    target: 2.7,
    ours: breakpoints("WordSegmenter"),
    peers: { ICU4C: icu4c },
  },
  ...["ja", "zh", "th"].map(phrases),
  {
    name: "dictionary words",
    languages: SOUTHEAST_ASIAN,
    target: 2,
    ours: breakpoints("WordSegmenter", { model: "dictionary" }),
    peers: { ICU4C: icu4c },
  },
  {
    name: "LSTM words",
    languages: SOUTHEAST_ASIAN,
    target: 10,
    ours: breakpoints("WordSegmenter", { model: "lstm" }),
    peers: { ICU4X: icu4x((icu) => icu.WordSegmenter.createLstm()) },
  },
  engineLoop("grapheme", "GraphemeClusterSegmenter"),
  engineLoop("word", "WordSegmenter"),
  engineLoop("sentence", "SentenceSegmenter"),
  engineLoop("line", "LineSegmenter"),
];
