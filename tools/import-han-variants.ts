type Pair = [from: string, to: string];

/** One of OpenCC's tables. Where it offers several results, opencc-js keeps the first. */
async function readTable(name: string): Promise<Pair[]> {
  const { default: text }: { default: string } = await import(`opencc-js/dict/${name}`);
  return text.split("|").map((entry) => entry.split(" ") as Pair);
}

const charactersOf = ([from, to]: Pair): Pair[] =>
  Array.from(from, (character, index) => [character, [...to][index]]);

const differs = ([from, to]: Pair) => from !== to;

/** The text of data/sources/han-variants.txt, which datagen's `sources/search-variants.ts` reads. */
export async function importHanVariants(): Promise<string> {
  const steps = new Map((await readTable("TSCharacters")).filter(differs));
  const simplified = new Set(steps.values());
  // The forms of Taiwan and Hong Kong, and characters such as 瞭 that change only in some words.
  const others = [
    ...(await readTable("TWVariantsRev")),
    ...(await readTable("HKVariantsRev")),
    ...(await readTable("TSPhrases")).flatMap(charactersOf),
  ];
  for (const [from, to] of others.filter(differs)) {
    if (!steps.has(from) && !simplified.has(from) && steps.get(to) !== from) steps.set(from, to);
  }
  const lines = Array.from(steps, (pair) => pair.join(" ")).sort();
  return `# Written by "npm run generate" from opencc-js. See THIRD-PARTY-NOTICES.md.\n${lines.join("\n")}\n`;
}
