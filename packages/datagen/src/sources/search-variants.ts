import type { CodePointTable } from "@segmentry/text/folding-data";
import { codePointsOf, contains, difference, intersection, range, union } from "../rules/code-point-set.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import { type FoldingSource, followSteps } from "./folding.ts";
import { packageFile } from "./package-files.ts";
import { readTextFile } from "./text-file.ts";
import { propertySet } from "./text-properties.ts";

// Which spellings count as the same in a search. docs/search.md has the rules in prose.

export const codePointsIn = (text: string): number[] =>
  Array.from(text, (character) => character.codePointAt(0) as number);

/** From each character of a key to the key's value. */
export function tableOf(entries: Record<string, string>): CodePointTable {
  return new Map(
    Object.entries(entries).flatMap(([characters, replacement]) =>
      codePointsIn(characters).map((codePoint) => [codePoint, codePointsIn(replacement)] as const),
    ),
  );
}

const SPELLING_VARIANTS = tableOf({
  // The tatweel, and its like in N'Ko, which only stretch a word.
  "\u0640\u07fa": "",
  // Alef wasla; then kaf, yeh and heh as Persian, Urdu and Kurdish keyboards give them, alef maksura and teh marbuta.
  "\u0671": "\u0627",
  "\u06a9": "\u0643",
  "\u06cc\u0649": "\u064a",
  "\u06c1\u06d5\u0629\u06c3": "\u0647",
  // Arabic's decimal and thousands separators.
  "\u066b": ".",
  "\u066c": ",",
  // Geresh and gershayim, which most people type as quotes, and the Yiddish digraphs.
  "\u05f3": "'",
  "\u05f4": '"',
  "\u05f0": "\u05d5\u05d5",
  "\u05f1": "\u05d5\u05d9",
  "\u05f2": "\u05d9\u05d9",
  // The turned comma of Uzbek and Hawaiian, which most people type as an apostrophe.
  "\u02bb": "'",
  // Armenian writes its emphasis, exclamation and question marks inside the word.
  "\u055b\u055c\u055e": "",
  // Malayalam's chillus and Bengali's khanda ta. Their older spelling is a consonant, a virama and a joiner.
  "\u0d7a": "\u0d23\u0d4d",
  "\u0d7b": "\u0d28\u0d4d",
  "\u0d7c": "\u0d30\u0d4d",
  "\u0d7d": "\u0d32\u0d4d",
  "\u0d7e": "\u0d33\u0d4d",
  "\u0d7f": "\u0d15\u0d4d",
  "\u09ce": "\u09a4\u09cd",
  "♯": "#",
});

/** Latin letters that have no decomposition, as a keyboard without them spells them. */
const PLAIN_SPELLINGS = tableOf({
  æ: "ae",
  œ: "oe",
  ø: "o",
  đð: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
  ŧ: "t",
  þ: "th",
});

/** In Cyrillic only these marks are optional. Others, as on й and ї, make letters of the alphabet. */
const CYRILLIC_WITH_ACCENT = codePointsIn("ёѐѝ");

const KATAKANA_WITH_HIRAGANA = union(range(0x30a1, 0x30f6), range(0x30fd, 0x30fe));
const KATAKANA_OFFSET = 0x60;
const KANA_VOICING_MARKS = range(0x3099, 0x309a);

function hanVariants(): CodePointTable {
  const text = readTextFile(packageFile("data", "sources", "han-variants.txt"));
  return tableOf(Object.fromEntries(Array.from(text.matchAll(/^(.) (.)$/gmu), (match) => match.slice(1))));
}

/** Unicode encodes each script's digits in order from zero, so a digit's place gives its value. */
function asciiDigits(version: UnicodeVersion): CodePointTable {
  const digits = [...codePointsOf(propertySet(version, "Nd"))];
  return new Map(digits.map((digit, place) => [digit, [digits[place % 10]]] as [number, number[]]).slice(10));
}

/** What is folded whatever the `accents` option says. */
export function variantsOf(version: UnicodeVersion, source: FoldingSource): CodePointTable {
  const hiragana = Array.from(codePointsOf(KATAKANA_WITH_HIRAGANA), (katakana): [number, number[]] => [
    katakana,
    [katakana - KATAKANA_OFFSET],
  ]);
  return followSteps(
    new Map([...source.case, ...asciiDigits(version), ...hiragana, ...hanVariants(), ...SPELLING_VARIANTS]),
  );
}

/** What `accents: "fold"` does to text whose variants have been folded. */
export function accentsOf(version: UnicodeVersion, source: FoldingSource): CodePointTable {
  const set = (...queries: string[]) => propertySet(version, ...queries);
  const ofScripts = set("Inherited", "Cyrillic", "Hebrew", "Arabic", "Syriac", "Samaritan", "Mandaic");
  const marks = difference(intersection(set("Mn", "Me"), ofScripts), KANA_VOICING_MARKS);
  const letters = set("Latin", "Greek", "Arabic");
  const steps = new Map([...PLAIN_SPELLINGS, ...SPELLING_VARIANTS]);
  for (const mark of codePointsOf(marks)) steps.set(mark, []);
  for (const [letter, decomposition] of source.canonical) {
    if (contains(letters, letter) || CYRILLIC_WITH_ACCENT.includes(letter)) steps.set(letter, decomposition);
  }
  return followSteps(steps);
}
