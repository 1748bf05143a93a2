import { EscapeReader } from "./escape-reader.ts";
import type { Escape, StyledText } from "./escapes.ts";
import type { Line } from "./line-filler.ts";
import { LinePrinter } from "./line-printer.ts";
import { ShownText } from "./shown-text.ts";
import { BEGINNING, layOut, type Typesetter } from "./wrap.ts";

/** A paragraph of up to this many code units is held until it ends. */
const MAX_HELD = 1 << 16;

/**
 * Of a longer one, the lines that reach into its last code units are held, because more text may change them. As many
 * code units of the lines that are out are kept, because the segmenter reads what comes before a break too.
 */
const CONTEXT = 4096;

function shifted(escapes: Escape[], distance: number): Escape[] {
  return escapes.map(({ code, index }) => ({ code, index: index + distance }));
}

/** `wrap` for one text that comes in chunks, which may end anywhere. */
export class LineWrapper {
  readonly #typesetter: Typesetter;
  readonly #reader = new EscapeReader();
  readonly #printer: LinePrinter;
  /** The text and the codes that are not out yet. Before `#position`, the text is only context. */
  #held: StyledText = { plain: "", escapes: [] };
  #position = BEGINNING;
  #maxHeld = MAX_HELD;

  constructor(typesetter: Typesetter) {
    this.#typesetter = typesetter;
    this.#printer = new LinePrinter(typesetter.settings);
  }

  /** The lines that `chunk` completes. */
  push(chunk: string): string[] {
    const piece = this.#reader.push(chunk);
    const lineEnd = piece.plain.lastIndexOf("\n") + 1;
    const paragraphsEnd = this.#held.plain.length + lineEnd;
    this.#hold(piece);
    const lines = lineEnd > 0 ? this.#takeParagraphs(paragraphsEnd) : [];
    return this.#held.plain.length > this.#maxHeld ? lines.concat(this.#takeSettledLines()) : lines;
  }

  /** The remaining lines. After a hard break, the last is empty but for escape codes, as from `wrap`. */
  end(): string[] {
    this.#hold(this.#reader.end());
    return this.#printer.print(...this.#layOut(this.#held));
  }

  #hold({ plain, escapes }: StyledText): void {
    const held = this.#held;
    for (const sequence of shifted(escapes, held.plain.length)) held.escapes.push(sequence);
    held.plain += plain;
  }

  #layOut(styled: StyledText): [ShownText, Line[]] {
    const { metrics, settings } = this.#typesetter;
    const text = new ShownText(styled, metrics);
    return [text, layOut(text, settings, this.#position)];
  }

  #takeParagraphs(end: number): string[] {
    const { plain, escapes } = this.#held;
    const [text, lines] = this.#layOut({
      plain: plain.slice(0, end),
      escapes: escapes.filter(({ index }) => index < end),
    });
    const printed = this.#printer.print(text, lines.slice(0, -1));
    this.#dropBefore(end);
    this.#position = { start: 0, prefix: "", isFirstLine: false };
    this.#maxHeld = MAX_HELD;
    return printed;
  }

  #takeSettledLines(): string[] {
    const [text, lines] = this.#layOut(this.#held);
    const count = this.#countSettled(text, lines);
    const printed = this.#printer.print(text, lines.slice(0, count));
    if (count > 0) {
      const { start, prefix } = lines[count];
      const context = lines[lines.findIndex((line) => line.start > start - CONTEXT) - 1]?.start ?? 0;
      this.#dropBefore(context && text.softHyphens.unshift(context));
      this.#position = { start: start - context, prefix, isFirstLine: false };
    }
    // Doubling keeps a line that never ends from being laid out again for every chunk.
    this.#maxHeld = Math.max(MAX_HELD, 2 * this.#held.plain.length);
    return printed;
  }

  #countSettled(text: ShownText, lines: Line[]): number {
    const unsettled = text.trimSpaces(0, text.shown.length) - CONTEXT;
    // A line is settled once the next one is: that shows that its first word was whole.
    let count = Math.max(lines.findIndex(({ next }) => next > unsettled) - 1, 0);
    // Balanced lines depend on all of their paragraph.
    if (this.#typesetter.settings.balance) while (count > 0 && lines[count - 1].ending !== "hard") count--;
    return count;
  }

  /** Also drops the codes that were just printed. */
  #dropBefore(offset: number): void {
    const { plain, escapes } = this.#held;
    this.#held = {
      plain: plain.slice(offset),
      escapes: shifted(escapes.slice(this.#printer.usedEscapes), -offset),
    };
  }
}
