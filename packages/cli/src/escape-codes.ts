// What the commands do with the terminal codes in their input.
import { EscapeReader } from "@segmentry/text/escape-reader";
import type { StyledText } from "@segmentry/text/escapes";
import { escapeControls, isColourCode } from "./terminal.ts";

async function* separated(chunks: AsyncIterable<string>): AsyncGenerator<StyledText> {
  const reader = new EscapeReader();
  for await (const chunk of chunks) yield reader.push(chunk);
  yield reader.end();
}

/** The text without its terminal codes, which would make "32mgreen" a word. */
export async function* withoutEscapeCodes(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const { plain } of separated(chunks)) yield plain;
}

/** Codes that ordinary tools write, and without which their text reads the same. */
const NEEDLESS_CODE = new RegExp(
  [
    "(?:\x1b\\[|\x9b)\\d*K", // Erase in line, which grep and gcc put after each colour.
    "\x1b\\[[01]?G", // Go to the first column, and hide or show the cursor, as progress bars do.
    "\x1b\\[\\?25[hl]",
    "\x1b\\[(?:\\?12(?:;25)?[hl]|34[hl]|\\?\\d+c|\\d* q)", // The cursor's look, which `tput cnorm` also sets.
    "\x1b\\[\\?2026[hl]", // Around a frame that is to be drawn at once.
    "\x1b\\(B", // Back to ASCII, which is part of `tput sgr0`.
    "(?:\x1b\\]|\x9d)(?:8|133|633);.*", // Hyperlinks, whose text stays, and the marks of a shell's prompt.
  ]
    .map((code) => `^${code}$`)
    .join("|"),
  "s",
);

/** `tput sgr0` ends with this "shift in" on the Linux console and in screen. */
const SHIFT_IN = "\x0f";

/** The line ends stay for the wrapper, which turns them into line feeds. */
const escapeWithinLines = (plain: string): string =>
  plain.replaceAll(SHIFT_IN, "").replace(/[^\n\v\f\r\x85\u2028\u2029]+/g, escapeControls);

function showCode(code: string): string {
  if (isColourCode(code)) return code;
  return NEEDLESS_CODE.test(code) ? "" : escapeControls(code);
}

/**
 * The text as a terminal is to show it: colours stay, needless codes go, and other controls are spelt out. That
 * comes before wrapping, so that what is spelt out counts in a line's width.
 */
export async function* asShownOnTerminal(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const { plain, escapes } of separated(chunks)) {
    let shown = "";
    let at = 0;
    for (const { code, index } of escapes) {
      shown += escapeWithinLines(plain.slice(at, index)) + showCode(code);
      at = index;
    }
    yield shown + escapeWithinLines(plain.slice(at));
  }
}
