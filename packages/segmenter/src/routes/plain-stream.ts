import { lastOf, shift } from "../engine/boundaries.ts";
import type { Engine } from "../engine/engine.ts";
import { StreamDriver } from "../engine/stream-driver.ts";
import { type BoundarySink, type TextStream, undecidedError } from "../engine/text-stream.ts";

/** The segments of a text without markup that arrives in chunks. */
export class PlainStream implements TextStream {
  private readonly limit: number;
  protected driver: StreamDriver;
  /** Where the driver's window starts in the whole text. */
  private index = 0;
  /** The start of the next segment, where it has left the window. A stage may join any number of pieces. */
  protected held = "";
  /** Where in the window the next segment starts; negative if some of it is held. */
  protected start = 0;

  constructor(engine: Engine, maxSegmentLength: number) {
    this.limit = maxSegmentLength;
    this.driver = new StreamDriver(engine, "");
  }

  push(chunk: string, sink: BoundarySink): void {
    this.read(chunk, false, sink);
  }

  /** What comes next is read as the start of a text. */
  flush(sink: BoundarySink): void {
    this.read("", true, sink);
    this.index += this.driver.text.length;
    this.driver = new StreamDriver(this.driver.engine, "");
    this.start = 0;
  }

  finish(sink: BoundarySink): void {
    this.flush(sink);
    this.index = 0;
  }

  private read(chunk: string, atEnd: boolean, sink: BoundarySink): void {
    const previous = this.driver;
    const from = previous.needed;
    const driver = previous.continued(from, chunk, atEnd);
    const index = this.index + from;
    let held = this.start < from ? this.held + previous.text.slice(Math.max(this.start, 0), from) : "";
    let start = 0;
    while (!driver.done) {
      const found = driver.advance();
      start = lastOf(found);
      if (found.count === 1) continue;
      if (held) shift(found, held.length);
      sink.take(held + driver.text, found, index - held.length);
      held = "";
    }
    if (driver.text.length - start > this.limit) throw undecidedError(index + start, this.limit);
    this.driver = driver;
    this.index = index;
    this.held = held;
    this.start = start;
  }
}

/** The stream that suits an engine. */
export function openStream(engine: Engine, maxSegmentLength: number): TextStream {
  return engine.markup?.stream(engine, maxSegmentLength) ?? new PlainStream(engine, maxSegmentLength);
}
