import { readdirSync } from "node:fs";
import { writeSections } from "@segmentry/provider";
import {
  BEHAVIOURS,
  type Behaviour,
  HEADINGS,
  type Heading,
  LAYOUT,
  type Lists,
} from "@segmentry/segmenter/prose/lexicon";
import type { Warn } from "../error.ts";
import { chainOf, storedLocale } from "../export/locales.ts";
import { cldrSuppressions } from "./cldr-segments.ts";
import { packageFile } from "./package-files.ts";
import { readProseFile } from "./prose-file.ts";
import { readTextFile } from "./text-file.ts";

/** A file of lists for prose sentences, for a locale and its descendants. */
export interface ProseListFile {
  locale: string;
  file: string;
}

interface CldrDates {
  abbreviations: string[];
  /** Only where dates have an ordinal with a full stop, as in "14. August". */
  months: string[];
}

/** A line has a language, its abbreviations and its months, with ";" between them. */
function readCldrDates(): Map<string, CldrDates> {
  const lines = readTextFile(packageFile("data", "sources", "cldr-dates.txt")).match(/^[^#\n].*/gm) ?? [];
  return new Map(
    lines.map((line) => {
      const [[language], abbreviations, months] = line.split(";").map((field) => field.match(/\S+/g) ?? []);
      return [language as string, { abbreviations, months }];
    }),
  );
}

/** The segmenter knows initials and the likes of "U.S." and "Sgt." by their shape, and CLDR says no more. */
const KNOWN_BY_SHAPE = /^(.|([^.]{1,3}\.)+[^.]{1,2}|[B-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]{1,3})$/;

const keyOf = (abbreviation: string) => abbreviation.replace(/\s|\.$/g, "");

/** Later sources overrule earlier ones: CLDR's suppressions, its dates, then each file. */
function behavioursOf(suppressions: string[], dates: string[], files: Lists[]): [string, Behaviour][] {
  const byLowerCase = new Map<string, Map<string, Behaviour>>();
  const add = (entries: [string, Behaviour][]) => {
    // An entry in lower case stands for the capitalized word too, unless the same source lists that.
    for (const [word] of entries) if (word.length > 1) byLowerCase.delete(word);
    for (const [word, behaviour] of entries) {
      const lower = word.toLowerCase();
      byLowerCase.set(lower, (byLowerCase.get(lower) ?? new Map()).set(word, behaviour));
    }
  };
  const entriesOf = (words: string[], behaviour: Behaviour) =>
    words.map((word): [string, Behaviour] => [keyOf(word), behaviour]);
  const fromCldr = (words: string[]) => words.filter((word) => !KNOWN_BY_SHAPE.test(keyOf(word)));
  // Where every noun has a capital, one after an abbreviation says little.
  const capitalizedNouns = files.some(({ settings }) => settings.includes("capitalized-nouns"));
  add(entriesOf(fromCldr(suppressions), "ambiguous"));
  add(entriesOf(fromCldr(dates), capitalizedNouns ? "ambiguous" : "closing"));
  for (const file of files) add(BEHAVIOURS.flatMap((behaviour) => entriesOf(file[behaviour], behaviour)));
  return [...byLowerCase.values()].flatMap((forms) => [...forms]);
}

function mergedLists(suppressions: string[], dates: CldrDates | undefined, files: Lists[]): Lists {
  const { abbreviations = [], months = [] } = dates ?? {};
  const behaviours = behavioursOf(suppressions, abbreviations, files);
  const fromCldr: Partial<Lists> = {
    "ordinal nouns": months,
    settings: months.length > 0 ? ["dotted-ordinals"] : [],
  };
  const listOf = (heading: Heading) =>
    BEHAVIOURS.some((behaviour) => behaviour === heading)
      ? behaviours.flatMap(([word, behaviour]) => (behaviour === heading ? word : []))
      : [fromCldr, ...files].flatMap((lists) => lists[heading] ?? []).map((word) => word.toLowerCase());
  return Object.fromEntries(HEADINGS.map((heading) => [heading, listOf(heading)])) as Lists;
}

/** As the segmenter's `readLines` describes. */
function encodeWords(words: string[]): string {
  return [...new Set(words)]
    .sort()
    .map((word, index, sorted) => {
      let shared = 0;
      while (shared < 9 && word[shared] === sorted[index - 1]?.[shared]) shared++;
      return shared + word.slice(shared);
    })
    .join("");
}

/** As the segmenter's `decodeLexicon` describes. */
function encodeLexicon(lists: Lists): Uint8Array {
  const units = HEADINGS.map((heading) => encodeWords(lists[heading]))
    .join("\n")
    .split("");
  const counts = new Map<string, number>();
  for (const unit of units) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  // Small indexes for the frequent units make a baked module compress better.
  const alphabet = [...counts].sort((a, b) => b[1] - a[1]).map(([unit]) => unit);
  const indexOf = new Map(alphabet.map((unit, index) => [unit, index]));
  const indexes = units.map((unit) => indexOf.get(unit) as number);
  return writeSections([
    Uint16Array.of(LAYOUT),
    Uint16Array.from(alphabet, (unit) => unit.charCodeAt(0)),
    alphabet.length > 256 ? Uint16Array.from(indexes) : Uint8Array.from(indexes),
  ]);
}

/** The locales whose lists `locale` has, the most general first. Those of "sr" serve "sr-Latn" too. */
function ancestryOf(locale: string): string[] {
  const chain = chainOf(locale).reverse();
  const language = locale.split("-")[0];
  return chain.includes(language) ? chain : ["und", language, ...chain.slice(1)];
}

/** The payload of each locale that CLDR, data/prose or `userFiles` know. The user's entries overrule ours. */
export function prosePayloads(
  userFiles: readonly ProseListFile[] = [],
  warn?: Warn,
): Map<string, Uint8Array> {
  const folder = packageFile("data", "prose");
  const ours = readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => ({ locale: name.slice(0, -".txt".length), lists: readProseFile(`${folder}/${name}`) }));
  const users = userFiles.map(({ locale, file }) => {
    const lists = readProseFile(file);
    if (Object.values(lists).every((list) => list.length === 0)) warn?.(file, "there is no entry in it");
    return { locale: storedLocale(locale), lists };
  });
  const suppressions = cldrSuppressions();
  const dates = readCldrDates();
  const locales = new Set([
    ...[...ours, ...users].map(({ locale }) => locale),
    ...suppressions.keys(),
    ...dates.keys(),
  ]);
  return new Map(
    [...locales].sort().map((locale) => {
      const ancestry = ancestryOf(locale);
      const nearest = <T>(byLocale: Map<string, T>) =>
        byLocale.get(ancestry.findLast((each) => byLocale.has(each)) ?? "und");
      const files = [ours, users].flatMap((source) =>
        ancestry.flatMap((ancestor) =>
          source.flatMap((file) => (file.locale === ancestor ? file.lists : [])),
        ),
      );
      return [locale, encodeLexicon(mergedLists(nearest(suppressions) ?? [], nearest(dates), files))];
    }),
  );
}
