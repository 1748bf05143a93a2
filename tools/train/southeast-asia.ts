// The recipes of the Thai, Lao, Khmer and Burmese models. Their text comes labelled, by other models.
import { join } from "node:path";
import { shreddedNouns } from "./burmese-labels.ts";
import type { Ingredients } from "./ingredients.ts";
import { icuWordList, linesOf, readCounts, readLabelled } from "./texts.ts";
import { detachNameHeads } from "./thai-labels.ts";

/** What a listed word counts for beside its occurrences. */
const LISTED_COUNT = 0.3;
/** The classifier learns alone, in one pass: the teachers' labels are not worth fitting closely. */
const COMMON_SETTINGS = { epochs: 1, learningRate: 0.3, minGramCount: 3, minWordCount: 2, scale: 2 };

/** The words of words.tsv.gz. Their own counts are scaled to add up to `total`. */
function listedWords(folder: string, total = 0): Map<string, number> {
  const rows = readCounts(folder, "words");
  const sum = rows.reduce((subtotal, [, count]) => subtotal + count, 0);
  return new Map(rows.map(([word, count]) => [word, LISTED_COUNT + (total * count) / sum]));
}

/** A teacher leaves lone consonants where it shreds a name. Learnt as words, they would shred other names. */
function withoutLoneConsonants(lines: string[], script: string): string[] {
  const letter = `\\p{sc=${script}}`;
  const lone = new RegExp(`(?<=${letter})\\|(?=(?=\\p{Lo})(?![ฯຯ])${letter}(\\||$))`, "gu");
  return lines.map((line) => line.replace(lone, ""));
}

/** Joins each two to four words of a line that spell a whole one, the most first. */
function joinPieces(line: string, isWhole: (word: string) => boolean): string {
  const pieces = line.split("|");
  const words: string[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    end = Math.min(start + 4, pieces.length);
    while (end > start + 1 && !isWhole(pieces.slice(start, end).join(""))) end--;
    words.push(pieces.slice(start, end).join(""));
  }
  return words.join("|");
}

/** Spaces between phrases are optional, and where there is one, the classifier sees no cut to learn from. */
const mostlyUnspaced = (lines: string[]) =>
  lines.map((line, index) => (index % 4 ? line.replaceAll("| |", "|") : line));

/** Most of the Khmer words have no count. Those that many of ICU's compounds contain are common. */
function countCompounds(words: Map<string, number>): void {
  const icuWords = new Set(linesOf(icuWordList("khmer")));
  for (const compound of icuWords) {
    // Shorter parts match by chance.
    for (let seam = 4; seam < compound.length - 2; seam++) {
      const parts = [compound.slice(0, seam), compound.slice(seam)];
      if (!parts.every((part) => icuWords.has(part))) continue;
      for (const part of parts) if (words.has(part)) words.set(part, (words.get(part) as number) + 1);
    }
  }
}

/** Khmer's subscript da and ta look alike, and so do both orders of a subscript ro and another subscript. */
function addKhmerVariants(words: Map<string, number>): void {
  for (const [word, count] of [...words]) {
    const variants = new Set([
      word.replaceAll("\u17D2\u178F", "\u17D2\u178A"),
      word.replaceAll("\u17D2\u178A", "\u17D2\u178F"),
      word.replace(/(\u17D2.)(\u17D2\u179A)/g, "$2$1"),
      word.replace(/(\u17D2\u179A)(\u17D2.)/g, "$2$1"),
    ]);
    variants.delete(word);
    for (const variant of variants) words.set(variant, (words.get(variant) ?? 0) + 0.3 * count);
  }
}

export function thaiIngredients(trainFolder: string): Ingredients {
  const folder = join(trainFolder, "th");
  const dictionary = listedWords(folder);
  // The counts of loanwords and places come from a far larger text, and include chance matches.
  const names = new Map(
    [...readCounts(folder, "loanwords"), ...readCounts(folder, "places")].map(([word, count]) => [
      word,
      LISTED_COUNT + Math.min(30, count / 30_000),
    ]),
  );
  // The teacher cuts loanwords into syllables. Short ones also spell pairs of ordinary words.
  const isWhole = (word: string) => word.length >= 6 && names.has(word);
  const mend = (line: string) => joinPieces(detachNameHeads(line, dictionary), isWhole);
  return {
    lines: withoutLoneConsonants(readLabelled(folder, ["novels", "thaigov", "wisesight"]), "Thai").map(mend),
    words: new Map([...dictionary, ...names]),
    maxSize: 72_000,
    settings: {
      ...COMMON_SETTINGS,
      separateClassifierSize: 17_000,
      unknownCost: 8,
      clusterCost: 0,
      symbolCost: 3,
      fullSaving: 12,
    },
  };
}

export function laoIngredients(trainFolder: string): Ingredients {
  const folder = join(trainFolder, "lo");
  return {
    lines: mostlyUnspaced(withoutLoneConsonants(readLabelled(folder, ["novels", "tesseract"]), "Lao")),
    words: listedWords(folder),
    // It makes the names of agents.
    prefixes: ["ນັກ"],
    // The more words it knows, the fewer of them a high cost for unknown words shreds.
    maxSize: 80_000,
    bounds: { growth: 2 },
    settings: {
      ...COMMON_SETTINGS,
      separateClassifierSize: 12_000,
      unknownCost: 8,
      clusterCost: 2,
      wordPenalty: 1,
    },
  };
}

export function khmerIngredients(trainFolder: string): Ingredients {
  const folder = join(trainFolder, "km");
  // The counts come from the web, and weigh as much as the 380,000 words of the text.
  const words = listedWords(folder, 374_000);
  countCompounds(words);
  addKhmerVariants(words);
  return {
    lines: withoutLoneConsonants(readLabelled(folder, ["novels", "tico19"]), "Khmer"),
    words,
    // Those that make nouns, and the honorifics.
    prefixes: ["ការ", "ភាព", "សេចក្តី", "សេចក្ដី", "អំពើ", "ព្រះ", "មហា"],
    maxSize: 64_000,
    settings: { ...COMMON_SETTINGS, separateClassifierSize: 0, scale: 1, unknownCost: 10, clusterCost: 4 },
  };
}

export function burmeseIngredients(trainFolder: string): Ingredients {
  const folder = join(trainFolder, "my");
  // The text that people translated counts twice.
  const lines = readLabelled(folder, ["novels", "tico19", "tico19"]);
  const nouns = shreddedNouns(lines, new Set(linesOf(icuWordList("burmese"))));
  return {
    lines: mostlyUnspaced(lines.map((line) => joinPieces(line, (word) => nouns.has(word)))),
    words: listedWords(folder),
    // Those that make nouns and adjectives, -ology and -ism, the superlative and the augmentative.
    suffixes: ["ခြင်း", "မှု", "ရေး", "ကြောင်း", "ဆိုင်ရာ", "ဗေဒ", "ဝါဒ", "ဆုံး", "ကြီး"],
    maxSize: 74_000,
    bounds: { growth: 1.5 },
    settings: {
      ...COMMON_SETTINGS,
      separateClassifierSize: 14_000,
      unknownCost: 8,
      clusterCost: 5,
      symbolCost: 0,
      wordPenalty: 0.5,
    },
  };
}
