import fc from "fast-check";
import { link, red, sgr } from "../text/support.js";

export const textOf = (pieces, maxLength = 10) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(""));

/** Pieces of text that breaks only at spaces, and that the originals and we give the same widths. */
export const WORDS = [
  "a",
  "of",
  "well-known",
  "x/y",
  "unbreakable",
  "e\u0301",
  "слово",
  "한글",
  "👩🏽‍🚀",
  " ",
  " ",
  "  ",
];

/** As chalk and terminal-link write them. */
export const STYLED_WORDS = [
  ...WORDS,
  red("red"),
  red(" "),
  `${sgr(1)}b ${sgr("38;5;1")}c d${sgr(39)}${sgr(22)}`,
  `${sgr("1;31")}both${sgr(0)}`,
  `${link("https://example.com/a b")}a link${link()}`,
];

export const ODD_NUMBERS = [
  0,
  -1,
  0.5,
  1.5,
  3.2,
  13.2,
  Number.NaN,
  Infinity,
  -Infinity,
  null,
  undefined,
  "3",
];

/** The result of a call, or what it throws. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    return `${error}`;
  }
}
