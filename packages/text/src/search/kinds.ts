// What a code point is to the search tokenizer, as bits. One with none of them separates terms. TextSearchV1
// stores these values, so they cannot change.

export const LOWER = 1;
export const UPPER = 2;
/** A letter of a script that has spaces and no capitals. */
export const CASELESS = 4;
export const DIGIT = 8;
/** Belongs to what comes before it: a combining mark, or in folded text the second half of a surrogate pair. */
export const MARK = 16;
/** Such as the underscore. It counts as part of a word, and divides it. */
export const CONNECTOR = 32;
/** Starts a cluster in Hangul or in a script without spaces. */
export const UNSPACED = 64;
/** A mark that brings the next letter or emoji into its cluster. */
export const LINKER = 128;
/** Stays in a word between two letters, between two digits, or between two letters without case. */
export const MID_LETTER = 256;
export const MID_NUMBER = 512;
export const MID_CASELESS = 1024;
export const EMOJI = 2048;
/** A regional indicator. */
export const HALF_FLAG = 4096;
/** The signs of "C++" and "C#". */
export const PLUS = 8192;
export const SHARP = 16_384;
/** The Persian half space and the zero-width space. Folding drops them, and leaves this bit on the unit before. */
export const ENDS_PART = 32_768;

// The bits below are only for the original text.

/** Has to be folded together with the code point before it. */
export const ATTACHED = 65_536;
/** Stays in an emoji's term, unlike a skin tone or a variation selector. */
export const EMOJI_PART = 131_072;

export const LETTER = LOWER | UPPER | CASELESS;
