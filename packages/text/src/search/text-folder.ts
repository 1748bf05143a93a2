import { charCodeAt, codePointAt, cut, isLead } from "@segmentry/segmenter/text";
import type { CodePointTable } from "../folding-data.ts";
import type { SearchData } from "./data.ts";
import { FoldedText } from "./folded-text.ts";
import { ATTACHED, EMOJI, ENDS_PART } from "./kinds.ts";
import { KIND_SHIFT, SequenceFolder, UNIT_MASK } from "./sequence-folder.ts";

/** Memory for a text up to this length is kept for the next call. */
const KEPT_CAPACITY = 16_384;

/** In a plain cell, the sign bit says that the unit is attached. It is that of `ENDS_PART`, which no cell has. */
const ATTACHED_CELL = 1 << 31;

// What is known of a code unit.
const UNMET = 0;
const MET = 1;
/** A mark that folds to nothing and composes with nothing, as most vowel marks of Arabic and Hebrew. */
const VANISHES = 2;

/**
 * Folds whole texts, for one locale and one choice about accents. Most code units are plain: they fold to one unit,
 * which a table remembers. The rest go to the `SequenceFolder`.
 */
export class TextFolder {
  readonly #data: SearchData;
  readonly #sequences: SequenceFolder;
  /** By code unit; 0 if it is not plain, or has not been met. */
  readonly #plainCells = new Int32Array(0x10000);
  readonly #states = new Uint8Array(0x10000);
  #kept = new FoldedText();

  constructor(data: SearchData, localeVariants: CodePointTable, foldsAccents: boolean) {
    this.#data = data;
    this.#sequences = new SequenceFolder(data, localeVariants, foldsAccents);
  }

  /** The result is valid until the next call. */
  fold(text: string): FoldedText {
    const folded = this.#kept;
    folded.length = 0;
    folded.reserve(text.length);
    for (let at = 0, plainStart = 0; ; ) {
      at = this.#addPlain(folded, text, at, plainStart);
      if (at === text.length) break;
      const unit = charCodeAt(text, at);
      const state = this.#states[unit];
      if (state === UNMET) this.#learn(unit);
      else if (state === VANISHES && this.#startsPlainly(text, at + 1)) plainStart = ++at;
      else at = plainStart = this.#addSequence(folded, text, at, plainStart);
    }
    folded.kinds[folded.length] = 0;
    folded.origins[folded.length] = text.length;
    if (folded.kinds.length > KEPT_CAPACITY) this.#kept = new FoldedText();
    return folded;
  }

  /** Adds the plain units from `start` on, and returns their end. */
  #addPlain(folded: FoldedText, text: string, start: number, plainStart: number): number {
    const { units, kinds, origins } = folded;
    const cells = this.#plainCells;
    const end = text.length;
    let { length } = folded;
    let at = start;
    for (let before = at > plainStart ? cells[charCodeAt(text, at - 1)] : 0; at < end; at++) {
      const cell = cells[charCodeAt(text, at)];
      // Two attached marks in a row may have to change places.
      if (cell === 0 || cell & before & ATTACHED_CELL) break;
      units[length] = cell & UNIT_MASK;
      kinds[length] = (cell & ~ATTACHED_CELL) >> KIND_SHIFT;
      origins[length++] = at;
      before = cell;
    }
    folded.length = length;
    return at;
  }

  #learn(unit: number): void {
    const { kindOf, combiningClasses, compositions, replacements } = this.#data;
    const kind = kindOf(unit);
    const attached = kind & ATTACHED;
    // Such as the Thai tones and the viramas, which are too common for the slow way.
    const onlyMoves = combiningClasses.has(unit) && !compositions.has(unit) && !replacements.has(unit);
    const cells = this.#sequences.fold(String.fromCharCode(unit));
    // An emoji drops the marks after it, so it has to be folded with them.
    const isPlain = cells.length === 1 && !isLead(unit) && !(kind & EMOJI) && (!attached || onlyMoves);
    if (isPlain) this.#plainCells[unit] = cells[0] | (attached && ATTACHED_CELL);
    this.#states[unit] = onlyMoves && cells.length === 0 ? VANISHES : MET;
  }

  /** Whether the unit at `at` is known to be plain, and is not attached. */
  #startsPlainly(text: string, at: number): boolean {
    return at < text.length && this.#plainCells[charCodeAt(text, at)] > 0;
  }

  /** Adds the sequence that has the code point at `at`, and returns its end. The units from `plainStart` were plain. */
  #addSequence(folded: FoldedText, text: string, at: number, plainStart: number): number {
    const { kindOf } = this.#data;
    let start = at;
    while (start > plainStart && kindOf(codePointAt(text, start)) & ATTACHED) start--;
    folded.length -= at - start;
    if (kindOf(codePointAt(text, start)) & ENDS_PART && folded.length > 0)
      folded.kinds[folded.length - 1] |= ENDS_PART;

    const end = this.#sequences.endOf(text, at);
    const cells = this.#sequences.fold(cut(text, start, end));
    folded.reserve(folded.length + cells.length + text.length - end);
    for (const cell of cells) {
      folded.units[folded.length] = cell & UNIT_MASK;
      folded.kinds[folded.length] = cell >> KIND_SHIFT;
      folded.origins[folded.length++] = start;
    }
    return end;
  }
}
