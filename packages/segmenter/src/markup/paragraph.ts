import { type Blocks, readLine } from "./markdown-lines.ts";
import { isLineEnd, NOT_FOUND, Scope, type Source } from "./source.ts";

const BACKTICK = /`/g;
const LINE_PREFIX = /[\n\r \t>]*/y;

/** The rest of a paragraph or heading of Markdown. Its end is sought only as far as something looks ahead. */
export class Paragraph extends Scope {
  /** The end of the last line that is known to belong to it. */
  end: number;
  private readonly source: Source;
  private readonly blocks: Blocks;
  private isComplete = false;
  /** By its length, the start of the last run of backticks, once a search has passed them all. */
  private lastBackticks: Map<number, number> | undefined;

  constructor(source: Source, at: number, blocks: Blocks) {
    super(source.text);
    this.source = source;
    this.blocks = blocks;
    this.end = source.lineEnd(at);
  }

  has(at: number): boolean {
    while (at >= this.end && !this.isComplete) this.addLine();
    return at < this.end;
  }

  search(pattern: RegExp, from: number): number {
    return this.source.search(pattern, from);
  }

  private addLine(): void {
    const { source, end } = this;
    const line = source.has(end) ? readLine(source, source.afterLineEnd(end), this.blocks) : undefined;
    if (line?.kind === "continuation") this.end = source.lineEnd(line.content);
    else this.isComplete = true;
  }

  /** Also skips the markers of the quotations that the next line is in. */
  override skipWhiteSpace(at: number): number {
    const end = this.skipBlanks(at);
    return isLineEnd(this.char(end)) ? this.skip(LINE_PREFIX, end) : end;
  }

  /** The end of the code span that the backticks from `at` to `from` open, or `NOT_FOUND`. */
  codeSpanEnd(at: number, from: number): number {
    const length = from - at;
    if (this.lastBackticks && (this.lastBackticks.get(length) ?? NOT_FOUND) < from) return NOT_FOUND;
    let passed: Map<number, number> | undefined;
    for (let start = this.find(BACKTICK, from); start !== NOT_FOUND; ) {
      const end = this.skipRunOf("`", start);
      if (end - start === length) return end;
      passed ??= new Map();
      passed.set(end - start, start);
      start = this.find(BACKTICK, end);
    }
    this.lastBackticks ??= passed;
    return NOT_FOUND;
  }
}
