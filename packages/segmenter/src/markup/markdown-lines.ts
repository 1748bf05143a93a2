// The block structure of CommonMark 0.31, and GitHub's tables, a line at a time. A line is told by as few of its
// characters as will do, so that a stream need not wait for its end.
import { isBlank, isLetterAt, isLineEnd, type Scope } from "./source.ts";

/** The blocks that are open after a line. */
export interface Blocks {
  /** From the outermost: `QUOTE`, or the columns by which a list item indents its content. */
  readonly containers: readonly number[];
  /** The innermost block, if the next line may belong to it. A "row" is a table's only once a delimiter row follows. */
  readonly leaf: "none" | "paragraph" | "fence" | "indented code" | "row" | "table" | "empty item";
  /** The run that opened the fence. */
  readonly fence: string;
}

export const NO_BLOCKS: Blocks = { containers: [], leaf: "none", fence: "" };

export interface Line {
  readonly kind:
    | "blank"
    | "paragraph"
    /** A further line of a paragraph. */
    | "continuation"
    | "heading"
    /** The line that makes a heading of the paragraph above it. */
    | "underline"
    /** The first line of a block without prose: code, a thematic break, a row, an empty item. */
    | "verbatim"
    /** A further line of code. */
    | "code";
  /** Where its content starts, after the indentation and the markers. */
  readonly content: number;
  /** Whether it starts a list item or a quotation. */
  readonly opensContainer: boolean;
  /** A heading's, from 1 to 6; else 0. */
  readonly level: number;
  readonly blocks: Blocks;
}

const QUOTE = 0;
const TAB_STOP = 4;
const CODE_INDENT = 4;
const MAX_HEADING_LEVEL = 6;
const MIN_RUN = 3;
/** Deeper markers are text. Every line is matched against every container, so without a limit time is quadratic. */
const MAX_DEPTH = 64;

const ITEM_NUMBER = /\d{0,9}/y;
const INFO_STRING = /[^`\n\r]*/y;
const DELIMITER_CELLS = /[-:| \t]*/y;

const endsLine = (char: string) => char === "" || isLineEnd(char);
const endsMarker = (char: string) => endsLine(char) || isBlank(char);

export const isQuoted = ({ containers }: Blocks): boolean => containers.includes(QUOTE);

/** Whether the line has only blanks from `at` on. */
export const isBlankFrom = (scope: Scope, at: number): boolean => endsLine(scope.char(scope.skipBlanks(at)));

/** The end of the list marker at `at`, or `at` if there is none. */
export function itemMarkerEnd(scope: Scope, at: number): number {
  const char = scope.char(at);
  let end = at;
  if (char === "-" || char === "*" || char === "+") end++;
  else if (char >= "0" && char <= "9") {
    const digitsEnd = scope.skip(ITEM_NUMBER, at);
    if (scope.char(digitsEnd) === "." || scope.char(digitsEnd) === ")") end = digitsEnd + 1;
  }
  return end > at && endsMarker(scope.char(end)) ? end : at;
}

/** Whether the line from `at` is like "--- | :-:". */
export function isDelimiterRow(scope: Scope, at: number): boolean {
  const end = scope.skip(DELIMITER_CELLS, at);
  const cells = scope.text.slice(at, end);
  return endsLine(scope.char(end)) && cells.includes("|") && cells.includes("-");
}

/** Reads the start of one line, against the blocks that are open before it. */
class LineReader {
  private readonly scope: Scope;
  private readonly before: Blocks;
  /** The first character that is neither a blank nor a marker that has been read, and its column. */
  private at: number;
  private char = "";
  private column = 0;
  /** The column at which the innermost container's content starts. It may be in the middle of a tab. */
  private margin = 0;
  private containers: readonly number[];
  private opensContainer = false;

  constructor(scope: Scope, start: number, before: Blocks) {
    this.scope = scope;
    this.before = before;
    this.containers = before.containers;
    this.at = start;
    this.advance(start);
  }

  read(): Line {
    this.matchContainers();
    if (this.isIn("fence"))
      return this.line("code", this.closesFence() ? "none" : "fence", this.before.fence);
    for (;;) {
      if (this.char && this.indent < CODE_INDENT && isLetterAt(this.scope.text, this.at))
        return this.readText();
      const line = this.readLeaf();
      if (line) return line;
      if (this.containers.length === MAX_DEPTH || !this.openContainer()) return this.readText();
    }
  }

  private get indent(): number {
    return this.column - this.margin;
  }

  /** Whether the line is in all the containers of the line before, and no others, and that line left `leaf` open. */
  private isIn(leaf: Blocks["leaf"]): boolean {
    return this.before.leaf === leaf && this.containers === this.before.containers;
  }

  /** Whether plain text would continue a paragraph. It does so even without the containers' markers. */
  private get followsParagraph(): boolean {
    return this.before.leaf === "paragraph" && !this.opensContainer;
  }

  /** Moves to `to`, and past the blanks there. */
  private advance(to: number): void {
    this.column += to - this.at;
    for (this.at = to; ; this.at++) {
      this.char = this.scope.char(this.at);
      if (!isBlank(this.char)) return;
      this.column += this.char === "\t" ? TAB_STOP - (this.column % TAB_STOP) : 1;
    }
  }

  private takeQuoteMarker(): boolean {
    if (this.char !== ">" || this.indent >= CODE_INDENT) return false;
    const markerEnd = this.column + 1;
    this.advance(this.at + 1);
    this.margin = Math.min(markerEnd + 1, this.column);
    return true;
  }

  private matchContainers(): void {
    const { containers, leaf } = this.before;
    for (let depth = 0; depth < containers.length; depth++) {
      const width = containers[depth];
      let matches: boolean;
      if (width === QUOTE) matches = this.takeQuoteMarker();
      else if (endsLine(this.char)) matches = leaf !== "empty item" || depth < containers.length - 1;
      else matches = this.indent >= width;
      if (!matches) {
        this.containers = containers.slice(0, depth);
        return;
      }
      this.margin += width;
    }
  }

  private openContainer(): boolean {
    const width = this.takeQuoteMarker() ? QUOTE : this.takeItemMarker();
    if (width === undefined) return false;
    this.containers = [...this.containers, width];
    this.opensContainer = true;
    return true;
  }

  /** Gives the item's width. */
  private takeItemMarker(): number | undefined {
    const { scope, at, margin } = this;
    const end = itemMarkerEnd(scope, at);
    if (end === at) return undefined;
    if (this.isIn("paragraph")) {
      const startsList = end === at + 1 || Number(scope.text.slice(at, end - 1)) === 1;
      if (!startsList || isBlankFrom(scope, end)) return undefined;
    }
    const markerEnd = this.column + end - at;
    this.advance(end);
    // Five spaces after the marker start indented code.
    this.margin = endsLine(this.char) || this.column - markerEnd > CODE_INDENT ? markerEnd + 1 : this.column;
    return this.margin - margin;
  }

  private closesFence(): boolean {
    const { scope, at } = this;
    const { fence } = this.before;
    if (this.indent >= CODE_INDENT || this.char !== fence[0]) return false;
    const end = scope.skipRunOf(this.char, at);
    return end - at >= fence.length && isBlankFrom(scope, end);
  }

  /** The line, if what is left of it is a block that comes before list items in CommonMark's order. */
  private readLeaf(): Line | undefined {
    const { char } = this;
    if (endsLine(char)) {
      if (!this.opensContainer)
        return this.line("blank", this.isIn("indented code") ? "indented code" : "none");
      return this.line(
        "verbatim",
        this.containers[this.containers.length - 1] === QUOTE ? "none" : "empty item",
      );
    }
    if (this.indent >= CODE_INDENT) {
      if (this.followsParagraph) return this.readText();
      return this.line(this.isIn("indented code") ? "code" : "verbatim", "indented code");
    }
    if (char === "#") return this.readHeading();
    if (char === "`" || char === "~") return this.readFence();
    if (char === "-" || char === "=" || char === "*" || char === "_") return this.readRule();
    return undefined;
  }

  private readHeading(): Line | undefined {
    const end = this.scope.skipRunOf("#", this.at);
    const level = end - this.at;
    if (level > MAX_HEADING_LEVEL || !endsMarker(this.scope.char(end))) return undefined;
    this.advance(end);
    return this.line(endsLine(this.char) ? "verbatim" : "heading", "none", "", level);
  }

  private readFence(): Line | undefined {
    const { scope, at, char } = this;
    const end = scope.skipRunOf(char, at);
    if (end - at < MIN_RUN || (char === "`" && scope.char(scope.skip(INFO_STRING, end)) === "`"))
      return undefined;
    return this.line("verbatim", "fence", scope.text.slice(at, end));
  }

  /** A heading's underline, or a thematic break. */
  private readRule(): Line | undefined {
    const { scope, char } = this;
    if (
      (char === "=" || char === "-") &&
      this.isIn("paragraph") &&
      isBlankFrom(scope, scope.skipRunOf(char, this.at))
    )
      return this.line("underline", "none", "", char === "=" ? 1 : 2);
    let count = 0;
    let { at } = this;
    for (; scope.char(at) === char || isBlank(scope.char(at)); at++) if (scope.text[at] === char) count++;
    return char !== "=" && count >= MIN_RUN && endsLine(scope.char(at))
      ? this.line("verbatim", "none")
      : undefined;
  }

  /** A row of a table, or a line of a paragraph. */
  private readText(): Line {
    const { char } = this;
    const mayDelimit =
      (char === "|" || char === "-" || char === ":") && (this.isIn("paragraph") || this.isIn("row"));
    if (this.isIn("table") || (mayDelimit && isDelimiterRow(this.scope, this.at)))
      return this.line("verbatim", "table");
    // A row that starts with a bar is known without waiting for the line below it.
    if (char === "|") return this.line("verbatim", "row");
    if (!this.followsParagraph) return this.line("paragraph", "paragraph");
    this.containers = this.before.containers;
    return this.line("continuation", "paragraph");
  }

  private line(kind: Line["kind"], leaf: Blocks["leaf"], fence = "", level = 0): Line {
    const { containers, opensContainer } = this;
    return { kind, content: this.at, opensContainer, level, blocks: { containers, leaf, fence } };
  }
}

/** The line that starts at `start`, when `before` are open. */
export const readLine = (scope: Scope, start: number, before: Blocks): Line =>
  new LineReader(scope, start, before).read();
