import { append, symbolOf } from "../models/alphabet.ts";
import { CURRENT } from "../models/memory.ts";
import type { Model } from "../models/run.ts";
import { classOf } from "../rules/class-trie.ts";
import type { RuleTable } from "../rules/decode.ts";
import { ATTACHED_ROLE, LINKING_ROLE, SCRIPT_ROLE } from "../rules/layout.ts";
import { charCodeAt, codePointAt } from "../text.ts";

export function roleAt(table: RuleTable, text: string, at: number): number {
  return table.roles[classOf(table, codePointAt(text, at))];
}

/** Whether a code point with `role` belongs to a run of `script`: as a letter, or attached to one. */
export function continuesRun(role: number, script: number): boolean {
  return (role & SCRIPT_ROLE) === script || (role & (ATTACHED_ROLE | SCRIPT_ROLE)) === ATTACHED_ROLE;
}

// A code unit's description: these flags, the traits of its symbol that `COMBINING_TRAITS` has, then from
// `COMBINES_WITH_SHIFT` those that it combines with, and from `SYMBOL_SHIFT` the symbol. It is never 0.
const STARTS_CLUSTER = 1;
const LETTER_BIT = 1;
const LINKS_BIT = 2;
/** A mark that the model does not know, such as a variation selector. */
const INVISIBLE = 8;
const ENDS_RUN = 16;
const COMBINING_TRAITS = 0xe0;
const COMBINES_WITH_SHIFT = 8;
const SYMBOL_SHIFT = 16;

/** Turns the runs of one script, as one table of rules sees them, into one model's symbols. */
export class RunReader {
  readonly model: Model;
  private readonly table: RuleTable;
  readonly script: number;
  /** The symbol of an attached mark that may start a word, or 0. */
  private readonly ownWord: number;
  /** For the range of the alphabet, as they are met. One read stands for five, of the rules and the alphabet. */
  private readonly descriptions: Int32Array;

  constructor(table: RuleTable, script: number, model: Model, findsWords: boolean) {
    this.model = model;
    this.table = table;
    this.script = script;
    this.ownWord = (findsWords && model.ownWord) || 0;
    this.descriptions = new Int32Array(model.alphabet.symbols.length);
  }

  /** Fills the current run from the text at `from`, and returns its length. Its `starts[length]` is where it ends. */
  read(text: string, from: number, limit: number): number {
    const { descriptions } = this;
    const { alphabet } = this.model;
    const firstUnit = alphabet.firstUnit | 0;
    const { symbols, starts } = CURRENT.run;
    let length = 0;
    let at = from | 0;
    for (let linked = 0, combinesWith = 0; at < limit; at = (at + 1) | 0) {
      const index = (charCodeAt(text, at) - firstUnit) & 0xffff;
      let unit = index < descriptions.length ? descriptions[index] : 0;
      if (unit === 0) unit = this.describe(text, at, index) | 0;
      if (unit & ENDS_RUN) break;
      // By masks, because letters and marks alternate at random. A link holds until the next letter.
      starts[length] = at & -(unit & STARTS_CLUSTER & ~linked);
      linked = ((unit >> LINKS_BIT) | (linked & ~(unit >> LETTER_BIT))) & 1;
      if (unit & INVISIBLE) continue;
      if (unit & combinesWith) {
        length = append(alphabet, symbols, length, unit >>> SYMBOL_SHIFT) | 0;
        combinesWith = alphabet.combinesWith[symbols[length - 1]];
      } else {
        symbols[length] = unit >>> SYMBOL_SHIFT;
        length = (length + 1) | 0;
        combinesWith = (unit >> COMBINES_WITH_SHIFT) & COMBINING_TRAITS;
      }
    }
    starts[0] = from;
    starts[length] = at;
    return length;
  }

  private describe(text: string, at: number, index: number): number {
    const { alphabet } = this.model;
    const unit = charCodeAt(text, at);
    const isTrail = at > 0 && codePointAt(text, at - 1) > 0xffff;
    const codePoint = codePointAt(text, isTrail ? at - 1 : at);
    const role = this.table.roles[classOf(this.table, codePoint)];
    const symbol = symbolOf(alphabet, unit);
    const isLetter = !isTrail && (role & SCRIPT_ROLE) > 0;
    const isSeen = isLetter || (symbol > 0 && (codePoint <= 0xffff || (role & SCRIPT_ROLE) > 0));
    const standsAlone = !(role & ATTACHED_ROLE) || (symbol > 0 && symbol === this.ownWord);
    const description =
      (continuesRun(role, this.script) ? 0 : ENDS_RUN) |
      (isSeen ? 0 : INVISIBLE) |
      (isLetter ? (1 << LETTER_BIT) | (standsAlone ? STARTS_CLUSTER : 0) : 0) |
      (role & LINKING_ROLE ? 1 << LINKS_BIT : 0) |
      (alphabet.traits[symbol] & COMBINING_TRAITS) |
      (alphabet.combinesWith[symbol] << COMBINES_WITH_SHIFT) |
      (symbol << SYMBOL_SHIFT);
    // What half of a surrogate pair is depends on the other half.
    if ((unit & 0xf800) !== 0xd800 && index < this.descriptions.length)
      this.descriptions[index] = description;
    return description;
  }
}

const readers = /* @__PURE__ */ new WeakMap<Model, WeakMap<RuleTable, RunReader>>();

/** Shared by the segmenters that have the same rules and model, so that another one is cheap to make. */
export function readerFor(table: RuleTable, script: number, model: Model, findsWords: boolean): RunReader {
  const byTable = readers.get(model) ?? new WeakMap<RuleTable, RunReader>();
  const known = byTable.get(table);
  const reader = known?.script === script ? known : new RunReader(table, script, model, findsWords);
  readers.set(model, byTable.set(table, reader));
  return reader;
}
