import { isSurelyHtml, readHtml } from "./elements.ts";
import { type FormulaStop, readFormula } from "./formulas.ts";
import { readPlain, type Syntax } from "./reader.ts";
import { readReference } from "./references.ts";
import { isLetterAt, type Source } from "./source.ts";
import { LINE, PARAGRAPH, type Token, token } from "./token.ts";

const SPECIAL = /[<&$\\\n\r]/g;
const BLANK_LINE = /(?:\n|\r(?!\n))[ \t]*[\n\r]/;

/** A formula ends with its element. */
const stopsFormula: FormulaStop = (scope, at) => scope.startsWith("</", at) || isSurelyHtml(scope, at);

/** The line ending at `at`, with the white space after it. */
function readLineEnd(source: Source, at: number, isWrapped: boolean): Token {
  const end = source.skipWhiteSpace(at);
  const breaks = BLANK_LINE.test(source.text.slice(at, end)) ? PARAGRAPH : isWrapped ? 0 : LINE;
  return token("space", end, breaks, " ");
}

/** `isWrapped` makes one line ending a space. */
export function html(isWrapped: boolean): Syntax {
  return {
    read(source, at, preceding) {
      if (isLetterAt(source.text, at)) return readPlain(source, at, SPECIAL);
      switch (source.text[at]) {
        case "<":
          return readHtml(source, at, preceding) ?? token("text", at + 1);
        case "&":
          return readReference(source, at) ?? token("text", at + 1);
        case "$":
        case "\\":
          return readFormula(source, source, at, stopsFormula) ?? token("text", at + 1);
        case "\n":
        case "\r":
          return readLineEnd(source, at, isWrapped);
        default:
          return readPlain(source, at, SPECIAL);
      }
    },
  };
}
