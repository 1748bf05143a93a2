// The links, images and definitions of CommonMark. Each function gives the end of what it reads, or `NOT_FOUND`.
import { isBlankFrom } from "./markdown-lines.ts";
import type { Paragraph } from "./paragraph.ts";
import { NOT_FOUND, type Scope } from "./source.ts";
import { readTag } from "./tags.ts";

/** Of brackets. Without a limit, each of a row of unclosed ones would be followed to the paragraph's end. */
const MAX_NESTING = 32;
const MAX_LABEL_LENGTH = 999;

const URI = /[^\s<>]*/y;
const AUTOLINK = /^(?:[a-z][a-z\d+.-]{1,31}:|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d.-]*$)/i;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

/** Whether a backslash at `at` makes the next character literal. */
export const isEscape = (scope: Scope, at: number): boolean =>
  scope.char(at) === "\\" && ASCII_PUNCTUATION.test(scope.char(at + 1));

/** From the opener at `at` to the first unescaped `closer`, unless one of `forbidden` comes first. */
function enclosedEnd(scope: Scope, at: number, closer: string, forbidden: string, limit = Infinity): number {
  for (let end = at + 1; end - at <= limit + 1; end += isEscape(scope, end) ? 2 : 1) {
    const char = scope.char(end);
    if (char === closer) return end + 1;
    if (!char || forbidden.includes(char)) break;
  }
  return NOT_FOUND;
}

function destinationEnd(scope: Scope, at: number): number {
  if (scope.char(at) === "<") return enclosedEnd(scope, at, ">", "<\n\r");
  for (let end = at, depth = 0; depth <= MAX_NESTING; end += isEscape(scope, end) ? 2 : 1) {
    const char = scope.char(end);
    if (char <= " " || (char === ")" && depth === 0)) return depth === 0 ? end : NOT_FOUND;
    if (char === "(") depth++;
    else if (char === ")") depth--;
  }
  return NOT_FOUND;
}

/** The title in the white space after the destination that ends at `at`. */
function titleEnd(scope: Scope, at: number): number {
  const start = scope.skipWhiteSpace(at);
  const opener = start > at ? scope.char(start) : "";
  if (opener === "(") return enclosedEnd(scope, start, ")", "(");
  return opener === '"' || opener === "'" ? enclosedEnd(scope, start, opener, "") : NOT_FOUND;
}

const labelEnd = (scope: Scope, at: number) => enclosedEnd(scope, at, "]", "[", MAX_LABEL_LENGTH);

/** What follows the text of a link or an image: `(url "title")` or `[label]`. */
export function targetEnd(scope: Scope, at: number): number {
  if (scope.char(at) === "[") {
    const end = labelEnd(scope, at);
    // Before a parenthesis, it is the text of another link.
    return end === NOT_FOUND || scope.char(end) === "(" ? NOT_FOUND : end;
  }
  if (scope.char(at) !== "(") return NOT_FOUND;
  const destination = destinationEnd(scope, scope.skipWhiteSpace(at + 1));
  if (destination === NOT_FOUND) return destination;
  const closer = scope.skipWhiteSpace(Math.max(titleEnd(scope, destination), destination));
  return scope.char(closer) === ")" ? closer + 1 : NOT_FOUND;
}

/** `<https://example.com>` or `<me@example.com>`. */
export function autolinkEnd(scope: Scope, at: number): number {
  const end = scope.skip(URI, at + 1);
  return scope.char(end) === ">" && AUTOLINK.test(scope.text.slice(at + 1, end)) ? end + 1 : NOT_FOUND;
}

/** The end of the character at `at`, or of what starts there and binds more tightly than brackets. */
function tightEnd(paragraph: Paragraph, at: number): number {
  const char = paragraph.char(at);
  if (char === "<") return Math.max(autolinkEnd(paragraph, at), readTag(paragraph, at)?.end ?? at + 1);
  if (char !== "`") return isEscape(paragraph, at) ? at + 2 : at + 1;
  const runEnd = paragraph.skipRunOf("`", at);
  return Math.max(paragraph.codeSpanEnd(at, runEnd), runEnd);
}

/** `![text]`, with its target if it has one. */
export function imageEnd(paragraph: Paragraph, at: number): number {
  for (
    let end = at + 2, depth = 1;
    depth <= MAX_NESTING && paragraph.has(end);
    end = tightEnd(paragraph, end)
  ) {
    if (paragraph.text[end] === "[") depth++;
    else if (paragraph.text[end] === "]" && --depth === 0)
      return Math.max(targetEnd(paragraph, end + 1), end + 1);
  }
  return NOT_FOUND;
}

/** `[label]: url "title"`, with nothing after it on its line. */
export function definitionEnd(scope: Scope, at: number): number {
  const label = labelEnd(scope, at);
  if (label === NOT_FOUND || scope.char(label) !== ":") return NOT_FOUND;
  const start = scope.skipWhiteSpace(label + 1);
  const destination = destinationEnd(scope, start);
  if (destination <= start) return NOT_FOUND;
  const title = titleEnd(scope, destination);
  if (title !== NOT_FOUND && isBlankFrom(scope, title)) return title;
  return isBlankFrom(scope, destination) ? destination : NOT_FOUND;
}

const LABEL_CONTENT = /![a-z]{0,16}|[ x]/iy;

/** The kind of an alert, `[!NOTE]`, or the box of a task, `[x]`. */
export function blockLabelEnd(scope: Scope, at: number): number {
  const end = scope.skip(LABEL_CONTENT, at + 1);
  return end > at + 1 && scope.char(end) === "]" && scope.char(end + 1) <= " " ? end + 1 : NOT_FOUND;
}

const FOOTNOTE_NAME = /[^\s[\]]{0,64}/y;
const NUMBER = /\d{0,4}/y;
const SOURCE_NAME = /[^【】\n\r]{0,64}/y;

/** The forms of a citation mark that prose would not know: each one's opener, content and closer. */
const CITATIONS: [string, RegExp, string][] = [
  ["[^", FOOTNOTE_NAME, "]"],
  ["[[", NUMBER, "]]"],
  ["\\[", NUMBER, "\\]"],
  ["【", SOURCE_NAME, "】"],
];

/** `[^note]`, `[[1]]`, `\[1\]` or `【1†source】`. */
export function citationEnd(scope: Scope, at: number): number {
  for (const [opener, content, closer] of CITATIONS) {
    if (!scope.startsWith(opener, at)) continue;
    const from = at + opener.length;
    const end = scope.skip(content, from);
    const isMark = content === SOURCE_NAME ? scope.text.slice(from, end).includes("†") : end > from;
    if (isMark && scope.startsWith(closer, end)) return end + closer.length;
  }
  return NOT_FOUND;
}
