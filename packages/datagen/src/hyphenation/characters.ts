import { setOf } from "../models/alphabet.ts";
import { once } from "../once.ts";
import { type CodePointSet, contains } from "../rules/code-point-set.ts";
import type { Conventions } from "./languages.ts";

// What characters are to hyphenation, in any language.

const NOTATIONS = {
  /** What belongs to the letter before it. The two exceptions are places to break. */
  marks: String.raw`[[\p{M} \p{Cf} \p{GCB=Extend} \p{GCB=SpacingMark} \p{GCB=V} \p{GCB=T}] - [\u00AD \u200B]]`,
  letters: String.raw`[\p{L} \p{Mc}]`,
  /** What holds on to the next letter, in a grapheme cluster or by UAX #14. */
  links: String.raw`[\p{InCB=Linker} \p{GCB=Prepend} \p{GCB=L} \p{lb=ZWJ} \p{lb=WJ} \p{lb=GL}]`,
  capitals: String.raw`[\p{Lu} \p{Lt}]`,
  /** Words in capitals often keep their "ß". */
  small: String.raw`[\p{Ll} - [ß]]`,
  /** Many are superscripts, which NFKC changes. They are named as a set, since Node may not know the latest. */
  modifiers: String.raw`\p{Lm}`,
  digitsAndSoftHyphen: String.raw`[\p{Nd} \u00AD]`,
  /** Spaces, what RFC 3986 has stand around a URL, and the punctuation and letters that need no space beside one. */
  separators: String.raw`[\p{White_Space} \p{Cc} \u0022 \u003C \u003E \u2013-\u2015 \u201C-\u201F \u2026 \u00AB \u00BB \u1361 \p{ea=W} \p{ea=F} \p{ea=H} \p{lb=SA}]`,
  hyphens: String.raw`[\u002D \u2010]`,
  /** Of every script. */
  shared: String.raw`[\p{sc=Common} \p{sc=Inherited}]`,
};

export type CharacterSet = keyof typeof NOTATIONS;

const sets = once(
  () =>
    Object.fromEntries(
      Object.entries(NOTATIONS).map(([name, notation]) => [name, setOf(notation)]),
    ) as Record<CharacterSet, CodePointSet>,
);

export const characterSet = (name: CharacterSet): CodePointSet => sets()[name];

export const isIn = (name: CharacterSet, character: string): boolean =>
  contains(characterSet(name), character.codePointAt(0) as number);

/** The first stands for all: then the typographic one, the modifier letter, and the Greek koronis and psili. */
export const APOSTROPHES = "'’ʼ᾽᾿";

/** Where lower-casing one letter at a time would not do: "İ" gives two, and "Σ" has a final form. */
const FOLDED: Record<string, string | undefined> = { İ: "i", ς: "σ" };

/** The one spelling that patterns have for all the forms of a code unit. */
export function fold(character: string, { lowercase }: Conventions = {}): string {
  if (APOSTROPHES.includes(character)) return APOSTROPHES[0];
  return lowercase?.[character] ?? FOLDED[character] ?? character.toLowerCase();
}
