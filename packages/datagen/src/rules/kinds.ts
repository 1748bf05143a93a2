import { LETTER_TAG, MANDATORY_TAG, NUMBER_TAG } from "@segmentry/segmenter/rules/layout";
import {
  LINE_BREAKS,
  type LineBreak,
  type Style,
  WORD_BREAKS,
  type WordBreak,
} from "@segmentry/segmenter/rules/slots";
import { CHINESE_AND_JAPANESE } from "./writing-systems.ts";

export const KINDS = ["grapheme", "word", "sentence", "line"] as const;
/** A kind of boundary. */
export type Kind = (typeof KINDS)[number];

/** One choice of options. */
export interface Slot {
  /** Files of data/rules/tailorings, in the order that they apply. */
  layers: string[];
  /** The kind whose rules the layers go over, where it is another. No other tailoring applies then. */
  base?: Kind;
  /**
   * For a table that is laid over another, the sign that leaves a position to that one. It takes only the variables
   * of the rules below it, and leaves alone any position where a user's rule matches.
   */
  overlay?: { file: string; defers: "×" | "÷" };
}

export interface KindDefinition {
  marker: string;
  /** What the standard's rule numbers start with. */
  rulePrefix: string;
  /** The name of the kind in CLDR. */
  segmentation: string;
  tags: Record<string, number>;
  endTag: number;
  /** The locales whose slots differ from the root's. */
  locales: string[];
  /** The slots of one style, in the order of the segmenter's `rules/slots.ts`, for a locale and its ancestors. */
  slots(style: Style, ancestry: string[]): Slot[];
}

/** The typography that only some languages have. */
const LINE_PROSE_LAYERS: Record<string, string> = {
  ca: "line-prose-dashes",
  cs: "line-prose-cs-sk",
  es: "line-prose-dashes",
  gl: "line-prose-dashes",
  pl: "line-prose-pl",
  sk: "line-prose-cs-sk",
};

/** A locale with a script other than its likely one does not fall back to its language, so each is named. */
const CLASSICAL_CHINESE = ["lzh", "lzh-Hans", "lzh-Hani", "lzh-Hanb", "lzh-Jpan", "lzh-Kore"];

const wordBreakLayers = (wordBreak: WordBreak) => (wordBreak === "normal" ? [] : [`line-${wordBreak}`]);

function cssSlot(lineBreak: LineBreak, wordBreak: WordBreak, ancestry: string[]): Slot {
  if (lineBreak === "anywhere") return { layers: ["line-anywhere"], base: "grapheme" };
  const chineseOrJapanese = ancestry.some((locale) => CHINESE_AND_JAPANESE.includes(locale));
  const levels = { strict: [], normal: ["line-normal"], loose: ["line-normal", "line-loose"] }[lineBreak];
  const layers = levels.flatMap((level) => (chineseOrJapanese ? [level, `${level}-cj`] : [level]));
  return { layers: ["line-css", ...layers, ...wordBreakLayers(wordBreak)] };
}

function proseOverlays(wordBreak: WordBreak, ancestry: string[]): Slot[] {
  const layers = ["line-css", ...wordBreakLayers(wordBreak), "line-prose"];
  const regional = ancestry.flatMap((locale) => LINE_PROSE_LAYERS[locale] ?? []);
  return [
    { layers, overlay: { file: "line-prose-breaks", defers: "×" } },
    { layers: [...layers, ...regional], overlay: { file: "line-prose-joins", defers: "÷" } },
  ];
}

export const KIND_DEFINITIONS: Record<Kind, KindDefinition> = {
  grapheme: {
    marker: "SegmenterGraphemeV1",
    rulePrefix: "GB",
    segmentation: "GraphemeClusterBreak",
    tags: {},
    endTag: 0,
    locales: [],
    slots: (style) => (style === "prose" ? [] : [{ layers: [] }, { layers: ["grapheme-legacy"] }]),
  },
  word: {
    marker: "SegmenterWordV1",
    rulePrefix: "WB",
    segmentation: "WordBreak",
    tags: { TypeNumber: NUMBER_TAG, TypeLetter: LETTER_TAG },
    endTag: 0,
    locales: CLASSICAL_CHINESE,
    slots(style, ancestry) {
      const prose = style === "prose" ? ["word-prose"] : [];
      const classical = ancestry.some((locale) => CLASSICAL_CHINESE.includes(locale))
        ? ["word-ideographs"]
        : [];
      return [{ layers: ["word-runs", ...classical, ...prose] }, { layers: prose }];
    },
  },
  sentence: {
    marker: "SegmenterSentenceV1",
    rulePrefix: "SB",
    segmentation: "SentenceBreak",
    tags: {},
    endTag: 0,
    locales: [],
    // Hard-wrapped text is prose too: an export may go without all three, but never without the first.
    slots: (style) =>
      style === "prose"
        ? [
            { layers: ["sentence-blank-lines", "sentence-wrapped"] },
            { layers: ["sentence-blank-lines", "sentence-prose"] },
            { layers: ["sentence-blank-lines", "sentence-wrapped", "sentence-prose"] },
          ]
        : [{ layers: [] }],
  },
  line: {
    marker: "SegmenterLineV1",
    rulePrefix: "LB",
    segmentation: "LineBreak",
    tags: { Mandatory: MANDATORY_TAG },
    endTag: MANDATORY_TAG,
    // Chinese and Japanese would find the entries of their scripts; their own give them a telling `dataLocale`.
    locales: [
      "ja",
      "yue",
      "yue-Hans",
      "zh",
      "zh-Hant",
      ...CHINESE_AND_JAPANESE,
      ...Object.keys(LINE_PROSE_LAYERS),
    ],
    slots: (style, ancestry) =>
      style === "prose"
        ? WORD_BREAKS.flatMap((wordBreak) => proseOverlays(wordBreak, ancestry))
        : LINE_BREAKS.flatMap((lineBreak) =>
            WORD_BREAKS.map((wordBreak) => cssSlot(lineBreak, wordBreak, ancestry)),
          ),
  },
};
