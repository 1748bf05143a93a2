/** What a search gives if it fails. */
export const NOT_FOUND = -1;

const BLANKS = /[ \t]*/y;
const WHITE_SPACE = /[ \t\n\f\r]*/y;
export const LINE_END = /[\n\r]/g;

export const isBlank = (char: string): boolean => char === " " || char === "\t";
export const isLineEnd = (char: string): boolean => char === "\n" || char === "\r";

/** The part of a text that one piece of markup may cover. Whatever looks ahead reads through one of these. */
export abstract class Scope {
  readonly text: string;
  /** The last search for each pattern, so that a thousand openers without a closer cost one search. */
  protected readonly searches: Map<RegExp, { from: number; index: number }>;

  constructor(text: string, parent?: Scope) {
    this.text = text;
    this.searches = parent?.searches ?? new Map();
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
    return this.skip(BLANKS, at);
  }

  /** Skips the white space between the parts of a tag or a link, line endings included. */
  skipWhiteSpace(at: number): number {
    return this.skip(WHITE_SPACE, at);
  }

  /** The start of the line after the line ending at `at`. */
  afterLineEnd(at: number): number {
    return this.startsWith("\r\n", at) ? at + 2 : at + 1;
  }

  /** Where the global `pattern` next matches in the text at hand, whatever the scope; else the text's length. */
  search(pattern: RegExp, from: number): number {
    const last = this.searches.get(pattern);
    if (last && last.from <= from && from <= last.index) return last.index;
    pattern.lastIndex = from;
    const index = pattern.exec(this.text)?.index ?? this.text.length;
    this.searches.set(pattern, { from, index });
    return index;
  }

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

  constructor(text: string, atEnd: boolean) {
    super(text);
    this.atEnd = atEnd;
  }

  has(at: number): boolean {
    if (at < this.text.length) return true;
    if (!this.atEnd) this.isStarved = true;
    return false;
  }
}
