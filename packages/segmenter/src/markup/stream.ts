import { boundariesOf } from "../engine/boundaries.ts";
import { type BoundarySink, type TextStream, undecidedError } from "../engine/text-stream.ts";
import type { MarkupScan } from "./scan.ts";

/** A flush reads the undecided text to its end. Once it has given this much of that, it gives the rest as one segment. */
const MAX_FLUSHED = 1024;

/** The segments of a marked-up text that arrives in chunks. */
export class MarkupStream implements TextStream {
  private readonly startScan: () => MarkupScan;
  private readonly limit: number;
  protected scan: MarkupScan;
  /** The text that has not been given, and where it starts. */
  protected held = "";
  protected index = 0;
  /** Whether the last segment was cut short there. */
  private isFlushed = false;

  constructor(startScan: () => MarkupScan, limit: number) {
    this.startScan = startScan;
    this.limit = limit;
    this.scan = startScan();
  }

  push(chunk: string, sink: BoundarySink): void {
    const end = this.index + this.held.length + chunk.length;
    const scan = end - this.index > this.limit ? this.scan.copy() : this.scan;
    const found = scan.push(chunk, false);
    const undecided = Math.max(scan.last, this.index);
    if (end - undecided > this.limit) throw undecidedError(undecided, this.limit);
    this.scan = scan;
    this.held += chunk;
    this.give(found, sink);
  }

  /** Asks a copy of the scan, so that the text goes on inside the same code block, list or tag. */
  flush(sink: BoundarySink): void {
    const isFarBehind = this.index - this.scan.last > MAX_FLUSHED;
    this.give(isFarBehind ? [this.index + this.held.length] : this.scan.copy().push("", true), sink, true);
  }

  finish(sink: BoundarySink): void {
    this.give(this.scan.push("", true), sink, true);
    this.scan = this.startScan();
    this.index = 0;
    this.isFlushed = false;
  }

  /** `isAll` says that the last of `found` ends the text at hand. */
  protected give(found: number[], sink: BoundarySink, isAll = false): void {
    const { held, index } = this;
    const ends = found.filter((end) => end > index).map((end) => end - index);
    // The white space that a flushed sentence lacked goes with the next one.
    if (this.isFlushed && ends.length > (isAll ? 1 : 0) && !held.slice(0, ends[0]).trim()) ends.shift();
    if (ends.length === 0) return;
    const last = ends[ends.length - 1];
    sink.take(held, boundariesOf(0, ends), index);
    this.held = held.slice(last);
    this.index += last;
    this.isFlushed = isAll;
  }
}
