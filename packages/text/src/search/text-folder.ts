import { charCodeAt, codePointAt, cut, isLead } from "@segmentry/segmenter/text";
import type { CodePointTable } from "../folding-data.ts";
import type { SearchData } from "./data.ts";
import { FoldedText } from "./folded-text.ts";
import { ATTACHED, ENDS_PART } from "./kinds.ts";
import { KIND_SHIFT, SequenceFolder } from "./sequence-folder.ts";

/** Memory for a text up to this length is kept for the next call. */
const KEPT_CAPACITY = 16_384;

/** Folds whole texts, for one locale and one choice about accents. */
export class TextFolder {
  readonly #data: SearchData;
  readonly #sequences: SequenceFolder;
  /** The cell of each code unit that has been met and folds to one unit by itself; otherwise 0. */
  readonly #plainCells = new Int32Array(0x10000);
  #kept = new FoldedText(0);

  constructor(data: SearchData, localeVariants: CodePointTable, foldsAccents: boolean) {
    this.#data = data;
    this.#sequences = new SequenceFolder(data, localeVariants, foldsAccents);
  }

  /** The result is valid until the next call. */
  fold(text: string): FoldedText {
    const folded = this.#kept;
    folded.length = 0;
    folded.reserve(text.length);
    for (let at = 0; at < text.length; ) {
      const plainEnd = this.#addPlain(folded, text, at);
      at = plainEnd < text.length ? this.#addSequence(folded, text, plainEnd, plainEnd > at) : plainEnd;
    }
    folded.kinds[folded.length] = 0;
    folded.origins[folded.length] = text.length;
    if (folded.units.length > KEPT_CAPACITY) this.#kept = new FoldedText(0);
    return folded;
  }

  /** Adds the units from `start` on that need only a look in the table, and returns their end. */
  #addPlain(folded: FoldedText, text: string, start: number): number {
    const { units, kinds, origins } = folded;
    const cells = this.#plainCells;
    const end = text.length;
    let { length } = folded;
    let at = start;
    for (; at < end; at++) {
      const unit = charCodeAt(text, at);
      const cell = cells[unit] || this.#learn(unit);
      if (cell === 0) break;
      units[length] = cell;
      kinds[length] = cell >> KIND_SHIFT;
      origins[length++] = at;
    }
    folded.length = length;
    return at;
  }

  #learn(unit: number): number {
    if (isLead(unit) || this.#data.kindOf(unit) & ATTACHED) return 0;
    const cells = this.#sequences.fold(String.fromCharCode(unit));
    if (cells.length === 1) this.#plainCells[unit] = cells[0];
    return this.#plainCells[unit];
  }

  /** Adds the sequence that has the code point at `at`, and returns its end. */
  #addSequence(folded: FoldedText, text: string, at: number, followsPlain: boolean): number {
    const kind = this.#data.kindOf(codePointAt(text, at));
    // The plain unit before turns out to be this sequence's first.
    const start = followsPlain && kind & ATTACHED ? at - 1 : at;
    folded.length -= at - start;
    if (kind & ENDS_PART && folded.length > 0) folded.kinds[folded.length - 1] |= ENDS_PART;

    const end = this.#sequences.endOf(text, at);
    const cells = this.#sequences.fold(cut(text, start, end));
    folded.reserve(folded.length + cells.length + text.length - end);
    for (const cell of cells) {
      folded.units[folded.length] = cell;
      folded.kinds[folded.length] = cell >> KIND_SHIFT;
      folded.origins[folded.length++] = start;
    }
    return end;
  }
}
