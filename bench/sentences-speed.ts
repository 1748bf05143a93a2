// Prose sentences beside plain ones and the peers, on paragraphs that each meets once.
import { SentenceSegmenter } from "segmentry";
import { languageOf, paragraphsOf } from "./sentences-gold.ts";
import { SENTENCE_PEERS, type Splitter } from "./sentences-peers.ts";
import { printTable } from "./table.js";
import { halvesOf, workloadOf } from "./texts.ts";
import { race } from "./timing.ts";

const NOVEL_LANGUAGES = ["en", "ru", "hi", "ar", "th", "zh", "ko", "ja"];
const LABELLED_SETS = ["en-GUM", "en-bio", "en-legal", "de", "fr", "pl", "ru", "ko"];
const DATA = process.env.SEGMENTRY_TEST_DATA;

function rowOf(name: string, locale: string, paragraphs: string[]): string[] {
  const ours = (["prose", "standard"] as const).map((style): Splitter => {
    const segmenter = new SentenceSegmenter({ locale, style });
    return (text) => segmenter.split(text);
  });
  const peers = Object.values(SENTENCE_PEERS).map((create) => create(locale));
  // Half the paragraphs warm up, so that few rules are left to be compiled while timed.
  const [prose, plain, ...others] = race([...ours, ...peers], halvesOf(paragraphs, name))[name];
  return [
    name,
    prose.toFixed(1),
    (prose / plain).toFixed(2),
    ...others.map((time) => (time / prose).toFixed(1)),
  ];
}

const labelledRows = (data: string) =>
  LABELLED_SETS.map((set) => {
    const paragraphs = paragraphsOf(data, set).map((sentences) => sentences.join(" "));
    return rowOf(`${set}, labelled set`, languageOf(set), paragraphs);
  });

const rows = [
  ...(DATA ? labelledRows(DATA) : []),
  ...NOVEL_LANGUAGES.map((locale) =>
    rowOf(`${locale}, ${DATA ? "novel" : "UDHR"}`, locale, workloadOf([locale]).timed[locale]),
  ),
];
printTable(
  [
    "Prose `split`",
    "ns per code unit",
    "Time, over standard",
    ...Object.keys(SENTENCE_PEERS).map((peer) => `Speed, over ${peer}`),
  ],
  rows,
);
