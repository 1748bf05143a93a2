import { hasLocale } from "@segmentry/provider/marker";
import { DatagenError, unknownName } from "../error.ts";
import { hyphenationSlice } from "../hyphenation/fallback.ts";
import { Interner } from "../rules/interner.ts";
import { readTextFile } from "../sources/text-file.ts";
import { type Contents, contentHash } from "./contents.ts";
import { chainOf, fallbackDataFor, localeOf, relatedLocales } from "./locales.ts";
import {
  DEPENDENCIES,
  ESSENTIAL_MARKERS,
  HYPHENATION_MARKER,
  type MarkerSource,
  MODEL_MARKERS,
  SELF_CONTAINED_MARKERS,
  type Source,
} from "./source.ts";

/** What to take from a source. `undefined` takes all. */
export interface Selection {
  markers: string[];
  locales: string[] | undefined;
  models: string[] | undefined;
  /** Not taken even so. */
  needlessModels?: string[];
}

/** Reported before each payload is made. */
export interface Progress {
  /** The name of the marker in hand. */
  marker: string;
  /** Its locale, attribute or both; empty while the marker is being compiled. */
  identifier: string;
  /** How many markers are done. */
  done: number;
  /** How many markers there are. */
  total: number;
  /** How many of this marker's payloads are made. */
  payloadsDone: number;
  /** How many it has; 0 while it is being compiled. */
  payloadsTotal: number;
}

export function matchMarkers(patterns: string[], source: Source): string[] {
  const known = [...source.markers.keys()];
  return patterns.flatMap((pattern) => {
    const glob = pattern
      .replace(/\*+/g, "*")
      .replace(/\W/g, (special) => ({ "*": ".*", "?": "." })[special] ?? `\\${special}`);
    const matches = known.filter((name) => new RegExp(`^${glob}$`).test(name));
    if (matches.length === 0) throw unknownName("marker", pattern, known, source.path);
    return matches;
  });
}

/** The markers that a built application names. A bundler drops the names of those that it does not use. */
export function markersInBundles(files: string[], source: Source): string[] {
  const quoted = files.flatMap((file) => readTextFile(file).match(/(?<=["'`])[A-Z]\w*V\d+(?=["'`])/g) ?? []);
  const lacking = quoted.find((name) => ESSENTIAL_MARKERS.includes(name) && !source.markers.has(name));
  if (lacking) throw new DatagenError(`The application needs ${lacking}, which ${source.path} lacks`);
  const found = quoted.filter((name) => source.markers.has(name) && !SELF_CONTAINED_MARKERS.includes(name));
  if (found.length === 0)
    throw new DatagenError(
      `${files.join(", ")} names no marker; give the built bundle, with segmentry inlined`,
    );
  return found;
}

/** The chosen markers and those that they need, in the source's order. */
function completeMarkers({ markers, models = [] }: Selection, source: Source): string[] {
  const wanted = new Set(markers.flatMap((name) => [name, ...(DEPENDENCIES[name] ?? [])]));
  const modelsOf = (marker: string) => source.markers.get(marker)?.identifiers() ?? [];
  for (const model of models) {
    const holders = MODEL_MARKERS.filter((marker) => modelsOf(marker).includes(model));
    if (holders.length === 0)
      throw unknownName(
        "model",
        model,
        [...new Set(MODEL_MARKERS.flatMap(modelsOf)), "all", "none"],
        source.path,
      );
    if (!holders.some((marker) => wanted.has(marker)))
      throw new DatagenError(`The model "${model}" needs --markers ${holders[0]}`);
  }
  return [...source.markers.keys()].filter((name) => wanted.has(name));
}

const localesOf = (identifiers: string[]) => [...new Set(identifiers.map(localeOf))];

function chooseIdentifiers(
  marker: string,
  source: MarkerSource,
  { locales, models, needlessModels = [] }: Selection,
): string[] {
  const identifiers = [...source.identifiers()].sort();
  if (locales && hasLocale(source.key)) {
    const related = relatedLocales(locales, localesOf(identifiers));
    const chosen = identifiers.filter((identifier) => related.has(localeOf(identifier)));
    return marker === HYPHENATION_MARKER ? hyphenationSlice(identifiers, chosen, locales) : chosen;
  }
  if (!MODEL_MARKERS.includes(marker)) return identifiers;
  return identifiers.filter((model) => (models?.includes(model) ?? true) && !needlessModels.includes(model));
}

/** Removes each entry whose request would fall back to a payload with the same hash. */
function leaveOutInherited(entries: Map<string, string>): void {
  const depth = (identifier: string) => chainOf(localeOf(identifier)).length;
  // Ancestors first, so that each entry is compared with one that stays.
  for (const identifier of [...entries.keys()].sort((a, b) => depth(a) - depth(b))) {
    const locale = localeOf(identifier);
    const ancestors = chainOf(locale)
      .slice(1)
      .map((ancestor) => ancestor + identifier.slice(locale.length));
    const nearest = ancestors.find((ancestor) => entries.has(ancestor));
    if (nearest && entries.get(nearest) === entries.get(identifier)) entries.delete(identifier);
  }
}

export async function select(
  source: Source,
  selection: Selection,
  onProgress?: (progress: Progress) => void,
): Promise<Contents> {
  const names = completeMarkers(selection, source);
  const byHash = new Map<string, Uint8Array>();
  const payloads = new Interner<Uint8Array>();
  const markers: Contents["markers"] = {};
  for (const [done, marker] of names.entries()) {
    const markerSource = source.markers.get(marker) as MarkerSource;
    const report = (identifier: string, payloadsDone: number, payloadsTotal: number) =>
      onProgress?.({ marker, identifier, done, total: names.length, payloadsDone, payloadsTotal });
    report("", 0, 0);
    const chosen = chooseIdentifiers(marker, markerSource, selection);
    const hashes = new Map<string, string>();
    for (const [made, identifier] of chosen.entries()) {
      report(identifier, made, chosen.length);
      const bytes = await markerSource.payload(identifier);
      if (!bytes) continue;
      const hash = contentHash(bytes);
      hashes.set(identifier, hash);
      byHash.set(hash, bytes);
    }
    // With no entry, a language has no patterns, which is fine; with no marker, the user has forgotten them.
    if (hashes.size === 0 && marker !== HYPHENATION_MARKER) continue;
    const { key, deduplicate } = markerSource;
    if (deduplicate && hasLocale(key)) leaveOutInherited(hashes);
    // Numbered only now, so that a slice has the bytes of the same selection made afresh.
    const entries = Array.from(hashes, ([identifier, hash]) => [
      identifier,
      payloads.add(hash, byHash.get(hash) as Uint8Array),
    ]);
    const fallback = hasLocale(key) ? fallbackDataFor(localesOf([...hashes.keys()])) : undefined;
    markers[marker] = { key, entries: Object.fromEntries(entries), ...(fallback && { fallback }) };
  }
  if (payloads.values.length === 0)
    throw new DatagenError("Nothing to export: the chosen markers have none of the chosen models or locales");
  return { versions: source.versions, markers, payloads: payloads.values };
}
