import { type Escape, joinEscapes, separateEscapes } from "./escapes.ts";
import type { Line } from "./line-filler.ts";
import type { ShownText } from "./shown-text.ts";
import { Styles } from "./styles.ts";
import type { WrapSettings } from "./wrap-options.ts";

/** Of the codes between two lines, one that opens a style goes with the text that it is for. */
function belongsTo({ next, ending }: Line, sequence: Escape): boolean {
  if (ending === "last" || sequence.index < next) return true;
  return ending !== "hard" && sequence.index === next && !new Styles([sequence]).opening();
}

function withoutTrailingSpaces(indent: string): string {
  const { plain, escapes } = separateEscapes(indent);
  return joinEscapes(plain, 0, plain.trimEnd().length, escapes);
}

/** Turns the lines of one text, in order, into strings that each open and close their own styles. */
export class LinePrinter {
  /** How many escape codes the last call of `print` used. */
  usedEscapes = 0;
  readonly #settings: WrapSettings;
  readonly #styles = new Styles();
  #isFirstLine = true;

  constructor(settings: WrapSettings) {
    this.#settings = settings;
  }

  /** A later call goes on in the styles that this one leaves open. */
  print(text: ShownText, lines: Line[]): string[] {
    this.usedEscapes = 0;
    return lines.map((line) => this.#indentOf(text, line) + this.#contentOf(text, line));
  }

  #indentOf({ shown }: ShownText, { start, end }: Line): string {
    const { firstIndent, hangingIndent, trim } = this.#settings;
    const indent = (this.#isFirstLine ? firstIndent : hangingIndent).text;
    this.#isFirstLine = false;
    // What follows a final line break is no line to indent.
    if (start === shown.length) return "";
    return indent && trim && start === end ? withoutTrailingSpaces(indent) : indent;
  }

  #contentOf({ shown, escapes }: ShownText, line: Line): string {
    const { start, end, prefix, suffix } = line;
    const styles = this.#styles;
    const opening = styles.opening();
    if (escapes.length === 0 && !opening) return prefix + shown.slice(start, end) + suffix;
    const first = this.usedEscapes;
    while (this.usedEscapes < escapes.length && belongsTo(line, escapes[this.usedEscapes]))
      this.usedEscapes++;
    const own = escapes.slice(first, this.usedEscapes);
    for (const { code } of own) styles.apply(code);
    // A hyphen has the style of the letter before it.
    const inside = own.filter(({ index }) => index < end);
    const after = joinEscapes("", 0, 0, own.slice(inside.length));
    const closing = line.ending === "last" ? "" : styles.closing();
    return opening + prefix + joinEscapes(shown, start, end, inside) + suffix + after + closing;
  }
}
