import type { CodePointTable, NormalizationData } from "@segmentry/text/folding-data";
import { codePointsOf, difference, range, union } from "../rules/code-point-set.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import {
  compositionsOf,
  type FoldingSource,
  followSteps,
  HANGUL,
  readFoldingSource,
  replacementSteps,
  TURKIC_LANGUAGES,
  writeTables,
} from "./folding.ts";
import { kindsOf } from "./search-kinds.ts";
import { accentsOf, codePointsIn, tableOf, variantsOf } from "./search-variants.ts";
import { propertySet } from "./text-properties.ts";

// The payloads of TextSearchV1 and TextSearchLocaleV1. The text package's search/data.ts has their layout.

const SPACE = 0x20;

/** Pictographs that are ordinary signs or letters unless U+FE0F follows. */
const TEXT_SIGNS = "©®™ℹⓂ‼⁉〰〽㊗㊙🈂🈷";
const EMOJI_SELECTORS = tableOf({ [TEXT_SIGNS]: "\ufe0f", "0123456789#*": "\u20e3" });

/** Signs that fold to letters, but are no part of the word or number that they touch. */
const SEPARATE_SIGNS = codePointsIn("™℠№℡℻🅪🅫🅬");
const SUPERSCRIPTS_AND_SUBSCRIPTS = [range(0xb2, 0xb3), range(0xb9), range(0x2070, 0x209f)].reduce(union);

/** As written alone, in "ㅋㅋㅠㅠ". Decomposed, they would run together into syllables. */
const COMPATIBILITY_JAMO = range(0x3131, 0x318e);

/** The vowel "am" of Thai and of Lao. NFKC splits it across two clusters. */
const SARA_AM = [0xe33, 0xeb3];

function normalizationOf(version: UnicodeVersion, source: FoldingSource): NormalizationData {
  const steps = replacementSteps(version, source);
  // "1½" is not "11⁄2", nor "①②" twelve.
  const numbers = difference(propertySet(version, "No"), SUPERSCRIPTS_AND_SUBSCRIPTS);
  for (const sign of [...SEPARATE_SIGNS, ...codePointsOf(numbers)]) {
    const decomposition = steps.get(sign);
    if (decomposition) steps.set(sign, [SPACE, ...decomposition, SPACE]);
  }
  for (const jamo of codePointsOf(COMPATIBILITY_JAMO)) steps.delete(jamo);

  const compositions = compositionsOf(source);
  for (const vowel of SARA_AM) {
    const [ring, aa] = steps.get(vowel) as number[];
    compositions.set(aa, [ring, vowel]);
    steps.delete(vowel);
  }
  return { replacements: followSteps(steps), combiningClasses: source.class, compositions, hangul: HANGUL };
}

export function searchPayload(version: UnicodeVersion): Uint8Array {
  const source = readFoldingSource(version);
  const normalization = normalizationOf(version, source);
  return writeTables([
    normalization.replacements,
    normalization.combiningClasses,
    normalization.compositions,
    new Map([[0, normalization.hangul]]),
    variantsOf(version, source),
    accentsOf(version, source),
    EMOJI_SELECTORS,
    kindsOf(version, normalization, codePointsIn(TEXT_SIGNS)),
    new Map([[0, [Number(version), 0, 0]]]),
  ]);
}

function localePayload(variants: CodePointTable, keepsAccents: boolean): Uint8Array {
  return writeTables([variants, new Map(keepsAccents ? [[0, []]] : [])]);
}

/** By locale. */
export function searchLocalePayloads(version: UnicodeVersion): Map<string, Uint8Array> {
  const turkic = localePayload(readFoldingSource(version)["turkic-case"], false);
  return new Map([
    ["und", localePayload(new Map(), false)],
    // Its accents tell most words apart. The Icelandic eth is often typed for Đ, which looks the same.
    ["vi", localePayload(tableOf({ Ðð: "đ" }), true)],
    ...TURKIC_LANGUAGES.map((language) => [language, turkic] as const),
  ]);
}
