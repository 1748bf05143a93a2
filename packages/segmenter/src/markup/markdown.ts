import { isSurelyHtml, readHtml, startsHtmlBlock } from "./elements.ts";
import { type FormulaStop, readFormula } from "./formulas.ts";
import {
  autolinkEnd,
  blockLabelEnd,
  citationEnd,
  definitionEnd,
  imageEnd,
  isEscape,
  targetEnd,
} from "./links.ts";
import { type Blocks, isQuoted, itemMarkerEnd, type Line, NO_BLOCKS, readLine } from "./markdown-lines.ts";
import { Paragraph } from "./paragraph.ts";
import { readPlain, Step, type Syntax } from "./reader.ts";
import { readReference } from "./references.ts";
import { isBlank, isBlankAt, isLetterAt, isLineEnd, LINE_END, NOT_FOUND, type Source } from "./source.ts";
import { image, LINE, PARAGRAPH, type Preceding, section, type Token, token, word } from "./token.ts";

const SPECIAL = /[`*_~[\]<&$\\|【\n\r]|!(?![^[])/g;
const ALPHANUMERIC = /[a-z\d]/i;

/** A code span binds more tightly than a formula. */
const stopsFormula: FormulaStop = (scope, at) => scope.char(at) === "`" || isSurelyHtml(scope, at);

/** Each kind of emphasis has two bits in `Inlines.emphasis`: one for a single character, one for a pair. */
const EMPHASIS = "*_~";

/** How long the rest of a table's first row may be, if the row does not start with a bar. A stream waits for it. */
const HEADER_REACH = 200;

/** What all the places in one text share. */
class Document {
  readonly isWrapped: boolean;
  private source: Source | undefined;
  private paragraph: Paragraph | undefined;

  constructor(isWrapped: boolean) {
    this.isWrapped = isWrapped;
  }

  /** The paragraph around `at`. It is kept, with what it has found out. */
  paragraphAt(source: Source, at: number, blocks: Blocks): Paragraph {
    if (!this.paragraph || source !== this.source || at >= this.paragraph.end)
      this.paragraph = new Paragraph(source, at, blocks);
    this.source = source;
    return this.paragraph;
  }
}

/** The inline markup that is open in a paragraph. */
interface Inlines {
  readonly emphasis: number;
  readonly brackets: number;
  /** Whether a line of it has started with a block's tag, which makes it HTML to CommonMark. */
  readonly isHtml: boolean;
}

const NO_INLINES: Inlines = { emphasis: 0, brackets: 0, isHtml: false };

/** A place in Markdown. */
class Markdown implements Syntax {
  private readonly document: Document;
  /** "first" is the start of a line's content, where HTML blocks and definitions may start. */
  private readonly place: "line start" | "first" | "inline" | "verbatim";
  private readonly blocks: Blocks;
  private readonly inlines: Inlines;

  constructor(document: Document, place: Markdown["place"], blocks: Blocks, inlines: Inlines) {
    this.document = document;
    this.place = place;
    this.blocks = blocks;
    this.inlines = inlines;
  }

  read(source: Source, at: number, preceding: Preceding): Token | Step {
    if (this.place === "inline") {
      const isPlain = isLetterAt(source.text, at) || isBlankAt(source.text, at);
      return (!isPlain && this.readInline(source, at, preceding)) || readPlain(source, at, SPECIAL);
    }
    if (this.place === "line start") return this.readLineStart(source, at);
    return this.place === "first" ? this.readFirst(source, at) : this.readVerbatim(source, at, this.blocks);
  }

  private step(found: Token, place: Markdown["place"], blocks = this.blocks, inlines = this.inlines): Step {
    return new Step(found, new Markdown(this.document, place, blocks, inlines));
  }

  private paragraph(source: Source, at: number): Paragraph {
    return this.document.paragraphAt(source, at, this.blocks);
  }

  private readLineStart(source: Source, at: number): Step {
    const line = readLine(source, at, this.blocks);
    const { kind, content, blocks, level } = line;
    if (kind === "code") return this.readVerbatim(source, content, blocks);
    if (kind === "verbatim")
      return this.step(token("marker", at, breakBeforeVerbatim(line)), "verbatim", blocks);
    if (kind === "blank") {
      const end = source.has(content) ? source.afterLineEnd(content) : content;
      return this.step(token("space", end, PARAGRAPH), "line start", blocks);
    }
    if (kind === "underline")
      return this.step(token("closing", source.lineEnd(content), section(level)), "inline", blocks);
    if (kind === "heading")
      return this.step(token("marker", content, section(level)), "inline", blocks, NO_INLINES);

    const place = source.text[content] === "<" || source.text[content] === "[" ? "first" : "inline";
    if (kind === "continuation")
      return this.step(token("leading", content, looksLikeItem(source, at, content) ? LINE : 0), place);
    const start = line.opensContainer ? token("marker", content, LINE) : token("leading", content, PARAGRAPH);
    return this.step(start, place, blocks, NO_INLINES);
  }

  private readVerbatim(source: Source, at: number, blocks: Blocks): Step {
    const end = source.lineEnd(at);
    if (end === source.text.length) return this.step(token("verbatim", end), "verbatim", blocks);
    return this.step(token("verbatim", source.afterLineEnd(end)), "line start", blocks);
  }

  private readFirst(source: Source, at: number): Step {
    if (source.text[at] === "[") {
      const footnote = source.startsWith("[^", at) ? citationEnd(source, at) : NOT_FOUND;
      if (footnote !== NOT_FOUND && source.char(footnote) === ":")
        return this.step(token("leading", footnote + 1, LINE), "inline");
      const end = definitionEnd(this.paragraph(source, at), at);
      if (end !== NOT_FOUND) return this.step(token("verbatim", end, LINE), "inline");
      const label = blockLabelEnd(source, at);
      if (label !== NOT_FOUND) return this.step(token("leading", label), "inline");
    }
    const found = source.text[at] === "<" && startsHtmlBlock(source, at) && readHtml(source, at, "break");
    if (!found) return this.step(token("trailing", at), "inline");
    if (found.role === "opening" || found.role === "closing")
      return this.step(found, "first", this.blocks, { ...this.inlines, isHtml: true });
    // Outside other HTML, a comment or a whole element is a block that ends with its line.
    const isWhole = !this.inlines.isHtml && (found.role === "verbatim" || found.breaks === 0);
    return this.step(found, "inline", isWhole ? { ...this.blocks, leaf: "none" } : this.blocks);
  }

  /** The markup at `at`, if there is any. */
  private readInline(source: Source, at: number, preceding: Preceding): Token | Step | undefined {
    switch (source.text[at]) {
      case "\n":
      case "\r":
        return this.readLineEnd(source, at);
      case "*":
      case "_":
      case "~":
        return this.readEmphasis(source, at);
      case "`": {
        const from = source.skipRunOf("`", at);
        const end = this.paragraph(source, at).codeSpanEnd(at, from);
        return end === NOT_FOUND ? token("text", from) : word(end);
      }
      case "<": {
        const end = autolinkEnd(source, at);
        if (end !== NOT_FOUND) return word(end);
        // In HTML, a line that looks like Markdown does not end a tag or an element.
        const isHtml = this.inlines.isHtml && !isQuoted(this.blocks);
        return readHtml(isHtml ? source : this.paragraph(source, at), at, preceding);
      }
      case "&":
        return readReference(source, at);
      case "$":
        return this.readFormula(source, at);
      case "\\":
        return (
          this.readCitation(source, at, preceding) ??
          this.readFormula(source, at) ??
          readEscape(source, at, preceding)
        );
      case "!":
        return this.readImage(source, at, preceding);
      case "[":
        return this.readCitation(source, at, preceding) ?? this.withBracket(token("text", at + 1), 1);
      case "]":
        return this.readLinkEnd(source, at);
      case "【":
        return this.readCitation(source, at, preceding);
      case "|":
        return this.readHeaderRow(source, at);
      default:
        return undefined;
    }
  }

  private readLineEnd(source: Source, at: number): Step {
    const isHard = at > 1 && source.text[at - 1] === " " && source.text[at - 2] === " ";
    const breaks = this.document.isWrapped && !isHard ? 0 : LINE;
    return this.step(token("space", source.afterLineEnd(at), breaks, " "), "line start");
  }

  /** Spaces tell whether a run opens or closes. Where there are none, as in Chinese, it closes what is open. */
  private readEmphasis(source: Source, at: number): Token | Step {
    const char = source.text[at];
    const end = source.skipRunOf(char, at);
    const before = at > 0 ? source.text[at - 1] : "";
    const after = source.char(end);
    const mayClose = isVisible(before);
    const mayOpen = isVisible(after);
    const isInName = char === "_" && ALPHANUMERIC.test(before) && ALPHANUMERIC.test(after);
    if (isInName || (char === "~" && end - at !== 2) || !(mayClose || mayOpen)) return token("text", end);

    const { emphasis } = this.inlines;
    const bits = Math.min(end - at, 3) << (2 * EMPHASIS.indexOf(char));
    const closes = mayClose && (!mayOpen || (emphasis & bits) > 0);
    const inlines = { ...this.inlines, emphasis: closes ? emphasis & ~bits : emphasis | bits };
    return this.step(token(closes ? "closing" : "opening", end), "inline", this.blocks, inlines);
  }

  private readFormula(source: Source, at: number): Token | undefined {
    const paragraph = this.paragraph(source, at);
    return readFormula(paragraph, this.blocks.leaf === "paragraph" ? source : paragraph, at, stopsFormula);
  }

  private readCitation(source: Source, at: number, preceding: Preceding): Token | undefined {
    const end = preceding === "break" ? NOT_FOUND : citationEnd(source, at);
    if (end === NOT_FOUND) return undefined;
    return token(
      "closing",
      source.char(end) === "(" ? Math.max(targetEnd(this.paragraph(source, at), end), end) : end,
    );
  }

  private readImage(source: Source, at: number, preceding: Preceding): Token | undefined {
    const end = source.char(at + 1) === "[" ? imageEnd(this.paragraph(source, at), at) : NOT_FOUND;
    // "Yes![1]" is an exclamation with a citation.
    if (end === NOT_FOUND || (preceding === "text" && source.text[end - 1] !== ")")) return undefined;
    return image(end, preceding);
  }

  /** A link's brackets are read, so that prose keeps a sentence together around them. Its target is not. */
  private readLinkEnd(source: Source, at: number): Step | undefined {
    if (this.inlines.brackets === 0) return undefined;
    const end = targetEnd(this.paragraph(source, at), at + 1);
    return this.withBracket(end === NOT_FOUND ? token("text", at + 1) : token("opaque", end, 0, "]"), -1);
  }

  private withBracket(found: Token, change: number): Step {
    const brackets = this.inlines.brackets + change;
    return this.step(found, "inline", this.blocks, { ...this.inlines, brackets });
  }

  /** The rest of the line, if the next line shows that it is the first row of a table. */
  private readHeaderRow(source: Source, at: number): Token | undefined {
    const end = source.search(LINE_END, at);
    if (end - at > HEADER_REACH || !source.has(end)) return undefined;
    return readLine(source, source.afterLineEnd(end), this.blocks).blocks.leaf === "table"
      ? word(end)
      : undefined;
  }
}

const isVisible = (char: string) => char !== "" && !isBlank(char) && !isLineEnd(char);

function breakBeforeVerbatim({ blocks: { leaf } }: Line): number {
  return leaf === "row" || leaf === "table" || leaf === "empty item" ? LINE : PARAGRAPH;
}

function readEscape(source: Source, at: number, preceding: Preceding): Token | undefined {
  if (preceding !== "break" && isLineEnd(source.char(at + 1))) return token("closing", at + 1, LINE);
  return isEscape(source, at) ? token("opaque", at + 2, 0, source.text[at + 1]) : undefined;
}

/**
 * Whether a reader sees an item where CommonMark goes on with the paragraph: after "•", too much indentation, or a
 * number other than 1. A number after a word or a comma is more likely the end of a wrapped sentence.
 */
function looksLikeItem(source: Source, lineStart: number, content: number): boolean {
  const { text } = source;
  if (text[content] === "•") return true;
  const markerLength = itemMarkerEnd(source, content) - content;
  if (markerLength <= 1) return markerLength === 1;
  const lineEnd = text.startsWith("\r\n", lineStart - 2) ? lineStart - 2 : lineStart - 1;
  return markerLength <= "99.".length && /[.:!?*_)]/.test(text[lineEnd - 1]);
}

/** `isWrapped` makes a soft line break a space. */
export const markdown = (isWrapped: boolean): Syntax =>
  new Markdown(new Document(isWrapped), "line start", NO_BLOCKS, NO_INLINES);
