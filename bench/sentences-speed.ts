// Prose sentences beside plain ones and the peers, on paragraphs that each meets once.
import { SentenceSegmenter } from "segmentry";
import { SENTENCE_PEERS, type Splitter } from "./sentences-peers.ts";
import { printTable } from "./table.js";
import { workloadOf } from "./texts.ts";
import { race, type Workload } from "./timing.ts";

const LANGUAGES = ["en", "ru", "hi", "ar", "th", "zh", "ko", "ja"];

/** Half the paragraphs warm up. Text without dialogue would leave the rules for it to be compiled while timed. */
function halvesOf(locale: string): Workload {
  const paragraphs = workloadOf([locale]).timed[locale];
  const half = (parity: number) => paragraphs.filter((_, index) => index % 2 === parity);
  return { warmUp: half(0), timed: { [locale]: half(1) } };
}

const rows = LANGUAGES.map((locale) => {
  const ours = (["prose", "standard"] as const).map((style): Splitter => {
    const segmenter = new SentenceSegmenter({ locale, style });
    return (text) => segmenter.split(text);
  });
  const peers = Object.values(SENTENCE_PEERS).map((create) => create(locale));
  const [prose, plain, ...others] = race([...ours, ...peers], halvesOf(locale))[locale];
  return [
    locale,
    prose.toFixed(1),
    (prose / plain).toFixed(2),
    ...others.map((time) => (time / prose).toFixed(1)),
  ];
});
printTable(
  [
    "Prose `split`",
    "ns per code unit",
    "Time, over standard",
    ...Object.keys(SENTENCE_PEERS).map((peer) => `Speed, over ${peer}`),
  ],
  rows,
);
