import { lastAtMost } from "../bisect.ts";
import { type Boundaries, type BoundarySource, boundariesOf } from "../engine/boundaries.ts";
import type { Engine, Markup, TextSource } from "../engine/engine.ts";
import { BLOCK_SIZE } from "../engine/scratch.ts";
import type { TextStream } from "../engine/text-stream.ts";
import { html } from "./html.ts";
import { markdown } from "./markdown.ts";
import type { Syntax } from "./reader.ts";
import { MarkupScan } from "./scan.ts";
import { MarkupStream } from "./stream.ts";

export const MARKUPS = ["none", "markdown", "html"] as const;

/** What a text may be written in, besides plain text. */
export type MarkupName = (typeof MARKUPS)[number];

/** Feeds a whole text to a scan, a block at a time. */
class BlockFeeder implements BoundarySource {
  done = false;
  private readonly scan: MarkupScan;
  private readonly source: TextSource;
  private fed = 0;

  constructor(scan: MarkupScan, source: TextSource) {
    this.scan = scan;
    this.source = source;
  }

  /** The next boundaries, if the next block settles any. */
  feed(): number[] {
    const { source, fed } = this;
    const block = source.slice(fed, Math.min(fed + BLOCK_SIZE, source.length));
    this.fed += block.length;
    this.done = this.fed === source.length;
    return this.scan.push(block, this.done);
  }

  advance(): Boundaries {
    return boundariesOf(this.scan.last, this.feed());
  }
}

/** The ways of reading a text in Markdown or HTML. */
export class MarkupRoutes implements Markup {
  private readonly name: "markdown" | "html";
  private readonly isWrapped: boolean;

  /** `isWrapped` makes one line ending a space. */
  constructor(name: "markdown" | "html", isWrapped: boolean) {
    this.name = name;
    this.isWrapped = isWrapped;
  }

  /** The syntax at the start of a text. */
  syntax(): Syntax {
    return (this.name === "html" ? html : markdown)(this.isWrapped);
  }

  scan(engine: Engine): MarkupScan {
    return MarkupScan.start(engine, this.syntax());
  }

  boundaries(engine: Engine, text: string): BoundarySource {
    return new BlockFeeder(this.scan(engine), text);
  }

  /** What is markup depends on all the text before it, so this reads from the start and keeps every boundary. */
  locator(engine: Engine, source: TextSource): (index: number) => [start: number, end: number] {
    const feeder = new BlockFeeder(this.scan(engine), source);
    const known = [0];
    return (index) => {
      while (known[known.length - 1] <= index) for (const boundary of feeder.feed()) known.push(boundary);
      const at = lastAtMost(known, index);
      return [known[at], known[at + 1]];
    };
  }

  stream(engine: Engine, limit: number): TextStream {
    return new MarkupStream(() => this.scan(engine), limit);
  }
}
