import type { TextWindow } from "../engine/stage.ts";
import { classOf } from "../rules/class-trie.ts";
import type { RuleTable } from "../rules/decode.ts";
import { LINKING_ROLE } from "../rules/layout.ts";
import { charCodeAt, codePointAt, isLead } from "../text.ts";
import { KIND_SHIFT, OUTSIDE, PARAGRAPH, QUERY, SOFT_LINE_END, SPACE } from "./kinds.ts";

/** How many code units on each side of a possible end can affect it. */
export const REACH = 200;

/**
 * Thrown by a read of text that a stream has not received yet. The stage catches it, and asks again when there is
 * more, so no rule has to think of streams. It is no `Error`, because a stack trace would cost more than the rules.
 */
export const NOT_ARRIVED = Symbol("not arrived");

const isSurrogate = (unit: number) => (unit & 0xf800) === 0xd800;

/** The kind of every character, from the roles in a table of sentence rules. */
export class CharacterKinds {
  private readonly table: RuleTable;
  /** The table's own, kept here to save a step in the commonest read. */
  private readonly classes: RuleTable["classes"];
  private readonly byClass: Int32Array;

  constructor(table: RuleTable) {
    this.table = table;
    this.classes = table.classes;
    this.byClass = Int32Array.from(table.roles, (role) => 1 << (role >> KIND_SHIFT));
  }

  /** For a code unit that is no surrogate. */
  ofUnit(unit: number): number {
    return this.byClass[this.classes[unit]];
  }

  /** Whether the code unit joins the letters on its sides into one syllable, as a virama does. */
  links(unit: number): boolean {
    return (this.table.roles[classOf(this.table, unit)] & LINKING_ROLE) !== 0;
  }

  of(codePoint: number): number {
    return this.byClass[classOf(this.table, codePoint)];
  }
}

/** The text within reach of one position, as kinds of character. It never changes. */
export class Surroundings {
  readonly text: string;
  readonly kinds: CharacterKinds;
  private readonly from: number;
  private readonly to: number;
  /** Whether the window, and not the reach or the text, ends at `to`. */
  private readonly isCutShort: boolean;
  /** Whether the text ends at `to`. */
  private readonly isWhole: boolean;

  constructor(kinds: CharacterKinds, { text, atEnd }: TextWindow, centre: number) {
    const known = !atEnd && isLead(charCodeAt(text, text.length - 1)) ? text.length - 1 : text.length;
    this.text = text;
    this.kinds = kinds;
    this.from = Math.max(centre - REACH, 0);
    this.to = Math.min(centre + REACH, known);
    this.isCutShort = !atEnd && centre + REACH > known;
    this.isWhole = atEnd && centre + REACH > known;
  }

  /** The kind of the code unit at `at`. Both halves of a surrogate pair have the kind of its code point. */
  kind(at: number): number {
    // The common case, small enough for V8 to inline.
    if (at >= this.from && at < this.to) {
      const unit = charCodeAt(this.text, at);
      const kind = isSurrogate(unit) ? SOFT_LINE_END : this.kinds.ofUnit(unit);
      if (kind !== SOFT_LINE_END) return kind;
    }
    return this.rareKind(at);
  }

  private rareKind(at: number): number {
    const kind = this.storedKind(at);
    if (kind !== SOFT_LINE_END) return kind;
    let before = at - (at > 0 && this.text.startsWith("\r\n", at - 1) ? 2 : 1);
    while (this.storedKind(before) === SPACE) before--;
    return this.storedKind(before) & (SOFT_LINE_END | OUTSIDE) ? PARAGRAPH : SPACE;
  }

  private storedKind(at: number): number {
    if (at >= this.to && this.isCutShort) throw NOT_ARRIVED;
    if (at < this.from || at >= this.to) return OUTSIDE;
    const isTrail = at > 0 && codePointAt(this.text, at - 1) > 0xffff;
    return this.kinds.of(codePointAt(this.text, isTrail ? at - 1 : at));
  }

  /** Whether the code unit at `at` is of one of `kinds`. */
  is(at: number, kinds: number): boolean {
    return (this.kind(at) & kinds) !== 0;
  }

  /** A semicolon has the kind of a question mark, which it is in Greek. */
  isSemicolon(at: number): boolean {
    return this.is(at, QUERY) && this.text[at] === ";";
  }

  isEndOfText(at: number): boolean {
    return this.isWhole && at === this.to;
  }

  /** Whether `at` is past the reach, where a search must stop although the text may go on. */
  isBeforeReach(at: number): boolean {
    return at >= 0 && at < this.from;
  }

  /** Whether what comes before `at` and any spaces there is of one of `kinds`. */
  follows(at: number, kinds: number): boolean {
    return this.is(this.back(at, SPACE) - 1, kinds);
  }

  /** The start of the run of `kinds` that ends at `at`. */
  back(at: number, kinds: number): number {
    let start = at;
    while (this.kind(start - 1) & kinds) start--;
    return start;
  }

  /** The end of the run of `kinds` that starts at `at`. */
  forward(at: number, kinds: number): number {
    let end = at;
    while (this.kind(end) & kinds) end++;
    return end;
  }

  /** The union of the kinds from `from` up to `to`. */
  kindsIn(from: number, to: number): number {
    let kinds = 0;
    for (let at = from; at < to; at++) kinds |= this.kind(at);
    return kinds;
  }
}
