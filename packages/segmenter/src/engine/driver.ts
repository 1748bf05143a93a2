import { classOf } from "../rules/class-trie.ts";
import type { RuleTable } from "../rules/decode.ts";
import { ROW_SHIFT } from "../rules/layout.ts";
import { codePointAt } from "../text.ts";
import { type Boundaries, type BoundarySource, UNKNOWN } from "./boundaries.ts";
import type { Engine } from "./engine.ts";
import { type ScanState, scanString } from "./scan.ts";
import { BLOCK_SIZE } from "./scratch.ts";
import type { Backlog, StageState } from "./stage-chain.ts";

const NO_BACKLOGS: readonly Backlog[] = [];

/**
 * Takes a window of text through the rules and the stages, a block at a time, and gives the boundaries that no
 * text outside the window can change. All positions count from the window's start.
 */
export class Driver implements BoundarySource, ScanState, StageState {
  readonly engine: Engine;
  readonly text: string;
  readonly atStart: boolean;
  readonly atEnd: boolean;
  done = false;
  scanned = 0;
  row = 0;
  last = 0;
  pending = UNKNOWN;
  runsEnd = 0;
  backlogs: StageState["backlogs"] = NO_BACKLOGS;

  constructor(engine: Engine, text: string, atStart = true, atEnd = true) {
    this.engine = engine;
    this.text = text;
    this.atStart = atStart;
    this.atEnd = atEnd;
  }

  advance(size: number = BLOCK_SIZE): Boundaries {
    const { chain } = this.engine;
    const to = Math.min(this.scanned + size, this.text.length);
    this.done = to === this.text.length;
    const isLast = this.done && this.atEnd;
    const found = this.scan(to, isLast);
    return chain ? chain.run(this, found, isLast) : found;
  }

  protected scan(to: number, isLast: boolean): Boundaries {
    return scanString(this.engine.table, this, this.text, to, isLast);
  }

  /**
   * For a window that is not `atStart`: moves past the first pair of code points after which every state agrees,
   * so that what came before cannot matter. Returns whether there is one.
   */
  synchronize(): boolean {
    const { text } = this;
    const { table } = this.engine;
    this.last = UNKNOWN;
    this.runsEnd = UNKNOWN;
    // The pair must include neither the first unit nor the last, which may be halves of code points.
    for (let at = 0, previous = 0; at < text.length - 1; ) {
      const codePoint = codePointAt(text, at);
      const current = classOf(table, codePoint);
      at += codePoint > 0xffff ? 2 : 1;
      this.row = at > 4 ? commonRow(table, previous, current) : UNKNOWN;
      this.scanned = at;
      if (this.row !== UNKNOWN) return true;
      previous = current;
    }
    return false;
  }
}

/** The boundaries of a whole text. */
export function boundariesIn(engine: Engine, text: string): BoundarySource {
  return engine.markup?.boundaries(engine, text) ?? new Driver(engine, text);
}

/** The row that two classes lead to from every state, if they lead to one. */
function commonRow({ cells, width }: RuleTable, first: number, second: number): number {
  let common = UNKNOWN;
  for (let row = 0; row < cells.length; row += width) {
    const after = cells[(cells[row + first] >> ROW_SHIFT) + second] >> ROW_SHIFT;
    if (row > 0 && after !== common) return UNKNOWN;
    common = after;
  }
  return common;
}
