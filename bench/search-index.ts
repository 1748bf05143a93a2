// The tokenizers that the search benchmarks compare, and a small index to score them with.
import { SearchTokenizer } from "segmentry/search";
import { tokenize } from "segmentry/text";

export type Terms = (text: string) => string[];

/** A text, and the number of the document that it should find. */
export type Query = [text: string, document: number];

export interface SearchSet {
  documents: string[];
  questions: Query[];
  /** Each is in its document literally. */
  phrases: Query[];
}

export const TOKENIZERS: Record<string, (locale: string) => Terms> = {
  SearchTokenizer(locale) {
    const tokenizer = new SearchTokenizer({ locale });
    return (text) => tokenizer.terms(text);
  },
  tokenize: (locale) => (text) => tokenize(text, { locale }).map(({ token }) => token),
  "Intl.Segmenter"(locale) {
    const segmenter = new Intl.Segmenter(locale, { granularity: "word" });
    return (text) => {
      const terms: string[] = [];
      for (const { segment, isWordLike } of segmenter.segment(text.toLowerCase())) {
        if (isWordLike) terms.push(segment);
      }
      return terms;
    };
  },
};

/** BM25's usual parameters. */
const K1 = 1.2;
const B = 0.75;
const RANKS_COUNTED = 10;

export class SearchIndex {
  /** How often each term is in each document that has it. */
  readonly #counts = new Map<string, Map<number, number>>();
  /** Each document's number of terms, over the mean. */
  readonly #lengths: number[];
  readonly #terms: Terms;

  constructor(documents: string[], terms: Terms) {
    this.#terms = terms;
    const lengths = documents.map((text, document) => {
      const found = terms(text);
      for (const term of found) {
        const counts = this.#counts.get(term) ?? new Map<number, number>();
        this.#counts.set(term, counts.set(document, (counts.get(document) ?? 0) + 1));
      }
      return found.length;
    });
    const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
    this.#lengths = lengths.map((length) => length / mean);
  }

  /** The number of different terms. */
  get size(): number {
    return this.#counts.size;
  }

  /** The number of pairs of a term and a document that has it. */
  get postings(): number {
    return [...this.#counts.values()].reduce((sum, counts) => sum + counts.size, 0);
  }

  #scores(text: string): Float64Array {
    const scores = new Float64Array(this.#lengths.length);
    for (const term of this.#terms(text)) {
      const counts = this.#counts.get(term);
      if (!counts) continue;
      const rarity = Math.log(1 + (scores.length - counts.size + 0.5) / (counts.size + 0.5));
      for (const [document, count] of counts) {
        scores[document] +=
          (rarity * count * (K1 + 1)) / (count + K1 * (1 - B + B * this.#lengths[document]));
      }
    }
    return scores;
  }

  /** MRR@10, in percent. A document loses every tie. */
  meanReciprocalRank(questions: Query[]): number {
    let sum = 0;
    for (const [text, document] of questions) {
      const scores = this.#scores(text);
      const rank = scores.filter((score) => score >= scores[document]).length;
      if (rank <= RANKS_COUNTED) sum += 1 / rank;
    }
    return (100 * sum) / questions.length;
  }

  /** Whether the phrase has terms, and its document has them all. */
  finds([text, document]: Query): boolean {
    const terms = this.#terms(text);
    return terms.length > 0 && terms.every((term) => this.#counts.get(term)?.has(document));
  }

  /** The phrases that do not find their documents, in percent. */
  missedShare(phrases: Query[]): number {
    return (100 * phrases.filter((phrase) => !this.finds(phrase)).length) / phrases.length;
  }
}
