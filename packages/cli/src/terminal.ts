import { once } from "node:events";

/** Shows control characters as escapes, so that a user's text cannot drive the terminal or break a JSON line. */
export function escapeControls(text: string): string {
  return text.replace(
    /(?![\t\n]|\r\n)[\p{Cc}\u2028\u2029]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const COLOUR_CODE = /(\x1b\[[\d;:]*m)/;

export const isColourCode = (code: string): boolean => COLOUR_CODE.exec(code)?.[0] === code;

function escapeAllButColours(text: string): string {
  return text
    .split(COLOUR_CODE)
    .map((piece, at) => (at % 2 ? piece : escapeControls(piece)))
    .join("");
}

/** Waits while the reader is behind, so that output never piles up in memory. */
async function write(output: string | Buffer, forTerminal: (text: string) => string): Promise<void> {
  const { stdout } = process;
  if (output.length > 0 && !stdout.write(stdout.isTTY ? forTerminal(`${output}`) : output))
    await once(stdout, "drain");
}

/** Prints text, or whole characters in UTF-8. */
export const print = (output: string | Buffer): Promise<void> => write(output, escapeControls);

/** The same, but a terminal shows the text's colours. */
export const printInColour = (output: string | Buffer): Promise<void> => write(output, escapeAllButColours);

/** Writes a line to standard error, apart from the results. */
export function note(line: string): void {
  process.stderr.write(`${escapeControls(line)}\n`);
}

export const warn = (message: string): void => note(`segmentry: warning: ${message}`);

/** Reports a failure, and makes it the exit code. */
export function fail(message: string): void {
  note(`segmentry: ${message}`);
  process.exitCode = 1;
}
