// What HTML's elements are to sentences. One that is not named here is inline, as are those of SSML.
import { NOT_FOUND, type Scope } from "./source.ts";
import { commentEnd, readTag, type Tag, tagNameAt } from "./tags.ts";
import { image, LINE, lone, PARAGRAPH, type Preceding, section, type Token, token, WORD } from "./token.ts";

interface Element {
  /** The break that its tags make; 0 if it is inline. */
  readonly breaks: number;
  /** "raw" content is not markup, "opaque" content is markup but no prose, and a "note" may mark a footnote. */
  readonly content: "prose" | "none" | "raw" | "opaque" | "note";
}

const INLINE: Element = { breaks: 0, content: "prose" };

const each = (names: string, breaks: number, content: Element["content"] = "prose") =>
  names.split(" ").map((name): [string, Element] => [name, { breaks, content }]);

const ELEMENTS = /* @__PURE__ */ (() =>
  new Map([
    ...[1, 2, 3, 4, 5, 6].flatMap((level) => each(`h${level}`, section(level))),
    ...each("address article aside blockquote body center details dialog dir div dl fieldset", PARAGRAPH),
    ...each("figure footer form head header hgroup html main menu nav ol p search section", PARAGRAPH),
    ...each("table title ul", PARAGRAPH),
    ...each("hr", PARAGRAPH, "none"),
    ...each("pre", PARAGRAPH, "opaque"),
    ...each("textarea", PARAGRAPH, "raw"),
    ...each("caption dd dt figcaption legend li optgroup option summary tbody td tfoot th thead tr", LINE),
    ...each("br", LINE, "none"),
    ...each("area base col embed img input link meta param source track wbr", 0, "none"),
    ...each("script style", 0, "raw"),
    ...each("code math svg", 0, "opaque"),
    ...each("sup", 0, "note"),
  ]))();

const elementOf = (name: string) => ELEMENTS.get(name) ?? INLINE;

/** The end tags of the elements with raw content. */
const RAW_CLOSERS: Record<string, RegExp> = {
  script: /<\/script[\s/>]/gi,
  style: /<\/style[\s/>]/gi,
  textarea: /<\/textarea[\s/>]/gi,
};

const QUOTED_VALUE = /=\s*["']/;
const TAG_OPENER = /</g;
const SCRIPT_START_TAG = /<script[\s/>]/i;

/** Of an element in itself. Without a limit, each of a row of unclosed ones would be followed to the text's end. */
const MAX_NESTING = 4;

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

function rawTextEnd(scope: Scope, { name, end: from }: Tag): number {
  const closer = RAW_CLOSERS[name];
  const first = scope.find(closer, from);
  if (first === NOT_FOUND) return first;
  const at = name === "script" ? scriptEndTag(scope, closer, from, first) : first;
  return readTag(scope, at)?.end ?? at + `</${name}`.length;
}

/** A block is unclosed if another of its name starts first, and an inline element if the block around it ends. */
function elementEnd(scope: Scope, { name, end: from }: Tag, isBlock: boolean): number {
  let openBlocks = 0;
  let depth = 1;
  for (let at = scope.find(TAG_OPENER, from); at !== NOT_FOUND; ) {
    const tag = readTag(scope, at);
    if (tag?.name === name && !tag.isSelfClosing) {
      depth += tag.isEndTag ? -1 : 1;
      if (depth === 0) return tag.end;
      if (isBlock || depth > MAX_NESTING) break;
    }
    let end = tag?.end ?? commentEnd(scope, at);
    if (tag) {
      const { breaks, content } = elementOf(tag.name);
      if (content === "raw" && !tag.isEndTag) end = rawTextEnd(scope, tag);
      else if (breaks > 0 && content !== "none") openBlocks += tag.isEndTag ? -1 : 1;
    }
    if (!isBlock && openBlocks < 0) break;
    at = scope.find(TAG_OPENER, Math.max(end, at + 1));
  }
  return NOT_FOUND;
}

/** The whole of the element that `tag` starts, if its content is no prose and it is closed. */
function readElement(
  scope: Scope,
  tag: Tag,
  { breaks, content }: Element,
  preceding: Preceding,
): Token | undefined {
  if (content === "prose" || (content === "note" && preceding !== "text")) return undefined;
  const isRaw = content === "raw";
  const end = isRaw ? rawTextEnd(scope, tag) : elementEnd(scope, tag, breaks > 0);
  if (end === NOT_FOUND) return undefined;
  if (breaks > 0 || (isRaw && preceding === "break")) return token("verbatim", end, PARAGRAPH);
  return isRaw ? lone(end, preceding) : token("opaque", end, 0, content === "note" ? SUPERSCRIPT : WORD);
}

/** SSML needs no space at a `<break/>`, nor between two of its sentences. */
function isPause(scope: Scope, { name, isEndTag, end }: Tag): boolean {
  return name === "break" || (name === "s" && isEndTag && scope.startsWith("<s>", end));
}

/** The tag, comment or opaque element that starts with the "<" at `at`. */
export function readHtml(scope: Scope, at: number, preceding: Preceding): Token | undefined {
  const tag = readTag(scope, at);
  if (!tag) {
    const end = commentEnd(scope, at);
    return end === NOT_FOUND ? undefined : lone(end, preceding);
  }
  const { name, end } = tag;
  const element = elementOf(name);
  const { breaks } = element;
  if (preceding === "text" && isPause(scope, tag)) return token("space", end, 0, " ");
  if (tag.isEndTag || name === "br") return token("closing", end, Math.min(breaks, PARAGRAPH));
  if (name === "img") return image(end, preceding);
  if (tag.isSelfClosing || element.content === "none") return lone(end, preceding, breaks);
  return readElement(scope, tag, element, preceding) ?? token("opening", end, breaks);
}

/**
 * Whether a comment or a tag starts at `at` that cannot be the "<" and ">" of a formula such as "a<b, c>d" or "<p>".
 * A formula may have `<br>` between its lines.
 */
export function isSurelyHtml(scope: Scope, at: number): boolean {
  if (scope.char(at) !== "<") return false;
  const tag = readTag(scope, at);
  if (!tag) return scope.startsWith("<!--", at);
  const isKnown = tag.name.length > 1 && tag.name !== "br" && ELEMENTS.has(tag.name);
  return isKnown || QUOTED_VALUE.test(scope.text.slice(at, tag.end));
}

/** Whether the "<" at `at`, at the start of a line of Markdown, starts HTML that a blank line does not end. */
export function startsHtmlBlock(scope: Scope, at: number): boolean {
  const name = tagNameAt(scope, at);
  const { breaks, content } = elementOf(name);
  return name ? breaks > 0 || content === "raw" : /[!?]/.test(scope.char(at + 1));
}
