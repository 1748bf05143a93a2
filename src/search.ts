import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
import * as core from "@segmentry/text/search/tokenizer";
import { TextSearchLocaleV1 } from "../data/generated/TextSearchLocaleV1.ts";
import { TextSearchV1 } from "../data/generated/TextSearchV1.ts";

export type {
  ResolvedSearchOptions,
  SearchLoadOptions,
  SearchOptions,
} from "@segmentry/text/search/tokenizer";
export type { Token } from "@segmentry/text/tokenize";

/** Turns documents and queries into the terms of a search index. */
export class SearchTokenizer extends core.SearchTokenizer {
  constructor(options?: core.SearchOptions) {
    super(options as core.SearchOptions & { provider: DataProvider });
  }

  /** @internal */
  override builtInData(): DataProvider {
    return new BakedDataProvider(TextSearchV1, TextSearchLocaleV1);
  }
}
