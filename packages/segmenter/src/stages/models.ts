import { DataError, type DataMarker } from "@segmentry/provider";
import { checkType, choose, keywordOf } from "../arguments.ts";
import type { StagePlan } from "../loading/stage-plans.ts";
import { SegmenterDictionaryV1, SegmenterHybridV1, SegmenterLstmV1 } from "../models/markers.ts";
import type { Model } from "../models/run.ts";
import type { RuleTable } from "../rules/decode.ts";
import { SCRIPT_ROLE, SCRIPTS } from "../rules/layout.ts";
import { Joiner } from "./joiner.ts";
import { ModelSet } from "./model-set.ts";
import { PhraseTrie, readPhrases } from "./phrase-trie.ts";
import { continuesRun, roleAt } from "./run-reader.ts";
import { Splitter } from "./splitter.ts";

/** What finds the words of a script without spaces. With "none" in `models`, its runs stay in one piece. */
export type ModelKind = "hybrid" | "dictionary" | "lstm" | "none";

/** The options that word and line segmenters share. */
export interface ModelOptions {
  /** "auto", the default, takes the most accurate model per script. "none" gives the plain Unicode rules. */
  model?: ModelKind | "auto" | undefined;
  /** Your own words, such as product names. They are never split. */
  words?: Iterable<string> | undefined;
  /** `false` keeps the LSTM from trying WebAssembly, which a Content Security Policy may report. */
  wasm?: boolean | undefined;
}

/** The models in effect. */
export interface ResolvedModelOptions {
  /** As requested. */
  model: ModelKind | "auto";
  /** The model in use for each script. */
  models: Record<"cj" | "thai" | "lao" | "khmer" | "burmese", ModelKind>;
}

/** In the order that "auto" prefers them. docs/figures.md has the scores behind it. */
const MARKERS: Record<Exclude<ModelKind, "none">, DataMarker<Model>> = {
  hybrid: SegmenterHybridV1,
  dictionary: SegmenterDictionaryV1,
  lstm: SegmenterLstmV1,
};

/** What `-u-dx-` calls each of `SCRIPTS`. Chinese and Japanese share a model, so any of their codes excludes it. */
const SCRIPT_CODES = [
  ["hani", "hans", "hant", "jpan", "hira", "kana", "hrkt"],
  ["thai"],
  ["laoo"],
  ["khmr"],
  ["mymr"],
];
const ALL_SCRIPTS_CODE = "zyyy";

function hasRunsOf(table: RuleTable, script: number): boolean {
  return table.roles.some((role) => (role & SCRIPT_ROLE) === script);
}

function isOneRun(table: RuleTable, word: string): boolean {
  const roles = Array.from(word, (character) => roleAt(table, character, 0));
  const script = roles[0] & SCRIPT_ROLE;
  return script > 0 && roles.every((role) => continuesRun(role, script));
}

/**
 * The two stages that word and line segmenters share: the models, which take the user's words within a run into
 * account, and a joiner for the user's other words.
 */
export function planModelsAndWords(
  options: ModelOptions,
  extensions: string,
  findsWords: boolean,
): [StagePlan<Model>, StagePlan] {
  const kinds = Object.keys(MARKERS) as (keyof typeof MARKERS)[];
  const model = choose("model", ["auto", ...kinds, "none"], options.model);
  const markers = kinds.filter((kind) => model === "auto" || model === kind).map((kind) => MARKERS[kind]);
  const words = readPhrases("words", options.words, ["NFC", "NFD", "NFKC"]);
  const { wasm = true } = options;
  checkType("wasm", wasm, "boolean");
  const excluded = keywordOf(extensions, "dx")?.split("-") ?? [];
  const needsModel = (table: RuleTable, index: number) =>
    hasRunsOf(table, index + 1) &&
    !excluded.some((code) => code === ALL_SCRIPTS_CODE || SCRIPT_CODES[index].includes(code));
  let models: ModelSet;

  const trieOf = (table: RuleTable, inRuns: boolean) => {
    const chosen = words.filter((word) => inRuns === (model !== "none" && isOneRun(table, word)));
    return chosen.length > 0 ? new PhraseTrie(chosen, true) : undefined;
  };
  const splitter: StagePlan<Model> = {
    requests: (table) =>
      SCRIPTS.map((attribute, index) => ({
        markers: needsModel(table, index) ? markers : [],
        attribute,
        optional: true,
        deferrable: true,
      })),
    create(table, answers) {
      models = new ModelSet(answers);
      if (model === "none" || !SCRIPTS.some((_, index) => needsModel(table, index))) return undefined;
      if (model !== "auto" && !answers.some(({ marker }) => marker)) {
        const marker = markers[0].name;
        const message = `The provider has no ${marker}; use the class from "segmentry", which has every model, or add it with segmentry datagen --markers ${marker}`;
        throw new DataError("marker-not-found", message, { marker });
      }
      return new Splitter({ table, models, words: trieOf(table, true), findsWords, wasm });
    },
    describe() {
      const kindOf = (index: number) =>
        kinds.find((kind) => MARKERS[kind] === models.markerOf(index + 1)) ?? "none";
      return { model, models: Object.fromEntries(SCRIPTS.map((script, index) => [script, kindOf(index)])) };
    },
  };
  const joiner: StagePlan = {
    create(table) {
      const trie = trieOf(table, false);
      // The hybrid model may give a name's first character to the word before. The others keep their released
      // answers, and in the other scripts such an edge may lie inside a syllable.
      const partsWordsOf = (script: number) =>
        findsWords && SCRIPTS[script - 1] === "cj" && models.markerOf(script) === SegmenterHybridV1;
      return trie && new Joiner(table, trie, { partsWordsOf });
    },
  };
  return [splitter, joiner];
}
