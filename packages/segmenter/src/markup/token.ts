/** What a stretch of marked-up text is to the sentences. */
export type Role =
  /** Text that is read as it stands. It does not start with a space. */
  | "text"
  /** White space. */
  | "space"
  /** Markup that is read as its `standIn`, and inside which nothing ends: a code span, a character reference. */
  | "opaque"
  /** Markup that is not read, and goes with what follows unless it is closed first: `<b>`. */
  | "opening"
  /** Markup that is not read, and stays with what came before: `</b>`. */
  | "closing"
  /** Markup that is not read, has no partner, and goes with what follows. */
  | "leading"
  /** The same, but it stays with what came before. */
  | "trailing"
  /** What starts a line of Markdown that starts a segment: `- `, `## `. It may be empty. */
  | "marker"
  /** All or part of a block that is one segment: code, a row of a table. */
  | "verbatim";

// How strongly a break separates the text on its two sides.
export const LINE = 1;
export const PARAGRAPH = 2;
/** The break before a heading of `level`, from 1 to 6. */
export const section = (level: number): number => PARAGRAPH + 7 - level;

/** A stretch of marked-up text. It starts where the token before it ends. */
export interface Token {
  readonly role: Role;
  readonly end: number;
  /**
   * Above 0 if a sentence must end between the text before this token and the next text. A closing token has a
   * section's break only if it is an underline, which makes a heading of the text before it.
   */
  readonly breaks: number;
  /** What the sentence rules read in its place. */
  readonly standIn: string | undefined;
}

export function token(role: Role, end: number, breaks = 0, standIn?: string): Token {
  return { role, end, breaks, standIn };
}

/** An ordinary capitalized word: it may start a sentence, and is no abbreviation before a full stop. */
export const WORD = "Something";

/** Markup that is read as one word. */
export const word = (end: number): Token => token("opaque", end, 0, WORD);

/** What the last token that showed was: the start of a block or line, white space, or text. */
export type Preceding = "break" | "space" | "text";

/** Markup without a partner, such as a comment. It stays with text that it touches, and otherwise goes ahead. */
export const lone = (end: number, preceding: Preceding, breaks = 0): Token =>
  token(preceding === "text" && breaks === 0 ? "trailing" : "leading", end, breaks);

/** An image is a word, unless it touches the text before it, as an emoji after a full stop does. */
export const image = (end: number, preceding: Preceding): Token =>
  preceding === "text" ? token("trailing", end) : word(end);

/** Takes the tokens of a text in order. */
export interface TokenSink {
  /** `token` starts at `from` in `text`, which starts at `offset` in the whole text. */
  take(token: Token, text: string, from: number, offset: number): void;
}
