import { charCodeAt } from "../text.ts";

/** What a search gives if it fails. */
export const NOT_FOUND = -1;

const WHITE_SPACE = /[ \t\n\f\r]*/y;
export const LINE_END = /[\n\r]/g;

export const isBlank = (char: string): boolean => char === " " || char === "\t";
export const isLineEnd = (char: string): boolean => char === "\n" || char === "\r";

const SPACE = 0x20;
const TAB = 0x09;

export function isBlankAt(text: string, at: number): boolean {
  const unit = charCodeAt(text, at);
  return unit === SPACE || unit === TAB;
}

/** Tells most prose from markup by its code unit, which is quicker than comparing strings. */
export function isLetterAt(text: string, at: number): boolean {
  const unit = charCodeAt(text, at) | SPACE;
  return unit >= 0x61 && unit <= 0x7a;
}

/** The part of a text that one piece of markup may cover. Whatever looks ahead reads through one of these. */
export abstract class Scope {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Whether the scope reaches the code unit at `at`. */
  abstract has(at: number): boolean;

  /** The code unit at `at`, or "" past the end of the scope. */
  char(at: number): string {
    return this.has(at) ? this.text[at] : "";
  }

  startsWith(prefix: string, at: number): boolean {
    for (let index = 0; index < prefix.length; index++)
      if (this.char(at + index) !== prefix[index]) return false;
    return true;
  }

  /** The end of the run that starts at `at`. `run` is sticky, and matches every prefix of what it matches. */
  skip(run: RegExp, at: number): number {
    run.lastIndex = at;
    const end = run.test(this.text) ? run.lastIndex : at;
    // The run may go on in text that has not arrived.
    this.has(end);
    return end;
  }

  skipRunOf(char: string, at: number): number {
    while (this.char(at) === char) at++;
    return at;
  }

  skipBlanks(at: number): number {
    while (isBlank(this.char(at))) at++;
    return at;
  }

  /** Skips the white space between the parts of a tag or a link, line endings included. */
  skipWhiteSpace(at: number): number {
    return this.char(at) > " " ? at : this.skip(WHITE_SPACE, at);
  }

  /** The start of the line after the line ending at `at`. */
  afterLineEnd(at: number): number {
    return this.text[at] === "\r" && this.char(at + 1) === "\n" ? at + 2 : at + 1;
  }

  /** Where the global `pattern` next matches in the text at hand, whatever the scope; else the text's length. */
  abstract search(pattern: RegExp, from: number): number;

  /** Where the global `pattern` next matches in the scope, or `NOT_FOUND`. */
  find(pattern: RegExp, from: number): number {
    const index = this.search(pattern, from);
    return this.has(index) ? index : NOT_FOUND;
  }
}

/** The text at hand: the widest scope. */
export class Source extends Scope {
  /** Whether something was asked for that has not arrived yet, which makes the answer void. */
  isStarved = false;
  private readonly atEnd: boolean;
  /** The last search for each pattern, so that a thousand openers without a closer cost one search. */
  private searches: Map<RegExp, { from: number; index: number }> | undefined;
  private hasReturns: boolean | undefined;

  constructor(text: string, atEnd: boolean) {
    super(text);
    this.atEnd = atEnd;
  }

  has(at: number): boolean {
    if (at < this.text.length) return true;
    if (!this.atEnd) this.isStarved = true;
    return false;
  }

  search(pattern: RegExp, from: number): number {
    this.searches ??= new Map();
    const last = this.searches.get(pattern);
    if (last && last.from <= from && from <= last.index) return last.index;
    pattern.lastIndex = from;
    const index = pattern.exec(this.text)?.index ?? this.text.length;
    this.searches.set(pattern, { from, index });
    return index;
  }

  /** As `search` for a line ending, but several times as fast. Nothing is kept, so ask once for each line. */
  lineEnd(from: number): number {
    this.hasReturns ??= this.text.includes("\r");
    const index = this.hasReturns ? this.search(LINE_END, from) : this.text.indexOf("\n", from);
    return index < 0 ? this.text.length : index;
  }
}
