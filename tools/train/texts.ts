// Reads the gzipped text and word lists that the models are trained on.
import { join } from "node:path";
import { packageFile } from "@segmentry/datagen/sources/package-files";
import { readTextFile } from "@segmentry/datagen/sources/text-file";

export const linesOf = (file: string): string[] => readTextFile(file).split("\n").filter(Boolean);

/** The lines of each NAME.txt.gz, with "|" between words. */
export const readLabelled = (folder: string, names: string[]): string[] =>
  names.flatMap((name) => linesOf(join(folder, `${name}.txt.gz`)));

/** The lines of each NAME.txt.gz, without the "|" that labels would mistake for a cut. */
export const readRaw = (folder: string, names: string[]): string[] =>
  readLabelled(folder, names).map((line) => line.replaceAll("|", " "));

function readNumberedWords(file: string): [word: string, number: number][] {
  return linesOf(file).map((line) => {
    const [word, number] = line.split("\t");
    return [word, Number(number)];
  });
}

/** The words of NAME.tsv.gz, with their counts. */
export const readCounts = (folder: string, name: string): [word: string, count: number][] =>
  readNumberedWords(join(folder, `${name}.tsv.gz`));

export const icuWordList = (script: string): string =>
  packageFile("data", "sources", "dictionaries", `${script}.txt.gz`);

/** ICU's costs rise by about this much each time that a word is e times rarer. */
const COST_PER_NAT = 8;

/** How common each word of ICU's Chinese and Japanese list is on the web, on no particular scale. */
export function readWebFrequencies(): Map<string, number> {
  const costs = readNumberedWords(icuWordList("cj"));
  return new Map(costs.map(([word, cost]) => [word, Math.exp(-cost / COST_PER_NAT)]));
}
