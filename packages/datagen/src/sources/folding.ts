import type { CodePointTable, HangulNumbers } from "@segmentry/text/folding-data";
import { codePointsOf, range, union } from "../rules/code-point-set.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import { packageFile } from "./package-files.ts";
import { readTextFile } from "./text-file.ts";
import { propertySet } from "./text-properties.ts";

// The payloads of TextFoldingV1 and TextCaseV1. The text package's folding-data.ts has their layout.

const APOSTROPHE = 0x27;
/** Both curly ones, and the modifier letter, which Ukrainian text mixes with them. */
const OTHER_APOSTROPHES = [0x2018, 0x2019, 0x2bc];
export const HANGUL: HangulNumbers = [0xac00, 0x1100, 19, 0x1161, 21, 0x11a7, 28];
/** CaseFolding.txt names these for its status T. */
export const TURKIC_LANGUAGES = ["az", "tr"];

type TableName = "canonical" | "compatibility" | "case" | "turkic-case" | "excluded" | "class";
export type FoldingSource = Record<TableName, CodePointTable>;

/** A line of the source has a table's name, then a code point and its values in hexadecimal. */
export function readFoldingSource(version: UnicodeVersion): FoldingSource {
  const text = readTextFile(packageFile("data", "sources", `folding-${version}.txt.gz`));
  const tables: Record<string, CodePointTable> = {};
  for (const [, name, numbers] of text.matchAll(/^([\w-]+);(.+)$/gm)) {
    const [key, ...values] = numbers.split(" ").map((number) => Number.parseInt(number, 16));
    tables[name] ??= new Map();
    tables[name].set(key, values);
  }
  return tables as FoldingSource;
}

export function writeTables(tables: CodePointTable[]): Uint8Array {
  const bytes: number[] = [];
  const write = (number: number, more = 0) => {
    if (number > 127) write(number >> 7, 128);
    bytes.push(more | (number & 127));
  };
  for (const table of tables) {
    let [lastKey, lastValue] = [0, 0];
    write(table.size);
    for (const [key, values] of [...table].sort(([a], [b]) => a - b)) {
      write(key - lastKey);
      write(values.length);
      for (const value of values) {
        write(2 * Math.abs(value - lastValue) + Number(value < lastValue));
        lastValue = value;
      }
      lastKey = key;
    }
  }
  return Uint8Array.from(bytes);
}

/** One step of each decomposition, with the apostrophes and the ignorable characters. */
export function replacementSteps(version: UnicodeVersion, source: FoldingSource): CodePointTable {
  const steps = new Map([...source.canonical, ...source.compatibility]);
  for (const apostrophe of OTHER_APOSTROPHES) steps.set(apostrophe, [APOSTROPHE]);
  for (const ignorable of codePointsOf(propertySet(version, "Default_Ignorable_Code_Point")))
    steps.set(ignorable, []);
  return steps;
}

/** Where each code point ends up when the steps are taken until none applies. */
export function followSteps(steps: CodePointTable): CodePointTable {
  const follow = (codePoint: number): number[] => steps.get(codePoint)?.flatMap(follow) ?? [codePoint];
  return new Map(Array.from(steps.keys(), (codePoint) => [codePoint, follow(codePoint)]));
}

export function compositionsOf({ canonical, excluded }: FoldingSource): CodePointTable {
  const compositions: CodePointTable = new Map();
  for (const [composite, [first, second]] of canonical) {
    if (!excluded.has(composite))
      compositions.set(second, [...(compositions.get(second) ?? []), first, composite]);
  }
  return compositions;
}

export function foldingPayload(version: UnicodeVersion): Uint8Array {
  const source = readFoldingSource(version);
  const replacements = followSteps(replacementSteps(version, source));
  const separatorSet = OTHER_APOSTROPHES.reduce(
    (set, apostrophe) => union(set, range(apostrophe)),
    propertySet(version, "Punctuation", "White_Space"),
  );
  const separators = new Map(Array.from(codePointsOf(separatorSet), (codePoint) => [codePoint, []]));
  return writeTables([
    replacements,
    source.class,
    compositionsOf(source),
    separators,
    new Map([[0, HANGUL]]),
  ]);
}

/** By locale. */
export function casePayloads(version: UnicodeVersion): Map<string, Uint8Array> {
  const source = readFoldingSource(version);
  const turkic = writeTables([new Map([...source.case, ...source["turkic-case"]])]);
  return new Map([
    ["und", writeTables([source.case])],
    ...TURKIC_LANGUAGES.map((language) => [language, turkic] as const),
  ]);
}
