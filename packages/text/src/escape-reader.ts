import {
  CONTROL_STRING,
  CSI,
  MAX_CODE_LENGTH,
  OSC,
  PALETTE,
  type StyledText,
  separateEscapes,
} from "./escapes.ts";

/** The start of a code, at the end of a text: what it is depends on the text to come. */
const UNFINISHED = /* @__PURE__ */ new RegExp(
  `(?:${CSI}|(?!\x1b\\]${PALETTE}[^\x1b])(?:${OSC}|${CONTROL_STRING})\x1b?|\x1b[ -/]*)$`,
);

/** What may follow an unfinished code depends only on this many of its first code units, and on its last. */
const STEM_LENGTH = 11;

function stemOf(code: string): string {
  return code.length > STEM_LENGTH ? code.slice(0, STEM_LENGTH) + code.slice(-1) : code;
}

/** `separateEscapes` for text that comes in chunks. It gives the same, in linear time, wherever they end. */
export class EscapeReader {
  /** An unfinished code. */
  #held = "";
  /** Stands in for it, so that a long one is not read again for every chunk. */
  #stem = "";

  /** The text and the whole codes that `chunk` settles. The codes' indexes are in this piece's plain text. */
  push(chunk: string): StyledText {
    const text = this.#held + chunk;
    const continued = this.#stem + chunk;
    if (text.length <= MAX_CODE_LENGTH && continued.search(UNFINISHED) === 0) {
      this.#held = text;
      this.#stem = stemOf(continued);
      return { plain: "", escapes: [] };
    }
    const tail = text.slice(-MAX_CODE_LENGTH);
    this.#held = UNFINISHED.exec(tail)?.[0] ?? "";
    this.#stem = stemOf(this.#held);
    return separateEscapes(text.slice(0, text.length - this.#held.length));
  }

  /** The rest. The next `push` starts a new text. */
  end(): StyledText {
    const held = this.#held;
    this.#held = this.#stem = "";
    return separateEscapes(held);
  }
}
