import { NOT_FOUND, type Scope } from "./source.ts";

/** A start tag or an end tag. */
export interface Tag {
  /** In lower case. */
  name: string;
  isEndTag: boolean;
  isSelfClosing: boolean;
  end: number;
}

const TAG_NAME = /(?:[a-z][\w:.-]*)?/iy;
/** Narrower than HTML's, so that the punctuation of "a <b, and so" shows at once that it is no tag. */
const ATTRIBUTE_NAME = /data-[^\s"'<>/=]*|[^\s"'<>/=,;!?\u2000-\uffff]*/y;
const UNQUOTED_VALUE = /[^\s"'<>]*/y;
const DOUBLE_QUOTED = /[^"]*/y;
const SINGLE_QUOTED = /[^']*/y;
const STRAY_SEPARATOR = /[,;]?/y;

/** The name of the tag that may start with the "<" at `at`, or "". */
export function tagNameAt(scope: Scope, at: number): string {
  const from = scope.char(at + 1) === "/" ? at + 2 : at + 1;
  return scope.text.slice(from, scope.skip(TAG_NAME, from)).toLowerCase();
}

function attributeEnd(scope: Scope, at: number): number {
  const nameEnd = scope.skip(ATTRIBUTE_NAME, at);
  if (nameEnd === at || scope.text[nameEnd - 1] === ".") return NOT_FOUND;
  const equals = scope.skipWhiteSpace(nameEnd);
  if (scope.char(equals) !== "=") return nameEnd;
  const value = scope.skipWhiteSpace(equals + 1);
  const quote = scope.char(value);
  if (quote !== '"' && quote !== "'") return scope.skip(UNQUOTED_VALUE, value);
  const end = scope.skip(quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED, value + 1);
  // Browsers pass over the separator in `a="b", c="d"`, so pages have it.
  return scope.has(end) ? scope.skip(STRAY_SEPARATOR, end + 1) : NOT_FOUND;
}

/**
 * The tag that starts with the "<" at `at`. Where a browser would recover from a stray quotation mark or "<" and
 * read on, this gives up, so that a broken tag swallows no text. That also keeps failed searches from piling up.
 */
export function readTag(scope: Scope, at: number): Tag | undefined {
  const name = tagNameAt(scope, at);
  if (!name || name.endsWith(".")) return undefined;
  const isEndTag = scope.char(at + 1) === "/";
  for (let end = at + (isEndTag ? 2 : 1) + name.length; end !== NOT_FOUND; ) {
    end = scope.skipWhiteSpace(end);
    const char = scope.char(end);
    if (char === ">") return { name, isEndTag, isSelfClosing: scope.text[end - 1] === "/", end: end + 1 };
    if (!char) break;
    end = char === "/" ? end + 1 : attributeEnd(scope, end);
  }
  return undefined;
}

const COMMENT_CLOSER = /--!?>/g;
const CDATA_CLOSER = /\]\]>/g;
const INSTRUCTION_CLOSER = /\?>/g;
const DECLARATION_CLOSER = />/g;

function endOf(scope: Scope, closer: RegExp, from: number): number {
  const at = scope.find(closer, from);
  return at === NOT_FOUND ? at : scope.text.indexOf(">", at) + 1;
}

/** The end of the comment, CDATA section, processing instruction or declaration at `at`, or `NOT_FOUND`. */
export function commentEnd(scope: Scope, at: number): number {
  // The two dashes may be the closer's too: "<!-->".
  if (scope.startsWith("<!--", at)) return endOf(scope, COMMENT_CLOSER, at + 2);
  if (scope.startsWith("<![CDATA[", at)) return endOf(scope, CDATA_CLOSER, at);
  if (scope.startsWith("<?", at)) return endOf(scope, INSTRUCTION_CLOSER, at + 2);
  const isDeclaration = scope.startsWith("<!", at) && /[a-z[]/i.test(scope.char(at + 2));
  return isDeclaration ? endOf(scope, DECLARATION_CLOSER, at) : NOT_FOUND;
}
