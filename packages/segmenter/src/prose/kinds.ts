// The kinds of character that prose tells apart. Each is a bit, so that a union of kinds is a number too.
// A class's role holds the number of its bit. data/rules/tailorings/sentence-prose.rules has their characters.
// The numbers are part of the format. The rules that release 0.2 exported lack the last three kinds.

export const KIND_SHIFT = 9;

export const OTHER = 1 << 0;
export const SPACE = 1 << 1;
export const DIGIT = 1 << 2;
/** A capital that is a Roman numeral too. */
export const NUMERAL = 1 << 3;
export const CAPITAL = 1 << 4;
export const CONSONANT = 1 << 5;
export const SMALL = 1 << 6;
export const IDEOGRAPH = 1 << 7;
export const UNSPACED = 1 << 8;
export const CASELESS = 1 << 9;
export const EXTEND = 1 << 10;
export const DOT = 1 << 11;
export const ELLIPSIS = 1 << 12;
/** A question or exclamation mark. */
export const QUERY = 1 << 13;
export const COLON = 1 << 14;
/** A full stop that marks no abbreviation. */
export const STOP = 1 << 15;
/** No character: past an end of the text, or out of reach. */
export const OUTSIDE = 1 << 16;
export const PARAGRAPH = 1 << 17;
export const TITLE_OPENER = 1 << 18;
export const PLAIN_OPENER = 1 << 19;
export const CLOSER = 1 << 20;
export const LEFT_QUOTE = 1 << 21;
export const RIGHT_QUOTE = 1 << 22;
export const EVEN_QUOTE = 1 << 23;
export const DASH = 1 << 24;
export const COMMA = 1 << 25;
/** Punctuation of URLs, paths and e-mail addresses. */
export const ADDRESS = 1 << 26;
/** A line ending where `newlines` is "space". It reads as `SPACE`, or as `PARAGRAPH` after a blank line. */
export const SOFT_LINE_END = 1 << 27;
export const BULLET = 1 << 28;
/** A sign that points to something: a section, a number, a footnote or a topic. */
export const REFERENCE_MARK = 1 << 29;
/** A bracket that opens a quotation. */
export const SPEECH_OPENER = 1 << 30;

export const EDGE = PARAGRAPH | OUTSIDE;
export const TERMINATOR = DOT | ELLIPSIS | QUERY | COLON | STOP;
export const OPENER = TITLE_OPENER | SPEECH_OPENER | PLAIN_OPENER;
export const BRACKET = OPENER | CLOSER;
export const QUOTE = LEFT_QUOTE | RIGHT_QUOTE | EVEN_QUOTE;
/** In the tail of a sentence, a quotation mark closes too. */
export const CLOSING_MARK = QUOTE | CLOSER;
export const UPPER = NUMERAL | CAPITAL;
export const LOWER = CONSONANT | SMALL;
export const CASED = UPPER | LOWER;
export const LETTER = CASED | IDEOGRAPH | UNSPACED | CASELESS;
export const ALPHANUMERIC = LETTER | DIGIT;
/** What a word or a number is made of. */
export const WORD = ALPHANUMERIC | EXTEND;
/** Emoji, bullets and other signs that are no punctuation of a sentence. */
export const SYMBOL = OTHER | BULLET | REFERENCE_MARK;
