import { writeSections } from "@segmentry/provider";
import { MAP_BLOCK_SIZE } from "@segmentry/provider/locale-markers";
import { HYPHENATION_MARKER, type MarkerSource, type Source } from "../export/source.ts";
import { hyphenationSource } from "../hyphenation/source.ts";
import { once } from "../once.ts";
import { KIND_DEFINITIONS, KINDS, type Kind } from "../rules/kinds.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import {
  cldrVersion,
  likelySubtags,
  localeAliases,
  parentLocales,
  scriptDirections,
} from "./cldr-locales.ts";
import { cldrSuppressions } from "./cldr-segments.ts";
import { casePayloads, foldingPayload } from "./folding.ts";
import { type ModelOptions, modelSources } from "./models.ts";
import { phrasePayloads } from "./phrases.ts";
import { prosePayloads } from "./prose.ts";
import { rulePayloads, type UserLayer } from "./rules.ts";
import { searchLocalePayloads, searchPayload } from "./search.ts";
import { widthPayload } from "./widths.ts";

/** One of the user's files, and the stored name of the locale that it is for. */
export interface LocaleFile {
  locale: string;
  file: string;
}

/** What the user adds to, or puts in place of, the built-in sources. */
export interface SourceOptions extends ModelOptions {
  unicode: UnicodeVersion;
  tailorings: (UserLayer & { kind: Kind })[];
  prose: LocaleFile[];
  hyphenations: LocaleFile[];
}

/** As the provider's `locale-markers.ts` describes. */
function sortedMap(entries: Map<string, string>): Uint8Array {
  const blocks: number[] = [];
  let text = "";
  [...entries.keys()].sort().forEach((key, index) => {
    if (index % MAP_BLOCK_SIZE === 0) blocks.push(text.length);
    text += `${key}=${entries.get(key)}\n`;
  });
  return writeSections([Uint32Array.from(blocks), Buffer.from(text, "latin1")]);
}

function byLocale(compile: () => Map<string, Uint8Array>): MarkerSource {
  const payloads = once(compile);
  return {
    key: "locale",
    identifiers: () => [...payloads().keys()],
    payload: (locale) => payloads().get(locale) as Uint8Array,
  };
}

function singleton(payload: () => Uint8Array): MarkerSource {
  return { key: "singleton", identifiers: () => ["und"], payload };
}

function suppressionPayloads(): Map<string, Uint8Array> {
  const payload = (list: string[]) =>
    writeSections([Buffer.from(list.map((entry) => `${entry}\n`).join(""), "utf16le")]);
  return new Map(Array.from(cldrSuppressions(), ([locale, list]) => [locale, payload(list)]));
}

/** Every built-in marker, compiled from the installed CLDR packages and the package's own sources. */
export function compiledSource(options: SourceOptions): Source {
  const { unicode, tailorings } = options;
  const rules = KINDS.map((kind): [string, MarkerSource] => [
    KIND_DEFINITIONS[kind].marker,
    byLocale(() =>
      rulePayloads(
        kind,
        unicode,
        tailorings.filter((tailoring) => tailoring.kind === kind),
      ),
    ),
  ]);
  return {
    versions: {
      unicode: `${unicode}.0.0`,
      cldr: cldrVersion("cldr-core-48"),
      cldrSegments: cldrVersion("cldr-segments-full"),
    },
    markers: new Map([
      ...rules,
      ["SegmenterSuppressionsV1", byLocale(suppressionPayloads)],
      ["SegmenterProseV1", byLocale(() => prosePayloads(options.prose, options.warn))],
      ["SegmenterPhraseV1", byLocale(phrasePayloads)],
      [HYPHENATION_MARKER, hyphenationSource(options.hyphenations, options.warn)],
      ...modelSources(options),
      ["TextWidthV1", singleton(() => widthPayload(unicode))],
      ["TextFoldingV1", singleton(() => foldingPayload(unicode))],
      ["TextCaseV1", byLocale(() => casePayloads(unicode))],
      ["TextSearchV1", singleton(() => searchPayload(unicode))],
      ["TextSearchLocaleV1", byLocale(() => searchLocalePayloads(unicode))],
      ["LocaleAliasesV1", singleton(() => sortedMap(localeAliases()))],
      ["LocaleLikelySubtagsV1", singleton(() => sortedMap(likelySubtags()))],
      ["LocaleParentsV1", singleton(() => sortedMap(parentLocales()))],
      ["LocaleScriptDirectionV1", singleton(() => sortedMap(scriptDirections()))],
    ]),
  };
}
