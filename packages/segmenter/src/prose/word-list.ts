/** Marks the open side of a stem ("ask-") or of an ending ("-ly"). */
export const AFFIX_MARK = "-";

/** Text is not normalized, so an entry is sought in both forms. */
export const spellingsOf = (entry: string): string[] => [...new Set([entry, entry.normalize("NFD")])];

/** Whole words, stems and endings, as a file of data/prose lists them. */
export class WordList {
  /** The entry for each spelling. */
  private readonly words = new Map<string, string>();
  private readonly stems: [spelling: string, entry: string][] = [];
  private readonly endings: [spelling: string, entry: string][] = [];
  private readonly longestSuffix: number;

  /** `longestSuffix` is how many code units may follow a stem. */
  constructor(entries: string[], longestSuffix = Number.POSITIVE_INFINITY) {
    this.longestSuffix = longestSuffix;
    for (const entry of entries) {
      for (const spelling of spellingsOf(entry)) {
        if (entry.endsWith(AFFIX_MARK)) this.stems.push([spelling.slice(0, -1), entry]);
        else if (entry.startsWith(AFFIX_MARK)) this.endings.push([spelling.slice(1), entry]);
        else this.words.set(spelling, entry);
      }
    }
  }

  /** The entry that matches `word`, in any letter case. */
  find(word: string): string | undefined {
    const lower = word.toLowerCase();
    return (
      this.words.get(lower) ??
      this.stems.find(
        ([stem]) => lower.startsWith(stem) && lower.length - stem.length <= this.longestSuffix,
      )?.[1] ??
      this.endings.find(([ending]) => lower.endsWith(ending))?.[1]
    );
  }
}
