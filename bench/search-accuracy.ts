// How well each tokenizer's terms find documents, on the question sets in $SEGMENTRY_TEST_DATA/search.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { SearchIndex, type SearchSet, TOKENIZERS } from "./search-index.ts";
import { printTable } from "./table.js";

const { SEGMENTRY_TEST_DATA } = process.env;
if (!SEGMENTRY_TEST_DATA) {
  console.log("Search is not measured: set SEGMENTRY_TEST_DATA to a folder that has the question sets.");
  process.exit();
}

const folder = join(SEGMENTRY_TEST_DATA, "search");
const names = Object.keys(TOKENIZERS);

const results = readdirSync(folder).map((file) => {
  const locale = basename(file, ".json");
  const { documents, questions, phrases }: SearchSet = JSON.parse(readFileSync(join(folder, file), "utf8"));
  const scores = Object.values(TOKENIZERS).map((create) => {
    const index = new SearchIndex(documents, create(locale));
    const { postings, size } = index;
    return { rank: index.meanReciprocalRank(questions), missed: index.missedShare(phrases), postings, size };
  });
  return { locale, scores };
});

function printPercentages(title: string, field: "rank" | "missed"): void {
  const mean = (column: number) =>
    results.reduce((sum, { scores }) => sum + scores[column][field], 0) / results.length;
  printTable(
    [title, ...names],
    [
      ...results.map(({ locale, scores }) => [locale, ...scores.map((score) => score[field].toFixed(2))]),
      ["mean", ...names.map((_, column) => mean(column).toFixed(2))],
    ],
  );
}

printPercentages("MRR@10 with BM25", "rank");
printPercentages("% of phrases missed", "missed");
printTable(
  ["Index: terms; postings", ...names],
  results.map(({ locale, scores }) => [
    locale,
    ...scores.map(({ size, postings }) => `${size.toLocaleString("en")}; ${postings.toLocaleString("en")}`),
  ]),
);
