import { dirname, resolve } from "node:path";
import * as z from "zod/mini";
import { FORMATS, type Format } from "./export/format.ts";
import type { Progress } from "./export/select.ts";
import { KINDS, type Kind } from "./rules/kinds.ts";
import type { CustomData, CustomSource } from "./sources/custom.ts";
import { checkShape, readJsonFile } from "./sources/json-file.ts";
import { NUMBER_MEANINGS, type NumberMeaning } from "./sources/word-list.ts";
import { UNICODE_VERSIONS } from "./unicode-versions.ts";

/** A rule file to layer over the built-in rules. */
export interface Tailoring {
  /** The rules that it goes over. */
  kind: Kind;
  /** It applies to this locale and its descendants. Default: all locales. */
  locale?: string | undefined;
  /** The path of the rule file. */
  file: string;
}

export type { CustomData, CustomSource, DataIdentifier } from "./sources/custom.ts";

/** The options of `datagen`. All but `onProgress` are also flags, and keys of a config file. */
export interface DatagenOptions {
  /** The file or directory to write. */
  out: string;
  /** Default: "baked" if `out` ends as a module does, such as in ".js" or ".ts"; otherwise "blob". */
  format?: Format | undefined;
  /** Names, globs or "all". Default: all but the hyphenation patterns, unless `markersFor` is given. */
  markers?: string | readonly string[] | undefined;
  /** The files of a built application: the markers that they name are added. */
  markersFor?: string | readonly string[] | undefined;
  /** Each comes with its ancestors and descendants. Default: "all". */
  locales?: string | readonly string[] | undefined;
  /** Scripts such as "thai" and "cj", or "none". Default: "all". */
  models?: string | readonly string[] | undefined;
  /** Default: 18. */
  unicode?: 17 | 18 | "17" | "18" | undefined;
  /** Rule files, as objects or as "KIND[:LOCALE]=FILE". */
  tailorings?: readonly (Tailoring | string)[] | undefined;
  /** Word lists in place of the built-in ones, by script. */
  dictionaries?: Record<string, string> | undefined;
  /** What the numbers in those lists are, for all or by script. Default: what each list's form says. */
  dictionaryNumbers?: NumberMeaning | Record<string, NumberMeaning> | undefined;
  /** Models from `segmentry train` in place of the built-in ones, by script. */
  hybrids?: Record<string, string> | undefined;
  /** `weights.json` files in place of the built-in ones, by script. */
  lstms?: Record<string, string> | undefined;
  /** Files of lists for prose sentences, by locale. They are added to the built-in lists. */
  prose?: Record<string, string | readonly string[]> | undefined;
  /** Files of hyphenation patterns and exceptions, by locale. */
  hyphenations?: Record<string, string | readonly string[]> | undefined;
  /** An earlier export to slice, instead of compiling. */
  input?: string | undefined;
  /** Replace an earlier export at `out`. Other files are never touched. */
  overwrite?: boolean | undefined;
  /** Your own markers. A string is the path of a module, whose default export is one of them or an array. */
  custom?: readonly (CustomData | CustomSource | string)[] | undefined;
  /** Called before each step. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

const names = z.union([z.string(), z.array(z.string())]);
const path = z.string().check(z.minLength(1));
const paths = z.union([path, z.array(path)]);
const tailoring = z.strictObject({ kind: z.enum(KINDS), locale: z.optional(z.string()), file: path });
const settings = z.partial(
  z.strictObject({
    out: path,
    format: z.enum(FORMATS),
    markers: names,
    markersFor: paths,
    locales: names,
    models: names,
    unicode: z.literal([...UNICODE_VERSIONS.map(Number), ...UNICODE_VERSIONS]),
    tailorings: z.array(z.union([z.string(), tailoring])),
    dictionaries: z.record(z.string(), path),
    dictionaryNumbers: z.union([z.enum(NUMBER_MEANINGS), z.record(z.string(), z.enum(NUMBER_MEANINGS))]),
    hybrids: z.record(z.string(), path),
    lstms: z.record(z.string(), path),
    prose: z.record(z.string(), paths),
    hyphenations: z.record(z.string(), paths),
    input: path,
    overwrite: z.boolean(),
    custom: z.array(path),
  }),
);

export function checkOptions(options: DatagenOptions): void {
  const schema = z.extend(settings, {
    out: path,
    custom: z.optional(z.array(z.unknown())),
    onProgress: z.optional(z.custom((value) => typeof value === "function")),
  });
  checkShape(schema, options, "Bad datagen options");
}

/** Reads a config file, whose paths are relative to it. */
export function readConfig(file: string): Partial<DatagenOptions> {
  const config = readJsonFile(file, settings) as Partial<DatagenOptions>;
  const beside = (name: string) => resolve(dirname(file), name);
  for (const key of ["out", "input"] as const) if (config[key]) config[key] = beside(config[key]);
  config.markersFor &&= [config.markersFor].flat().map(beside);
  config.custom &&= (config.custom as string[]).map(beside);
  for (const files of [config.dictionaries ?? {}, config.hybrids ?? {}, config.lstms ?? {}]) {
    for (const script of Object.keys(files)) files[script] = beside(files[script]);
  }
  for (const files of [config.prose ?? {}, config.hyphenations ?? {}]) {
    for (const locale of Object.keys(files)) files[locale] = [files[locale]].flat().map(beside);
  }
  config.tailorings &&= config.tailorings.map((each) =>
    typeof each === "string" ? each.replace(/(?<==).+/s, beside) : { ...each, file: beside(each.file) },
  );
  return config;
}
