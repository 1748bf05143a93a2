// `npm run accuracy`: word F1 and fused segments on the labelled sets in $SEGMENTRY_TEST_DATA/gold, beside the peers'.
import { WordSegmenter } from "segmentry";
import { GOLD_SETS, type GoldSet, readGold, scoreWords, type WordScore } from "./gold.ts";
import { printTable } from "./table.js";
import { WORD_PEERS, type WordPeer } from "./word-peers.ts";

const folder = process.env.SEGMENTRY_TEST_DATA;
if (!folder) {
  console.error("Set SEGMENTRY_TEST_DATA to the folder that holds gold/.");
  process.exit(2);
}
const sets = Object.keys(GOLD_SETS) as GoldSet[];

const ours = (["hybrid", "dictionary", "lstm"] as const).map((model): WordPeer => {
  const segmenter = new WordSegmenter({ model });
  return {
    name: `\`${model}\``,
    sets: sets.filter((set) => segmenter.resolvedOptions().models[GOLD_SETS[set]] === model),
    load: async () => (text) => segmenter.split(text),
  };
});

const results: { name: string; scores: (WordScore | undefined)[] }[] = [];
for (const { name, sets: ownSets = sets, load } of [...ours, ...WORD_PEERS]) {
  const split = await load();
  const scores = sets.map((set) =>
    ownSets.includes(set) ? scoreWords(readGold(folder, set), split) : undefined,
  );
  results.push({ name, scores });
}

function printScores(title: string, format: (score: WordScore) => string): void {
  const rows = results.map(({ name, scores }) => [
    name,
    ...scores.map((score) => (score ? format(score) : "")),
  ]);
  printTable([title, ...sets], rows);
}

printScores("Word F1", ({ f1 }) => f1.toFixed(2));
console.log("A fused segment has no ASCII, and wholly contains three or more labelled words.\n");
printScores("Fused segments", ({ fused }) => `${fused.length}`);
