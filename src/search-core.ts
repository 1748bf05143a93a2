export {
  type ResolvedSearchOptions,
  type SearchLoadOptions,
  type SearchOptions,
  SearchTokenizer,
} from "@segmentry/text/search/tokenizer";
export type { Token } from "@segmentry/text/tokenize";
