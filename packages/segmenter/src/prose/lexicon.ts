import { checkData, readSections } from "@segmentry/provider";
import { releasedLists } from "./released-lexicon.ts";
import { AFFIX_MARK, spellingsOf, WordList } from "./word-list.ts";

/**
 * How a word behaves before a full stop.
 * - "ordinary": it ends its sentence.
 * - "closing": it ends its sentence before any capitalized word: "etc."
 * - "numbering": the same, but a letter after it stands for a number: "Fig."
 * - "ambiguous": it ends its sentence before a word that often starts one: "Inc."
 * - "leading": it never ends a sentence: "Mr."
 */
export type Behaviour = (typeof BEHAVIOURS)[number];
export const BEHAVIOURS = ["ordinary", "closing", "numbering", "ambiguous", "leading"] as const;

/** The lists of a language, by their headings in data/prose, in the order of a payload. */
export const HEADINGS = [
  ...BEHAVIOURS,
  "starters",
  "ordinal nouns",
  "label nouns",
  "hour words",
  "speech tags",
  "sentence endings",
  "particles",
  "settings",
] as const;
export type Heading = (typeof HEADINGS)[number];
export type Lists = Record<Heading, string[]>;

export const SETTINGS = ["dotted-ordinals", "capitalized-nouns", "short-words", "verb-final"] as const;

/** The one number in a payload's first section. In the payloads of release 0.2, that section has several. */
export const LAYOUT = 2;

/** An abbreviation's behaviour, and the entry of the lists that gives it. One known by its shape has no entry. */
export interface Listing {
  readonly behaviour: Behaviour;
  readonly entry?: string;
}

/** What prose knows of a language. docs/prose.md describes each list and setting. */
export interface Lexicon {
  readonly settings: ReadonlySet<(typeof SETTINGS)[number]>;
  /** By the word, without its last full stop and without spaces. */
  readonly abbreviations: ReadonlyMap<string, Listing>;
  /** Those that end a compound, as "str" ends "Hauptstr." */
  readonly compoundEndings: readonly [ending: string, Listing][];
  readonly starters: WordList;
  readonly ordinalNouns: WordList;
  readonly labelNouns: WordList;
  readonly hourWords: WordList;
  readonly speechTags: WordList;
  readonly sentenceEndings: WordList;
  readonly particles: WordList;
}

function lexiconOf(lists: Lists, longestLabelSuffix?: number): Lexicon {
  const listings = BEHAVIOURS.flatMap((behaviour) =>
    lists[behaviour].flatMap((word) =>
      spellingsOf(word).map((spelling): [string, Listing] => [spelling, { behaviour, entry: `${word}.` }]),
    ),
  );
  return {
    settings: new Set(SETTINGS.filter((setting) => lists.settings.includes(setting))),
    abbreviations: new Map(listings),
    compoundEndings: listings.flatMap(([word, listing]) =>
      word.startsWith(AFFIX_MARK) ? [[word.slice(1), listing]] : [],
    ),
    starters: new WordList(lists.starters),
    ordinalNouns: new WordList(lists["ordinal nouns"]),
    labelNouns: new WordList(lists["label nouns"], longestLabelSuffix),
    hourWords: new WordList(lists["hour words"]),
    speechTags: new WordList(lists["speech tags"]),
    sentenceEndings: new WordList(lists["sentence endings"]),
    particles: new WordList(lists.particles),
  };
}

/** A line for each list. Each word is a digit, for how many units it shares with the one before, and then the rest. */
function readLines(alphabet: ArrayLike<number>, indexes: ArrayLike<number>): string[][] {
  const text = Array.from(indexes, (index) => String.fromCharCode(alphabet[index])).join("");
  return text.split("\n").map((line) => {
    let word = "";
    return (line.match(/\d\D*/g) ?? []).map((entry) => {
      word = word.slice(0, +entry[0]) + entry.slice(1);
      return word;
    });
  });
}

/**
 * Three sections: `LAYOUT`, an alphabet of code units, and a text of indexes into that, which has a line for each of
 * `HEADINGS`. An index is one byte, or two if the alphabet has over 256 units.
 */
export function decodeLexicon(bytes: Uint8Array): Lexicon {
  const section = readSections(bytes);
  const header = section(Uint16Array);
  if (header.length > 1)
    return lexiconOf(...releasedLists(header, readLines(header.subarray(2), section(Uint8Array))));
  checkData(header[0] === LAYOUT);
  const alphabet = section(Uint16Array);
  const lines = readLines(alphabet, alphabet.length > 256 ? section(Uint16Array) : section(Uint8Array));
  checkData(lines.length === HEADINGS.length);
  return lexiconOf(Object.fromEntries(HEADINGS.map((heading, index) => [heading, lines[index]])) as Lists);
}
