import {
  KEEPS_CAPITALIZED,
  REPEATS_HYPHEN,
  REPEATS_ONLY_BEFORE_SMALL,
  SHOWS_NO_HYPHEN,
} from "@segmentry/segmenter/hyphenation/layout";

/** Sets of hyph-utf8 that are named as their one locale is. */
const PLAIN_SETS = `af as be bg bn cop cu cy da de-1901 es et eu fr fur ga gl grc gu hi hr it ka kn la lt ml mr nb nl nn no
  oc or pa pl pms pt rm sl sq ta te tk uk`;

/**
 * The built-in sets, each with the locales that it serves: those of hyph-utf8 that have a permissive licence, less
 * the ones that are empty or that only a private-use tag could name.
 */
export const BUILT_IN_SETS: Record<string, string[]> = {
  ...Object.fromEntries(PLAIN_SETS.split(/\s+/).map((name) => [name, [name]])),
  "de-1996": ["de"],
  "de-ch-1901": ["de-CH-1901"],
  "el-monoton": ["el"],
  "el-polyton": ["el-polyton"],
  // The English of Australia, India, Ireland and most other countries inherits from en-001.
  "en-gb": ["en-GB", "en-001"],
  "en-us": ["en"],
  "mn-cyrl": ["mn"],
  "mul-ethi": ["am", "gez", "ti"],
  pi: ["pi-Latn"],
  sa: ["sa", "sa-Beng", "sa-Gujr", "sa-Knda", "sa-Latn", "sa-Mlym", "sa-Telu"],
  "zh-latn-pinyin": ["zh-Latn-pinyin"],
};

/** What a language does that its patterns do not say. */
export interface Conventions {
  flags?: number;
  /** Two letters that are capitalized together. */
  capitalPair?: string;
  /** The small letters of capitals, where they are not Unicode's usual ones. */
  lowercase?: Record<string, string>;
}

const TURKIC: Conventions = { lowercase: { I: "ı" } };

/** By language. English words with a capital stay whole, as in Chromium, because many are names. */
export const CONVENTIONS: Record<string, Conventions | undefined> = {
  am: { flags: SHOWS_NO_HYPHEN },
  az: TURKIC,
  cs: { flags: REPEATS_HYPHEN },
  en: { flags: KEEPS_CAPITALIZED },
  es: { flags: REPEATS_HYPHEN | REPEATS_ONLY_BEFORE_SMALL },
  gez: { flags: SHOWS_NO_HYPHEN },
  hr: { flags: REPEATS_HYPHEN },
  ml: { flags: SHOWS_NO_HYPHEN },
  nl: { capitalPair: "IJ" },
  pl: { flags: REPEATS_HYPHEN },
  pt: { flags: REPEATS_HYPHEN },
  sk: { flags: REPEATS_HYPHEN },
  ta: { flags: SHOWS_NO_HYPHEN },
  ti: { flags: SHOWS_NO_HYPHEN },
  tr: TURKIC,
};
