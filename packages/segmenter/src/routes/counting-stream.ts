import { BoundaryList } from "../engine/boundaries.ts";
import type { Engine } from "../engine/engine.ts";
import { StreamDriver } from "../engine/stream-driver.ts";
import { type BoundarySink, summaryOf } from "../engine/text-stream.ts";
import { isLead } from "../text.ts";
import { PlainStream } from "./plain-stream.ts";

/** How long the undecided text may grow before most of it is forgotten. */
const MAX_KEPT = 1 << 19;
/** How much stays on each side of a place that is still needed, besides what the stages look behind. */
const MARGIN = 1024;

/**
 * A stream in bounded memory, for a sink that only counts. A very long segment comes without its middle, so offsets
 * mean nothing, but it keeps its tag, and is blank only if it was.
 */
export class CountingStream extends PlainStream {
  constructor(engine: Engine) {
    super(engine, Infinity);
  }

  override push(chunk: string, sink: BoundarySink): void {
    super.push(chunk, sink);
    if (this.held.length > MAX_KEPT) this.held = summaryOf(this.held);
    const { driver } = this;
    if (driver.text.length - driver.needed <= MAX_KEPT) return;
    if (driver.engine.chain && driver.runsEnd > driver.last) this.settleRun(sink);
    this.forgetMiddles();
  }

  /** A model gets a run only once it ends. So this ends the text, and starts again from a word near that end. */
  private settleRun(sink: BoundarySink): void {
    const { driver, held, start } = this;
    const settled = new BoundaryList(new Int32Array(1), new Uint8Array(1), 0);
    const text = held + driver.text.slice(Math.max(start, 0));
    const offset = text.length - driver.text.length;
    for (const ended = driver.continued(0, "", true); !ended.done; ) {
      const { ends, tags, count } = ended.advance();
      for (let at = 1; at < count && ends[at] < driver.text.length - MARGIN; at++)
        settled.add(ends[at] + offset, tags[at]);
    }
    if (settled.count === 1) return;
    sink.take(text, settled, 0);
    this.driver = new StreamDriver(driver.engine, "");
    this.held = "";
    this.start = 0;
    super.push(text.slice(settled.ends[settled.count - 1]), sink);
  }

  /** Shortens each long stretch of the window between two places that the rules or a stage still refer to. */
  private forgetMiddles(): void {
    const { driver } = this;
    const margin = MARGIN + (driver.engine.chain?.lookBehind ?? 0);
    const places = [0, driver.last, driver.pending, driver.text.length];
    for (const backlog of driver.backlogs)
      if (backlog)
        places.push(backlog.start, Math.max(backlog.last, 0), ...backlog.waiting.map(({ end }) => end));
    // From the last, so that the places before stay where they are.
    places.sort((a, b) => b - a);
    for (let at = 1; at < places.length; at++)
      if (places[at - 1] - places[at] > 3 * margin) this.forget(places[at] + margin, places[at - 1] - margin);
  }

  private forget(wantedFrom: number, wantedTo: number): void {
    const { driver } = this;
    const { text } = driver;
    const [from, to] = [wantedFrom, wantedTo].map((at) => (isLead(text.charCodeAt(at - 1)) ? at + 1 : at));
    const summary = summaryOf(text.slice(from, to));
    const moved = (at: number) => (at < to ? Math.min(at, from) : at - (to - from) + summary.length);
    this.start = moved(this.start);
    this.driver = driver.abridged(text.slice(0, from) + summary + text.slice(to), moved);
  }
}
