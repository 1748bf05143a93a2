import { bakedRecord } from "@segmentry/datagen/export/baked";
import type { Contents } from "@segmentry/datagen/export/contents";
import { fallbackDataFor, storedLocale } from "@segmentry/datagen/export/locales";
import { borrowersOf, languageOf } from "@segmentry/datagen/hyphenation/fallback";
import { BUILT_IN_SETS } from "@segmentry/datagen/hyphenation/languages";
import type { BakedRecord } from "@segmentry/provider";
import { SegmenterHyphenationV1 } from "@segmentry/segmenter/hyphenation/data";
import { updateFile } from "./update-file.ts";

// The modules behind segmentry/hyphenation and segmentry/hyphenation/LOCALE. Each set's payload is in a module of its
// own, which both import, and which Node reads at its first use.

const HEADER = '// Written by "npm run generate". Holds hyphenation patterns: see HYPHENATION-NOTICES.md.\n';
const MARKER = SegmenterHyphenationV1.name;

/** Further names of entry points, by set. */
const ALIASES: Record<string, string[] | undefined> = { "en-us": ["en-US"] };

const moduleOf = (set: string): string => `${MARKER}_${set.replaceAll("-", "_")}`;

/** A module whose default export is a provider of `record`. `sets` tells the set of each payload that has a module. */
function providerModule(record: BakedRecord, sets: Map<string, string>, up: string, comment: string): string {
  const { payloads, ...listing } = record;
  const imports = payloads.flatMap((payload, number) => {
    const set = sets.get(payload);
    return set ? `import { readPayloads as read${number} } from "${up}payloads/${moduleOf(set)}.ts";\n` : [];
  });
  const fields = payloads.map((payload, number) =>
    sets.has(payload)
      ? `get ${number}() { return read${number}()[0]; }`
      : `${number}: ${JSON.stringify(payload)}`,
  );
  return `${HEADER}import { BakedDataProvider, type DataProvider } from "@segmentry/provider";
${imports.join("")}
const record = ${JSON.stringify(listing).slice(0, -1)},"payloads":{${fields.join(", ")}}};

/** ${comment} */
const hyphenation: DataProvider = /* @__PURE__ */ new BakedDataProvider(record);

export default hyphenation;
`;
}

/** The names of the entry points for a set: its first locale in each language. */
function entryNames(set: string, locales: string[]): string[] {
  const isFirst = (locale: string) =>
    locale === locales.find((each) => languageOf(each) === languageOf(locale));
  return [...locales.filter(isFirst), ...(ALIASES[set] ?? [])];
}

/** `contents` has all of the marker's built-in payloads. */
export function bakeHyphenation(contents: Contents): void {
  const identifiers = Object.keys(contents.markers[MARKER].entries);
  const localesOfSets = Object.entries(BUILT_IN_SETS).map(([set, locales]) => ({
    set,
    locales: locales.map(storedLocale),
  }));
  const sets = new Map<string, string>();
  for (const { set, locales } of localesOfSets) {
    const { payloads } = bakedRecord(contents, MARKER, locales);
    if (payloads.length !== 1) throw new Error(`The locales of hyph-${set} do not share one payload`);
    sets.set(payloads[0], set);
    updateFile(
      `data/generated/payloads/${moduleOf(set)}.ts`,
      `${HEADER}const payloads: string[] = ${JSON.stringify(payloads)};\n\nexport const readPayloads = (): string[] => payloads;\n`,
    );
  }

  for (const { set, locales } of localesOfSets) {
    const own = [...locales, ...borrowersOf(locales)];
    const record = { ...bakedRecord(contents, MARKER, own), fallback: fallbackDataFor(own) };
    const comment = `The hyphenation patterns for ${locales.join(", ")}, as the option \`hyphenation\` takes them.`;
    for (const name of entryNames(set, locales))
      updateFile(`data/generated/hyphenation/${name}.ts`, providerModule(record, sets, "../", comment));
  }
  const comment =
    "The hyphenation patterns of every built-in language, as the option `hyphenation` takes them.";
  updateFile(
    "data/generated/hyphenation.ts",
    providerModule(bakedRecord(contents, MARKER, identifiers), sets, "./", comment),
  );
}
