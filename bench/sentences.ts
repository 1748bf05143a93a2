// Part of `npm run accuracy`: errors on the labelled sentences in $SEGMENTRY_TEST_DATA/gold, beside the peers'.
import { type SentenceOptions, SentenceSegmenter } from "segmentry";
import { languageOf, SENTENCE_GROUPS, sentenceErrors } from "./sentences-gold.ts";
import { SENTENCE_PEERS, type Splitter } from "./sentences-peers.ts";
import { printTable } from "./table.js";

const folder = process.env.SEGMENTRY_TEST_DATA;
if (!folder) {
  console.error("Set SEGMENTRY_TEST_DATA to the folder that holds gold/.");
  process.exit(2);
}

const ours =
  (options: SentenceOptions) =>
  (locale: string): Splitter => {
    const segmenter = new SentenceSegmenter({ locale, ...options });
    return (text) => segmenter.split(text);
  };

const contenders = Object.entries({
  prose: ours({ style: "prose" }),
  "prose, `und`": ours({ style: "prose", locale: "und" }),
  "standard, with suppressions": ours({ suppressions: "standard" }),
  ...SENTENCE_PEERS,
});
const rows = Object.entries(SENTENCE_GROUPS).flatMap(([group, sets]) => {
  const errors = sets.map((set) =>
    contenders.map(([, create]) => sentenceErrors(folder, set, create(languageOf(set)))),
  );
  const totals = contenders.map((_, column) => errors.reduce((sum, row) => sum + row[column], 0));
  const parts = sets.length > 1 ? sets.map((set, index) => [set, ...errors[index]]) : [];
  return [...parts, [`**${group}**`, ...totals]];
});
printTable(["Sentence errors", ...contenders.map(([name]) => name)], rows);
