import type { LocaleLike } from "@segmentry/locale";
import type { Segmenter, WordSegment } from "@segmentry/segmenter";
import { checkType } from "@segmentry/segmenter/arguments";
import type { ByLocale } from "./by-locale.ts";
import type { Folder } from "./folder.ts";

/** The options of `tokenize`. */
export interface TokenizeOptions {
  /** The language of the text, for case and for the default segmenter. Default: that of `segmenter`. */
  locale?: LocaleLike | undefined;
  /** Finds the words, in place of a `WordSegmenter` for `locale`. */
  segmenter?: Segmenter<WordSegment> | undefined;
}

/** A search term, and the text that it stands for. */
export interface Token {
  /** The term, folded. */
  token: string;
  /** Where its text starts, in UTF-16 code units of the original. */
  start: number;
  /** Where its text ends. */
  end: number;
}

/**
 * What UAX #29 keeps inside a word, though it is no part of a term: the narrow no-break space, and the emoji that
 * are made of a letter or a digit. Without U+FE0F, 🅰 beside other letters is one of them. Indexes hold these
 * terms, so the list does not grow with Unicode.
 */
const INTRUDERS = /(\u202f|[🅰🅱🅾🅿]\ufe0f|^[🅰🅱🅾🅿]+$|\d\ufe0f?\u20e3)/u;

/** Adds the terms of `text`, which stands at `offset` in the original. */
function addTokens(
  tokens: Token[],
  segmenter: Segmenter<WordSegment>,
  folder: Folder,
  text: string,
  offset: number,
): void {
  for (const { segment, index, type } of segmenter.segment(text)) {
    const start = offset + index;
    const end = start + segment.length;
    if (type !== "none" && INTRUDERS.test(segment) && !segment.includes(" ")) {
      let at = start;
      // Every second piece is an intruder.
      for (const [place, piece] of segment.split(INTRUDERS).entries()) {
        if (place % 2 === 0) addTokens(tokens, segmenter, folder, piece, at);
        at += piece.length;
      }
      continue;
    }
    const { term, parts } = folder.fold(segment);
    if (type === "none" || term.includes(" ") !== segment.includes(" ")) {
      // Folding makes words of some symbols ("㎏", "②"), and several words of some ligatures.
      if (term === segment) continue;
      for (const word of segmenter.segment(term)) {
        if (word.isWordLike) tokens.push({ token: word.segment, start, end });
      }
    } else if (term) {
      tokens.push({ token: term, start, end });
      if (type === "number") continue;
      for (const part of parts) {
        // The "s" of "alice's" would find every other possessive.
        if (part.term.length > 1)
          tokens.push({ token: part.term, start: start + part.start, end: start + part.end });
      }
    }
  }
}

export function tokenize(
  wordSegmenters: ByLocale<Segmenter<WordSegment>>,
  folders: ByLocale<Folder>,
  text: string,
  options: TokenizeOptions = {},
): Token[] {
  checkType("text", text, "string");
  checkType("options", options, "object");
  const { locale, segmenter = wordSegmenters(locale) } = options;
  if (!("words" in Object(segmenter))) throw new TypeError("segmenter must be a WordSegmenter");
  const folder = folders(locale === undefined ? options.segmenter?.resolvedOptions().locale : locale);

  const tokens: Token[] = [];
  addTokens(tokens, segmenter, folder, text, 0);
  return tokens;
}
