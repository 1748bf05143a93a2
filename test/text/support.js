import fc from "fast-check";
import { GraphemeClusterSegmenter } from "segmentry";
import { trickyText } from "../support/text.js";

export const graphemes = new GraphemeClusterSegmenter();

export const sgr = (parameters) => `\x1b[${parameters}m`;
export const link = (address = "") => `\x1b]8;;${address}\x07`;
export const red = (text) => sgr(31) + text + sgr(39);

/** What each code that the tests use does to a terminal. */
const EFFECTS = new Map([
  [sgr(31), { colour: "red" }],
  [sgr("38;5;1"), { colour: "indexed" }],
  [sgr("38;2;0;1;4"), { colour: "rgb" }],
  [sgr(39), { colour: undefined }],
  [sgr(1), { bold: true }],
  [sgr(2), { faint: true }],
  [sgr(22), { bold: undefined, faint: undefined }],
  [sgr(4), { underline: true }],
  [sgr(24), { underline: undefined }],
  [sgr("1;31"), { bold: true, colour: "red" }],
  [sgr(0), { colour: undefined, bold: undefined, faint: undefined, underline: undefined }],
  [link("https://example.com/a b"), { link: true }],
  [link(), { link: undefined }],
  ["\x1b[2K", {}],
]);

/** A plain terminal: each code unit that shows with its style, and the style at the end. Throws at a cut code. */
export function display(text) {
  const cells = [];
  let style = {};
  const describe = () =>
    Object.entries(style)
      .filter(([, value]) => value)
      .sort()
      .join(" ");
  for (let at = 0; at < text.length; ) {
    if (text[at] !== "\x1b") {
      cells.push({ unit: text[at++], style: describe() });
      continue;
    }
    const code = [...EFFECTS.keys()].find((known) => text.startsWith(known, at));
    if (!code) throw new Error(`A broken code in ${JSON.stringify(text)}`);
    style = { ...style, ...EFFECTS.get(code) };
    at += code.length;
  }
  return { cells, plain: cells.map(({ unit }) => unit).join(""), finalStyle: describe() };
}

/** Tricky text with escape codes anywhere, inside clusters too. */
export const styledText = () =>
  fc
    .array(fc.oneof(trickyText(6), fc.constantFrom(...EFFECTS.keys())), { maxLength: 14, size: "max" })
    .map((pieces) => pieces.join(""));

const CODE_PIECES = [
  ..."\x1b\x1b\x1b[]]PRX_\\\x07\x18\x90\x9b\x9c\x9d1;m( a\n古",
  ...["\x1b]", "\x1b[", "\x1b\\", "\x1b]P", "\x1b]8;;", "0123456", "lorem ipsum dolor", sgr(31), sgr(0)],
];

/** Whole, broken and nested escape codes among text. */
export const codePieces = () =>
  fc.array(fc.constantFrom(...CODE_PIECES), { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));

export const chunksOf = (text, size) =>
  Array.from({ length: Math.ceil(text.length / size) }, (_, at) => text.slice(at * size, (at + 1) * size));
