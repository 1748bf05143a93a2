import { isBlankAt, Source } from "./source.ts";
import { type Preceding, type Token, type TokenSink, token } from "./token.ts";

/** One kind of markup, at one place in a text. It never changes, so a step can be taken again. */
export interface Syntax {
  /** The token at `at`, and the syntax for what follows it, if that differs. */
  read(source: Source, at: number, preceding: Preceding): Token | Step;
}

export class Step {
  readonly token: Token;
  readonly next: Syntax;

  constructor(found: Token, next: Syntax) {
    this.token = found;
    this.next = next;
  }
}

/** Node's `readFile` keeps it, and it would hide a heading or a fence on the first line. */
const BYTE_ORDER_MARK = "\ufeff";

/** How many code units before a token a syntax may read. */
const LOOK_BEHIND = 4;

/**
 * A token that waits for more text is read again from its start. Past this length, that is put off until the
 * text has grown by `RETRY_GROWTH`, which keeps a stream linear however small its chunks are.
 */
const EAGER_LENGTH = 512;
const RETRY_GROWTH = 1.125;

/** The spaces at `at`, or else the text up to the next match of `special`, a global pattern of one code unit. */
export function readPlain({ text }: Source, at: number, special: RegExp): Token {
  let end = at + 1;
  if (isBlankAt(text, at)) {
    while (end < text.length && isBlankAt(text, end)) end++;
    return token("space", end);
  }
  special.lastIndex = end;
  return token("text", special.test(text) ? special.lastIndex - 1 : text.length);
}

/** Turns a text that arrives in chunks into tokens. Only where plain text is cut does the chunking show. */
export class Reader {
  private syntax: Syntax;
  private preceding: Preceding = "break";
  /** The text that has not been read, which starts at `at`, and where `text` starts in the whole text. */
  private text = "";
  private at = 0;
  private offset = 0;
  /** The length that `text` must reach before it is read again. */
  private retryLength = 0;

  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  get unreadLength(): number {
    return this.text.length - this.at;
  }

  copy(): Reader {
    return Object.assign(new Reader(this.syntax), this);
  }

  /** Gives `sink` the tokens that no later text can change. */
  push(chunk: string, atEnd: boolean, sink: TokenSink): void {
    this.text += chunk;
    if (!atEnd && this.text.length < this.retryLength) return;
    const { text, offset } = this;
    const source = new Source(text, atEnd);
    let { at } = this;
    while (at < text.length) {
      const isMark = offset + at === 0 && text[0] === BYTE_ORDER_MARK;
      const step = isMark ? token("space", 1) : this.syntax.read(source, at, this.preceding);
      if (source.isStarved) break;
      if (step instanceof Step) this.syntax = step.next;
      const found = step instanceof Step ? step.token : step;
      sink.take(found, text, at, offset);
      this.preceding = precedingAfter(found, text, this.preceding);
      at = found.end;
    }
    const dropped = Math.max(at - LOOK_BEHIND, 0);
    this.text = text.slice(dropped);
    this.at = at - dropped;
    this.offset += dropped;
    this.retryLength = this.text.length > EAGER_LENGTH ? this.text.length * RETRY_GROWTH : 0;
  }
}

function precedingAfter({ role, end, breaks }: Token, text: string, before: Preceding): Preceding {
  if (role === "text") return isBlankAt(text, end - 1) ? "space" : "text";
  if (role === "opaque") return "text";
  if (breaks > 0 || role === "verbatim") return "break";
  return role === "space" && before === "text" ? "space" : before;
}
