import { type LocaleLike, parseLanguageTag, printSubtags } from "@segmentry/locale";
import {
  type AsyncDataProvider,
  checkProvider,
  type DataProvider,
  type DataResponse,
} from "@segmentry/provider";
import { checkBound, checkType, choose } from "@segmentry/segmenter/arguments";
import { loadNow } from "@segmentry/segmenter/loading/requests";
import type { Token } from "../tokenize.ts";
import { Cutter } from "./cutter.ts";
import { TextSearchLocaleV1, TextSearchV1 } from "./data.ts";
import type { FoldedText } from "./folded-text.ts";
import { TextFolder } from "./text-folder.ts";

const ACCENTS = ["fold", "keep"] as const;

/** The options of `SearchTokenizer`. */
export interface SearchOptions {
  /** The language of the text; "und" by default. */
  locale?: LocaleLike | undefined;
  /** Where the data comes from. Required with `segmentry/search/core`. */
  provider?: DataProvider | undefined;
  /** Whether "cafe" finds "café". Default: "keep" in Vietnamese, and "fold" in other languages. */
  accents?: "fold" | "keep" | undefined;
}

/** The options of `SearchTokenizer.load`: those of the constructor, with a provider that may be asynchronous. */
export interface SearchLoadOptions extends Omit<SearchOptions, "provider"> {
  /** Where the data comes from. Required with `segmentry/search/core`. */
  provider?: AsyncDataProvider | undefined;
}

/** The options in effect in a `SearchTokenizer`. */
export interface ResolvedSearchOptions {
  /** The requested locale, normalised, without extensions. */
  locale: string;
  /** The locale whose data is in use, after fallback. */
  dataLocale: string;
  /** The version of the character properties, such as "18.0.0". */
  unicodeVersion: string;
  /** As requested, or else the locale's default. */
  accents: "fold" | "keep";
}

/** Checks the options, and gives the locale to ask a provider for. */
function checkOptions(
  { locale = "und", accents }: SearchLoadOptions,
  provider: AsyncDataProvider | undefined,
): string {
  const [id] = parseLanguageTag(locale);
  choose("accents", ACCENTS, accents);
  checkProvider("provider", provider);
  return printSubtags(id);
}

/** Turns documents and queries into the terms of a search index. */
export class SearchTokenizer {
  readonly #resolved: ResolvedSearchOptions;
  readonly #folder: TextFolder;

  constructor(options: SearchOptions & { provider: DataProvider });
  constructor(options: SearchOptions = {}) {
    checkType("options", options, "object");
    const { provider = this.builtInData?.() as DataProvider } = options;
    const locale = checkOptions(options, provider);
    const data = loadNow(provider, TextSearchV1, {}).payload;
    const { locale: dataLocale, payload } = loadNow(provider, TextSearchLocaleV1, { locale });
    const { accents = payload.keepsAccents ? "keep" : "fold" } = options;
    this.#resolved = { locale, dataLocale, unicodeVersion: data.unicodeVersion, accents };
    this.#folder = new TextFolder(data, payload.variants, accents === "fold");
  }

  /** Constructs a tokenizer from any provider, asynchronous ones included. */
  static async load<T>(this: new (options: never) => T, options: SearchLoadOptions = {}): Promise<T> {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that `load` was called on.
    checkBound(typeof this === "function");
    checkType("options", options, "object");
    const { provider } = options;
    if (provider === undefined) return new this(options as never);
    const locale = checkOptions(options, provider);
    const [shared, local] = await Promise.all([
      provider.load(TextSearchV1),
      provider.load(TextSearchLocaleV1, { locale }),
    ]);
    const loaded: DataProvider = {
      load: (marker) => (marker === TextSearchV1 ? shared : local) as DataResponse<never>,
    };
    return new this({ ...options, provider: loaded } as never);
  }

  /** @internal The provider for when the options name none. */
  builtInData?(): DataProvider;

  /** The options in effect. */
  resolvedOptions(): ResolvedSearchOptions {
    return { ...this.#resolved };
  }

  /** The terms of a document or a query, in order. */
  terms(text: string): string[] {
    return new Cutter(SearchTokenizer.#fold(this, text)).findTerms();
  }

  /** The same terms, each with the offsets of the text that it stands for. */
  tokenize(text: string): Token[] {
    const folded = SearchTokenizer.#fold(this, text);
    const edges: number[] = [];
    return new Cutter(folded, edges).findTerms().map((token, index) => ({
      token,
      start: folded.origins[edges[2 * index]],
      end: folded.originalEnd(edges[2 * index + 1]),
    }));
  }

  static #fold(tokenizer: SearchTokenizer, text: string): FoldedText {
    checkBound(#folder in Object(tokenizer));
    checkType("text", text, "string");
    return tokenizer.#folder.fold(text);
  }
}
