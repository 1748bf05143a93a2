import type { Columns } from "../columns.ts";
import type { StyledText } from "../escapes.ts";
import { Styles } from "../styles.ts";

/** The offsets in `row` of its first word that has columns, and of the spaces at its end. */
function visiblePart(columns: Columns, row: string): [from: number, to: number] {
  let to = row.length;
  while (row[to - 1] === " ") to--;
  let from = 0;
  for (let space = row.indexOf(" "); space >= 0 && space < to; space = row.indexOf(" ", from)) {
    if (columns.reach(row, from, space, 0) < space) break;
    from = space + 1;
  }
  return [from, to];
}

/** Joins the rows of one paragraph. Styles are closed at the end of a row and opened again on the next. */
export class RowPrinter {
  output = "";
  readonly #text: StyledText;
  readonly #trimBy: Columns | undefined;
  readonly #styles = new Styles();
  /** How much of the plain text, and how many of the escape codes, have been printed. */
  #offset = 0;
  #codes = 0;

  /** Given `trimBy`, which tells what shows, it drops the spaces at both ends of each row. */
  constructor(text: StyledText, trimBy: Columns | undefined) {
    this.#text = text;
    this.#trimBy = trimBy;
  }

  /** Prints a row's text, up to `end`. */
  addText(end: number): void {
    const columns = this.#trimBy;
    const start = this.#offset;
    if (columns) {
      const [from, to] = visiblePart(columns, this.#text.plain.slice(start, end));
      this.#copy(start + from, false);
      this.#copy(start + to, true);
    }
    this.#copy(end, !columns);
  }

  /** Prints the escape codes that come next, before any more text. */
  addCodes(): void {
    const { escapes } = this.#text;
    for (; escapes[this.#codes]?.index === this.#offset; this.#codes++) {
      const { code } = escapes[this.#codes];
      this.#styles.apply(code);
      this.output += code;
    }
  }

  /** Starts the next row, without opening the styles that its first codes end. */
  breakRow(): void {
    const open = this.#styles.codes();
    const finished = `${this.output}${this.#styles.closing()}\n`;
    this.output = "";
    this.addCodes();
    const stillOpen = this.#styles.codes();
    this.output = finished + open.filter((code) => stillOpen.includes(code)).join("") + this.output;
  }

  #copy(end: number, keepsSpaces: boolean): void {
    const { plain, escapes } = this.#text;
    while (this.#offset < end) {
      this.addCodes();
      const next = Math.min(escapes[this.#codes]?.index ?? end, end);
      const piece = plain.slice(this.#offset, next);
      this.output += keepsSpaces ? piece : piece.replaceAll(" ", "");
      this.#offset = next;
    }
  }
}
