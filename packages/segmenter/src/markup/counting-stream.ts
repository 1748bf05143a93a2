import { type BoundarySink, summaryOf } from "../engine/text-stream.ts";
import type { MarkupScan } from "./scan.ts";
import { MarkupStream } from "./stream.ts";

/** Markup that is still unclosed after this many code units may be read as broken. */
const MAX_OPEN = 1 << 21;

/** As `CountingStream`, for a marked-up text. */
export class CountingMarkupStream extends MarkupStream {
  constructor(startScan: () => MarkupScan) {
    super(startScan, Infinity);
  }

  override push(chunk: string, sink: BoundarySink): void {
    super.push(chunk, sink);
    if (this.held.length <= 2 * MAX_OPEN) return;
    this.give(this.scan.settle(MAX_OPEN), sink);
    const forgotten = this.held.length - MAX_OPEN;
    if (forgotten <= 0) return;
    const summary = summaryOf(this.held.slice(0, forgotten));
    this.held = summary + this.held.slice(forgotten);
    this.index += forgotten - summary.length;
  }
}
