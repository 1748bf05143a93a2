import type { Scope } from "./source.ts";
import { type Token, token } from "./token.ts";

/** The named references whose character bears on where a sentence ends. */
const NAMED = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", commat: "@", sol: "/", comma: ",", colon: ":", semi: ";" },
    ...{ period: ".", excl: "!", quest: "?", hellip: "…", mldr: "…", iexcl: "¡", iquest: "¿" },
    ...{ quot: '"', QUOT: '"', apos: "'", lsquo: "‘", rsquo: "’", sbquo: "‚", ldquo: "“", rdquo: "”" },
    ...{ bdquo: "„", laquo: "«", raquo: "»", lsaquo: "‹", rsaquo: "›", ndash: "–", mdash: "—" },
    ...{ lpar: "(", rpar: ")", lsqb: "[", rsqb: "]", lbrack: "[", rbrack: "]", bull: "•", sect: "§" },
    ...{ sup1: "¹", sup2: "²", sup3: "³", dagger: "†", Dagger: "‡", szlig: "ß" },
    ...{ nbsp: "\u00a0", ensp: " ", emsp: " ", thinsp: " ", hairsp: " ", Tab: " ", NewLine: " " },
    ...{ shy: "\u00ad", zwnj: "\u200c", zwj: "\u200d", lrm: "\u200e", rlm: "\u200f" },
  }),
);

/** A letter with an accent is read as the letter without it. */
const ACCENTED = /^[a-z](?:acute|grave|circ|uml|tilde|ring|cedil|slash|caron|ogon|macr|strok|dblac|elig)$/i;

/** HTML reads the numbers from 128 to 159 as windows-1252. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const SOME_SYMBOL = "\ufffd";

const NAME = /[a-z\d]{0,32}/iy;
const DECIMAL = /\d{0,8}/y;
const HEXADECIMAL = /[\da-f]{0,8}/iy;

function characterOfNumber(number: number): string {
  if (number >= 128 && number < 160) return WINDOWS_1252[number - 128];
  const isScalar = number > 0 && number <= 0x10ffff && (number < 0xd800 || number > 0xdfff);
  return isScalar ? String.fromCodePoint(number) : SOME_SYMBOL;
}

function reference(scope: Scope, end: number, character: string): Token {
  const after = scope.char(end) === ";" ? end + 1 : end;
  return /\s/.test(character) ? token("space", after, 0, " ") : token("opaque", after, 0, character);
}

/** The character reference that starts with the "&" at `at`. As in browsers, a known one may lack its ";". */
export function readReference(scope: Scope, at: number): Token | undefined {
  if (scope.char(at + 1) === "#") {
    const isHexadecimal = scope.char(at + 2).toLowerCase() === "x";
    const from = at + (isHexadecimal ? 3 : 2);
    const end = scope.skip(isHexadecimal ? HEXADECIMAL : DECIMAL, from);
    const number = Number.parseInt(scope.text.slice(from, end), isHexadecimal ? 16 : 10);
    return end > from ? reference(scope, end, characterOfNumber(number)) : undefined;
  }
  const end = scope.skip(NAME, at + 1);
  const name = scope.text.slice(at + 1, end);
  const known = NAMED.get(name) ?? (ACCENTED.test(name) ? name[0] : undefined);
  // No name has one letter, so the semicolon of "R&D;" is punctuation.
  if (!known && (name.length < 2 || scope.char(end) !== ";")) return undefined;
  return reference(scope, end, known ?? SOME_SYMBOL);
}
