// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape codes are made of them

/** An escape code, and where it stands in the text without codes. */
export interface Escape {
  code: string;
  index: number;
}

/** A text taken apart into what shows and its escape codes. */
export interface StyledText {
  plain: string;
  escapes: Escape[];
}

// The codes of ECMA-48, each up to the byte or terminator that ends it. A control string stops at the next
// introducer, as in a terminal, so unterminated ones are not read again and again.

/** Section 5.4: a control sequence, such as a colour. */
export const CSI = "(?:\x1b\\[|\x9b)[0-?]*[ -/]*";
/**
 * Section 5.6: an operating system command, such as a hyperlink. After an 8-bit introducer, only what the standard
 * allows in a command string: UTF-8 that was read as Latin-1 is full of these introducers, and must stay text.
 */
export const OSC = "(?:\x1b\\][^\x07\x18\x1a\x1b\x80-\x9f]*|\x9d[\b-\r -~]*)";
/** Likewise DCS, SOS, PM, APC and screen's window title, which BEL does not end. */
export const CONTROL_STRING = "(?:\x1b[PX^_k][^\x18\x1a\x1b\x80-\x9f]*|[\x90\x98\x9e\x9f][\b-\r -~]*)";
/** After `ESC ]`: the Linux console's palette commands, which need no terminator. */
export const PALETTE = "(?:P[\\da-fA-F]{7}|R)";

const ESCAPE = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [
    `${CSI}[@-~]`,
    `\x1b\\]${PALETTE}(?:\x1b\\\\|[\x07\x9c])?`,
    `${OSC}(?:\x1b\\\\|[\x07\x9c])`,
    `${CONTROL_STRING}(?:\x1b\\\\|\x9c)`,
    "\x1b[ -/]+[0-~]",
    // Only the two-byte codes that terminals act on, so that a stray ESC takes fewer letters with it.
    "\x1b[\\d<=>A-PR-TZcf-oq-uy|}~]",
  ].join("|"),
  "y",
);

const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/;

/** A longer code is text. Without a limit, a stream would hold all that follows an unterminated one. */
export const MAX_CODE_LENGTH = 1 << 25;

/** Whether `text` has the start or the end of an escape code. */
export function touchesEscape(text: string): boolean {
  return /[\x07\x1b\x90\x98\x9b-\x9f]/.test(text);
}

/** The code that starts at `start`, or "". */
export function codeAt(text: string, start: number): string {
  ESCAPE.lastIndex = start;
  if (!ESCAPE.test(text)) return "";
  const end = ESCAPE.lastIndex;
  return end - start > MAX_CODE_LENGTH ? codeAt(text.slice(start, start + 2), 0) : text.slice(start, end);
}

/** Takes the codes out of `text`. Stops after `limit` code units of plain text. */
export function separateEscapes(text: string, limit = Infinity): StyledText {
  const escapes: Escape[] = [];
  let plain = "";
  for (let at = 0; ; ) {
    const rest = text.slice(at, at + limit - plain.length);
    const length = rest.search(INTRODUCER);
    if (length < 0) return { plain: plain + rest, escapes };
    plain += rest.slice(0, length);
    at += length;
    const code = codeAt(text, at);
    if (code) escapes.push({ code, index: plain.length });
    else plain += text[at];
    at += code.length || 1;
  }
}

/** The plain text from `from` to `to`, with `escapes` put back. One that lies outside goes to the nearer end. */
export function joinEscapes(plain: string, from: number, to: number, escapes: Escape[]): string {
  let joined = "";
  let at = from;
  for (const { code, index } of escapes) {
    const place = Math.min(Math.max(index, at), to);
    joined += plain.slice(at, place) + code;
    at = place;
  }
  return joined + plain.slice(at, to);
}
