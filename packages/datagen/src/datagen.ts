import { DataError } from "@segmentry/provider";
import { DatagenError, messageAt, type Warn } from "./error.ts";
import { bakedExporter, isModulePath } from "./export/baked.ts";
import { blobExporter } from "./export/blob.ts";
import type { Contents } from "./export/contents.ts";
import { directoryExporter } from "./export/directory.ts";
import type { Exporter, Format } from "./export/format.ts";
import { canonicalLocale } from "./export/locales.ts";
import { openExport } from "./export/open.ts";
import { type ExportReport, reportOf } from "./export/report.ts";
import { markersInBundles, matchMarkers, select } from "./export/select.ts";
import { HYPHENATION_MARKER, MODEL_MARKERS, USERS_OF_MODELS, WORD_ONLY_MODELS } from "./export/source.ts";
import { openSource } from "./open-source.ts";
import { checkOptions, type DatagenOptions } from "./options.ts";
import type { BuiltInModel } from "./sources/models.ts";

const EXPORTERS: Record<Format, Exporter> = {
  blob: blobExporter,
  fs: directoryExporter,
  baked: bakedExporter,
};

/** The names in an option, which may be separated by commas; `undefined` for "all". */
function namesIn(option: string | readonly string[] = "all"): string[] | undefined {
  const names = [option]
    .flat()
    .flatMap((list) => list.split(/[\s,]+/))
    .filter(Boolean);
  return names.includes("all") ? undefined : names;
}

export async function collectContents(
  options: DatagenOptions,
  warn: Warn = () => {},
  builtInModel?: BuiltInModel,
): Promise<Contents> {
  const { markersFor } = options;
  const [source, contributions] = await openSource(options, warn, builtInModel);
  const isImplied = (marker: string) => marker !== HYPHENATION_MARKER;
  const byDefault = markersFor
    ? []
    : [...source.markers.keys()].filter((marker) => options.input || isImplied(marker));
  const markers =
    options.markers === undefined ? byDefault : matchMarkers(namesIn(options.markers) ?? ["*"], source);
  const namesModels = markers.some((marker) => MODEL_MARKERS.includes(marker));
  if (markersFor) markers.push(...markersInBundles([markersFor].flat(), source).filter(isImplied));
  // Giving a model's file is asking for its marker, and likewise for a rule file.
  markers.push(...contributions.map(({ marker }) => marker));
  const locales = namesIn(options.locales)?.map(canonicalLocale);
  const named = namesIn(options.models);
  const models = named?.filter((model) => model !== "none");
  if (named?.includes("none") && models?.length)
    throw new DatagenError("--models none cannot go with a model");
  // Naming a model is asking for it, and so is spelling out "all" beside rules that use models.
  const has = (names: string[]) => names.some((name) => markers.includes(name));
  const asksForModels = models ? models.length > 0 : options.models !== undefined && has(USERS_OF_MODELS);
  if (asksForModels && !has(MODEL_MARKERS)) markers.push(...MODEL_MARKERS);
  // A bundle names the models' markers, but not their scripts.
  const isForLines = markersFor && !has(["SegmenterWordV1"]) && !namesModels && options.models === undefined;
  const isOwn = (model: string) => contributions.some(({ identifier }) => identifier === model);
  const needlessModels = isForLines ? WORD_ONLY_MODELS.filter((model) => !isOwn(model)) : [];

  const contents = await select(source, { markers, locales, models, needlessModels }, options.onProgress);
  const unused = contributions.find(
    ({ marker, identifier }) => contents.markers[marker]?.entries[identifier] === undefined,
  );
  if (unused)
    throw new DatagenError(
      `${unused.file} is for "${unused.identifier}", which --locales or --models leaves out`,
    );
  return contents;
}

/**
 * Compiles the chosen data and writes it to `out`, whole or not at all. The same options give the same bytes.
 * Rejects with a `DatagenError` for a mistake in its input, or a `DataError` for a damaged `input`.
 */
export async function datagen(options: DatagenOptions): Promise<ExportReport> {
  checkOptions(options);
  const { out, format = isModulePath(out) ? "baked" : "blob", overwrite = false } = options;
  // Before the work, to fail early, and after it, in case something has appeared meanwhile.
  EXPORTERS[format].check(out, overwrite);
  const warnings = new Set<string>();
  const contents = await collectContents(options, (place, problem) =>
    warnings.add(messageAt(place, problem)),
  );
  EXPORTERS[format].check(out, overwrite);
  EXPORTERS[format].write(contents, out);
  return reportOf(contents, format, [...warnings]);
}

/** Lists an export of any format. Rejects with a `DataError` if a checksum does not match. */
export async function inspect(path: string): Promise<ExportReport> {
  if (typeof path !== "string") throw new TypeError("path must be a string");
  const opened = openExport(path);
  if (![...opened.markers.values()].some((marker) => marker.identifiers().length > 0))
    throw new DataError("invalid-data", `${path} lists no data; generate it again`);
  return reportOf(
    await select(opened, { markers: [...opened.markers.keys()], locales: undefined, models: undefined }),
    opened.format,
  );
}
