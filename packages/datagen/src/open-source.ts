import { SCRIPTS } from "@segmentry/segmenter/rules/layout";
import { DatagenError, unknownName, type Warn } from "./error.ts";
import { storedLocale } from "./export/locales.ts";
import { openExport } from "./export/open.ts";
import { HYPHENATION_MARKER, type Source } from "./export/source.ts";
import type { DatagenOptions, Tailoring } from "./options.ts";
import { KIND_DEFINITIONS, KINDS, type Kind } from "./rules/kinds.ts";
import { parseRules } from "./rules/parse.ts";
import { compiledSource, type LocaleFile } from "./sources/compiled.ts";
import { customMarkers } from "./sources/custom.ts";
import type { BuiltInModel } from "./sources/models.ts";
import { readTextFile } from "./sources/text-file.ts";
import type { NumberMeaning } from "./sources/word-list.ts";
import { UNICODE_VERSIONS, type UnicodeVersion } from "./unicode-versions.ts";

/** A payload that one of the user's files goes into. */
export interface Contribution {
  file: string;
  marker: string;
  identifier: string;
}

function parseTailoring(text: string): Tailoring {
  const [, kind, locale, file] = /^([^:=]*)(?::([^=]*))?=(.+)$/s.exec(text) ?? [];
  if (!file)
    throw new DatagenError(
      `A tailoring is KIND[:LOCALE]=FILE, such as word=my.rules; got ${JSON.stringify(text)}`,
    );
  if (!KINDS.includes(kind as Kind)) throw unknownName("kind of tailoring", kind, KINDS);
  return { kind: kind as Kind, locale, file };
}

function filesByLocale(files: DatagenOptions["prose"] = {}): LocaleFile[] {
  return Object.entries(files).flatMap(([locale, paths]) =>
    [paths].flat().map((file) => ({ locale: storedLocale(locale), file })),
  );
}

function numbersByScript({
  dictionaryNumbers = {},
  dictionaries = {},
}: DatagenOptions): Record<string, NumberMeaning> {
  const scripts = Object.keys(dictionaries);
  if (typeof dictionaryNumbers === "string") {
    if (scripts.length === 0) throw new DatagenError("--dictionary-numbers needs a --dictionary");
    return Object.fromEntries(scripts.map((script) => [script, dictionaryNumbers]));
  }
  const stray = Object.keys(dictionaryNumbers).find((script) => !scripts.includes(script));
  if (stray !== undefined)
    throw new DatagenError(`--dictionary-numbers names "${stray}", which has no --dictionary`);
  return dictionaryNumbers;
}

/** The source that the options describe, and where the user's files go in it. */
export async function openSource(
  options: DatagenOptions,
  warn: Warn,
  builtInModel?: BuiltInModel,
): Promise<[Source, Contribution[]]> {
  const { input, unicode, dictionaries = {}, lstms = {}, hybrids = {} } = options;
  const tailorings = (options.tailorings ?? []).map((each) => {
    const { kind, locale = "und", file } = typeof each === "string" ? parseTailoring(each) : each;
    return { kind, locale: storedLocale(locale), file, layer: parseRules(readTextFile(file), file), warn };
  });
  const modelFiles = (files: Record<string, string>, marker: string) =>
    Object.entries(files).map(([identifier, file]) => {
      if (!(SCRIPTS as readonly string[]).includes(identifier))
        throw unknownName("model", identifier, SCRIPTS);
      return { file, marker, identifier };
    });
  const prose = filesByLocale(options.prose);
  const hyphenations = filesByLocale(options.hyphenations);
  const localeFiles = (files: LocaleFile[], marker: string) =>
    files.map(({ locale, file }) => ({ file, marker, identifier: locale }));
  const contributions = [
    ...tailorings.map(({ kind, locale, file }) => ({
      file,
      marker: KIND_DEFINITIONS[kind].marker,
      identifier: locale,
    })),
    ...modelFiles(dictionaries, "SegmenterDictionaryV1"),
    ...modelFiles(lstms, "SegmenterLstmV1"),
    ...modelFiles(hybrids, "SegmenterHybridV1"),
    ...localeFiles(prose, "SegmenterProseV1"),
    ...localeFiles(hyphenations, HYPHENATION_MARKER),
  ];
  if (input && (unicode || contributions.length > 0)) {
    throw new DatagenError(
      "--input slices an export as it is: it cannot go with --unicode, --tailoring, --dictionary, --lstm, --hybrid, --prose or --hyphenation",
    );
  }

  const dictionaryNumbers = numbersByScript(options);
  const source = input
    ? { ...openExport(input), path: input }
    : compiledSource({
        unicode: `${unicode ?? UNICODE_VERSIONS[0]}` as UnicodeVersion,
        tailorings,
        prose,
        hyphenations,
        dictionaries,
        lstms,
        hybrids,
        dictionaryNumbers,
        // Segmenters prefer a hybrid model, so the built-in one would hide the user's file.
        withoutHybrid: `${options.markers}`.includes("SegmenterHybridV1")
          ? []
          : Object.keys({ ...dictionaries, ...lstms }),
        warn,
        builtInModel,
      });
  for (const [name, markerSource] of await customMarkers(options.custom ?? [])) {
    if (source.markers.has(name)) throw new DatagenError(`There is already a marker named ${name}`);
    source.markers.set(name, markerSource);
  }
  return [source, contributions];
}
