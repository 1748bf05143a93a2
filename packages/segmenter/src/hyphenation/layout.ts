// What datagen and the hyphenation stage agree on. `data.ts` describes the payload.

// The traits of a code unit. Punctuation and symbols have none.
/** It counts towards the limits: a letter, or a spacing mark. */
export const LETTER = 1;
/** It belongs to the letter before it, so no break comes before it. */
export const MARK = 2;
/** No break comes between it and the next letter: a virama, a joiner. */
export const LINKS = 4;
/** A word that has it stays whole: a digit, a soft hyphen, a letter of another script. */
export const KEEPS_WHOLE = 8;
export const CAPITAL = 16;
export const SMALL = 32;
/** NFKC may change it, or join it to the unit before. */
export const UNSTABLE = 64;
/** Between two letters, it is part of the word: an apostrophe, if the patterns have one. */
export const INFIX = 128;
/** No URL, address or path goes on across it. */
export const SEPARATOR = 256;
/** The hyphen of a compound. */
export const HYPHEN = 512;
export const IN_WORD = LETTER | MARK | KEEPS_WHOLE;

// The conventions of a language.
export const KEEPS_CAPITALIZED = 1;
export const SHOWS_NO_HYPHEN = 2;
export const REPEATS_HYPHEN = 4;
export const REPEATS_ONLY_BEFORE_SMALL = 8;

/** The symbol of the units that no pattern has. */
export const NO_SYMBOL = 0;
/** The symbol for the start and the end of a word, which is "." in a pattern. */
export const WORD_EDGE = 1;
export const MAX_SYMBOLS = 1 << 16;

/** Longer words, in code units, stay whole. */
export const MAX_WORD_LENGTH = 255;

/** Traits and symbols are by code unit. */
export const UNIT_COUNT = 0x10000;

/** In a payload's list of bytes, it stands for a number that is stored apart. */
export const LARGE = 255;
