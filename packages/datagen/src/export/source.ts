import type { MarkerKey, MaybePromise } from "@segmentry/provider";
import {
  LocaleAliasesV1,
  LocaleLikelySubtagsV1,
  LocaleParentsV1,
  LocaleScriptDirectionV1,
} from "@segmentry/provider/locale-markers";
import { KIND_DEFINITIONS } from "../rules/kinds.ts";

/** The payloads of one marker, each made when it is asked for. */
export interface MarkerSource {
  key: MarkerKey;
  /** Whether a payload that equals its fallback's is left out. */
  deduplicate?: boolean;
  identifiers(): string[];
  /** `undefined` if there turns out to be none. */
  payload(identifier: string): MaybePromise<Uint8Array | undefined>;
}

/** Where an export is copied from: the compiled sources, or an earlier export. */
export interface Source {
  /** Of an earlier export. */
  path?: string;
  versions: Record<string, string>;
  markers: Map<string, MarkerSource>;
}

export const MODEL_MARKERS = ["SegmenterDictionaryV1", "SegmenterLstmV1", "SegmenterHybridV1"];

/** Its payloads are large, and every bundle with a LineSegmenter names it, so an export has it only on request. */
export const HYPHENATION_MARKER = "SegmenterHyphenationV1";

/** Lines in these scripts need no model. */
export const WORD_ONLY_MODELS = ["cj"];

export const USERS_OF_MODELS = ["SegmenterWordV1", "SegmenterLineV1"];

/** A bundle that names one of these needs it. It names the optional ones, such as the models, whether it uses them or not. */
export const ESSENTIAL_MARKERS = [
  ...Object.values(KIND_DEFINITIONS).map(({ marker }) => marker),
  "TextSearchV1",
  "TextSearchLocaleV1",
  ...[LocaleAliasesV1, LocaleLikelySubtagsV1, LocaleParentsV1, LocaleScriptDirectionV1].map(
    ({ name }) => name,
  ),
];

/** `segmentry/text` has these built in, and asks no provider for them. */
export const SELF_CONTAINED_MARKERS = ["TextWidthV1", "TextFoldingV1", "TextCaseV1"];

/** The markers that each is no use without. */
export const DEPENDENCIES: Record<string, string[] | undefined> = {
  SegmenterProseV1: ["SegmenterSentenceV1"],
  SegmenterPhraseV1: ["SegmenterLineV1"],
  SegmenterSuppressionsV1: ["SegmenterSentenceV1"],
  TextSearchV1: ["TextSearchLocaleV1"],
  TextSearchLocaleV1: ["TextSearchV1"],
  LocaleAliasesV1: ["LocaleLikelySubtagsV1"],
  LocaleParentsV1: ["LocaleLikelySubtagsV1"],
  LocaleScriptDirectionV1: ["LocaleLikelySubtagsV1"],
};
