import type { RuleTable } from "../rules/decode.ts";
import { BREAK, BREAK_PENDING, SET_PENDING, TAG } from "../rules/layout.ts";
import { type Boundaries, shift } from "./boundaries.ts";
import { Driver } from "./driver.ts";
import { scanString } from "./scan.ts";
import { moved, shifted } from "./stage-chain.ts";

/** The cell of a break that follows the state at `row` whatever comes next, as after a line feed; else 0. */
function forcedBreak({ cells, width }: RuleTable, row: number): number {
  const mask = BREAK | TAG | BREAK_PENDING | SET_PENDING;
  const actions = cells[row + width - 1] & ~SET_PENDING & mask;
  for (let at = row; at < row + width - 1; at++) if ((cells[at] & mask) !== actions) return 0;
  return actions & BREAK && !(actions & BREAK_PENDING) ? actions : 0;
}

/** A stage that is this far ahead of the last one gets a text of its own. */
const MIN_LEAD = 256;

/** A driver whose window moves along a text that arrives in chunks. */
export class StreamDriver extends Driver {
  /** The end of `text`, for the scan to read. Reading a string that has been added to would copy all of it. */
  private tail = "";
  /** The same for the stages, while a later one waits for the end of a piece that an earlier one keeps joining. */
  shortTexts: (string | undefined)[] | undefined = undefined;

  /** The first position that the rules or a stage may still need. */
  get needed(): number {
    return this.engine.chain?.firstNeeded(this, this.last) ?? this.last;
  }

  /** A driver that goes on from this one, which stays as it is, without the text before `from` and with `chunk`. */
  continued(from: number, chunk: string, atEnd: boolean): StreamDriver {
    const { text, tail, scanned, backlogs } = this;
    const kept = from > 0 ? text.slice(from) : text;
    const next = new StreamDriver(this.engine, kept + chunk, this.atStart && from === 0, atEnd);
    // Only a lead surrogate can be left unread.
    next.tail = scanned < text.length ? tail.slice(-1) + chunk : chunk;
    next.scanned = scanned - from;
    next.row = this.row;
    next.last = this.last - from;
    next.pending = Math.max(this.pending - from, 0);
    next.runsEnd = Math.max(this.runsEnd - from, 0);
    next.backlogs =
      from > 0 && backlogs.length > 0
        ? backlogs.map((backlog) => backlog && shifted(backlog, -from))
        : backlogs;
    next.shortTexts = backlogs.length > 0 ? this.shortTextsWith(from, chunk) : undefined;
    return next;
  }

  /** A driver that goes on from this one in `text`, which lacks a part that it has scanned. */
  abridged(text: string, move: (position: number) => number): StreamDriver {
    return Object.assign(new StreamDriver(this.engine, text), this, {
      text,
      shortTexts: undefined,
      scanned: move(this.scanned),
      last: move(this.last),
      pending: move(this.pending),
      runsEnd: move(this.runsEnd),
      backlogs: this.backlogs.map((backlog) => backlog && moved(backlog, move)),
    });
  }

  private shortTextsWith(from: number, chunk: string): (string | undefined)[] | undefined {
    const { chain } = this.engine;
    let texts: (string | undefined)[] | undefined;
    for (let index = 0; chain && index < chain.length - 1; index++) {
      const needed = chain.firstNeeded(this, this.last, index);
      if (needed - from < MIN_LEAD) break;
      const text = this.shortTexts?.[index] ?? this.text;
      const unneeded = needed - (this.text.length - text.length);
      texts ??= [];
      texts[index] = (unneeded > 0 ? text.slice(unneeded) : text) + chunk;
    }
    return texts;
  }

  /** Reports a break that no next code point can prevent at once, and not again when that arrives. */
  protected override scan(to: number, isLast: boolean): Boundaries {
    const found = this.scanTail(to, isLast);
    const { ends, tags } = found;
    if (found.count > 1 && ends[1] === ends[0]) {
      ends.copyWithin(1, 2, found.count);
      tags.copyWithin(1, 2, found.count--);
    }
    const forced = this.scanned > this.last && forcedBreak(this.engine.table, this.row);
    if (forced) {
      this.last = this.scanned;
      ends[found.count] = this.scanned;
      tags[found.count++] = forced;
    }
    return found;
  }

  /** The scan counts from the start of what it reads: adding an offset in its loop would cost it a tenth. */
  private scanTail(to: number, isLast: boolean): Boundaries {
    const offset = this.text.length - this.tail.length;
    this.moveScan(-offset);
    const found = scanString(this.engine.table, this, this.tail, to - offset, isLast);
    this.moveScan(offset);
    shift(found, offset);
    return found;
  }

  private moveScan(distance: number): void {
    this.scanned += distance;
    this.last += distance;
    this.pending += distance;
    this.runsEnd += distance;
  }
}
