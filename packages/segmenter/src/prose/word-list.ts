import { charCodeAt } from "../text.ts";

/** Marks the open side of a stem ("ask-") or of an ending ("-ly"). */
export const AFFIX_MARK = "-";

/** Text is not normalized, so an entry is sought in both forms. */
export const spellingsOf = (entry: string): string[] => [...new Set([entry, entry.normalize("NFD")])];

/** Affixes with their entries, by the code unit at the word's edge, which rules out most words at once. */
type Affixes = Map<number, [affix: string, entry: string][]>;

function addAffix(affixes: Affixes, edge: number, affix: string, entry: string): void {
  const others = affixes.get(edge);
  if (others) others.push([affix, entry]);
  else affixes.set(edge, [[affix, entry]]);
}

const firstUnit = (text: string) => charCodeAt(text, 0);
const lastUnit = (text: string) => charCodeAt(text, text.length - 1);

/** Whole words, stems and endings in lower case, as a file of data/prose lists them. */
export class WordList {
  /** The entry for each spelling. */
  private readonly words = new Map<string, string>();
  private readonly stems: Affixes = new Map();
  private readonly endings: Affixes = new Map();
  private readonly longestSuffix: number;

  /** `longestSuffix` is how many code units may follow a stem. */
  constructor(entries: string[], longestSuffix = Number.POSITIVE_INFINITY) {
    this.longestSuffix = longestSuffix;
    for (const entry of entries) {
      for (const text of spellingsOf(entry)) {
        if (entry.endsWith(AFFIX_MARK)) addAffix(this.stems, firstUnit(text), text.slice(0, -1), entry);
        else if (entry.startsWith(AFFIX_MARK)) addAffix(this.endings, lastUnit(text), text.slice(1), entry);
        else this.words.set(text, entry);
      }
    }
  }

  /** The entry that matches the word, in any letter case. */
  find({ lowercase: text }: { readonly lowercase: string }): string | undefined {
    if (!text) return undefined;
    const isStem = ([stem]: string[]) =>
      text.startsWith(stem) && text.length - stem.length <= this.longestSuffix;
    return (
      this.words.get(text) ??
      this.stems.get(firstUnit(text))?.find(isStem)?.[1] ??
      this.endings.get(lastUnit(text))?.find(([ending]) => text.endsWith(ending))?.[1]
    );
  }
}
