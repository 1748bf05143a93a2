// What HTML's elements are to sentences. One that is not named here is inline, as are those of SSML.
import { NOT_FOUND, type Scope } from "./source.ts";
import { commentEnd, readTag, type Tag, tagNameAt } from "./tags.ts";
import { image, LINE, lone, PARAGRAPH, type Preceding, section, type Token, token, WORD } from "./token.ts";

const each = <T>(names: string, value: T) => names.split(" ").map((name): [string, T] => [name, value]);

/** The block elements, with the break that their tags make. */
const BLOCKS = /* @__PURE__ */ (() =>
  new Map([
    ...each("address article aside blockquote body center details dialog dir div dl fieldset", PARAGRAPH),
    ...each("figure footer form head header hgroup hr html main menu nav ol p pre search section", PARAGRAPH),
    ...each("table textarea title ul", PARAGRAPH),
    ...each("br caption dd dt figcaption legend li optgroup option summary tbody td tfoot th thead tr", LINE),
    ...[1, 2, 3, 4, 5, 6].flatMap((level) => each(`h${level}`, section(level))),
  ]))();

/** The elements without an end tag. */
const VOID = /^(?:area|base|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** The elements whose content is not markup, each with its end tag. */
const RAW_TEXT = /* @__PURE__ */ new Map([
  ["script", /<\/script[\s/>]/gi],
  ["style", /<\/style[\s/>]/gi],
  ["textarea", /<\/textarea[\s/>]/gi],
]);

/** The elements whose content is markup, but no prose. */
const OPAQUE = /^(?:pre|code|math|svg)$/;

const TAG_OPENER = /</g;
const SCRIPT_START_TAG = /<script[\s/>]/i;

/** What a footnote's mark in `<sup>` is read as. */
const SUPERSCRIPT = "¹";

/** In a script, "<!-- <script>" hides the next end tag, unless "-->" comes first. Gives the end tag that counts. */
function scriptEndTag(scope: Scope, closer: RegExp, from: number, first: number): number {
  let end = first;
  for (let start = from, isInComment = false; ; ) {
    const content = scope.text.slice(start, end);
    const closed = content.lastIndexOf("-->");
    const opened: number = isInComment && closed < 0 ? 0 : content.indexOf("<!--", closed);
    isInComment = opened >= 0;
    const next = isInComment && SCRIPT_START_TAG.test(content.slice(opened)) && scope.find(closer, end + 1);
    if (next === false || next === NOT_FOUND) return end;
    [start, end] = [end, next];
  }
}

function rawTextEnd(scope: Scope, { name, end: from }: Tag, closer: RegExp): number {
  const first = scope.find(closer, from);
  if (first === NOT_FOUND) return first;
  const at = name === "script" ? scriptEndTag(scope, closer, from, first) : first;
  return readTag(scope, at)?.end ?? at + `</${name}`.length;
}

/** An element is unclosed if another of its name starts first or, for an inline one, if the block around it ends. */
function elementEnd(scope: Scope, { name, end: from }: Tag): number {
  let openBlocks = 0;
  for (let at = scope.find(TAG_OPENER, from); at !== NOT_FOUND; ) {
    const tag = readTag(scope, at);
    if (tag?.name === name) return tag.isEndTag ? tag.end : NOT_FOUND;
    if (tag && BLOCKS.has(tag.name) && tag.name !== "br") openBlocks += tag.isEndTag ? -1 : 1;
    if (openBlocks < 0 && !BLOCKS.has(name)) break;
    const closer = tag && !tag.isEndTag && RAW_TEXT.get(tag.name);
    const end = closer ? rawTextEnd(scope, tag, closer) : (tag?.end ?? commentEnd(scope, at));
    at = scope.find(TAG_OPENER, Math.max(end, at + 1));
  }
  return NOT_FOUND;
}

/** The whole of the element that `tag` starts, if its content is no prose and it is closed. */
function readElement(scope: Scope, tag: Tag, preceding: Preceding): Token | undefined {
  const { name } = tag;
  const closer = RAW_TEXT.get(name);
  const isFootnote = name === "sup" && preceding === "text";
  if (!closer && !isFootnote && !OPAQUE.test(name)) return undefined;
  const end = closer ? rawTextEnd(scope, tag, closer) : elementEnd(scope, tag);
  if (end === NOT_FOUND) return undefined;
  if (BLOCKS.has(name) || (closer && preceding === "break")) return token("verbatim", end, PARAGRAPH);
  return closer ? lone(end, preceding) : token("opaque", end, 0, isFootnote ? SUPERSCRIPT : WORD);
}

/** The tag, comment or opaque element that starts with the "<" at `at`. */
export function readHtml(scope: Scope, at: number, preceding: Preceding): Token | undefined {
  const tag = readTag(scope, at);
  if (!tag) {
    const end = commentEnd(scope, at);
    return end === NOT_FOUND ? undefined : lone(end, preceding);
  }
  const { name, end } = tag;
  const breaks = BLOCKS.get(name) ?? 0;
  if (tag.isEndTag || name === "br") return token("closing", end, Math.min(breaks, PARAGRAPH));
  if (name === "img") return image(end, preceding);
  if (tag.isSelfClosing || VOID.test(name)) return lone(end, preceding, breaks);
  return readElement(scope, tag, preceding) ?? token("opening", end, breaks);
}

/** Whether the "<" at `at`, at the start of a line of Markdown, starts HTML that a blank line does not end. */
export function startsHtmlBlock(scope: Scope, at: number): boolean {
  const name = tagNameAt(scope, at);
  return name ? BLOCKS.has(name) || RAW_TEXT.has(name) : /[!?]/.test(scope.char(at + 1));
}
