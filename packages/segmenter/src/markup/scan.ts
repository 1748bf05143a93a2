import type { Engine } from "../engine/engine.ts";
import { Reader, type Syntax } from "./reader.ts";
import { SentenceFinder } from "./sentence-finder.ts";

/** Finds the boundaries of a marked-up text from its start, a chunk at a time. Every way of reading one uses this. */
export class MarkupScan {
  private readonly reader: Reader;
  private readonly finder: SentenceFinder;
  private length: number;

  private constructor(reader: Reader, finder: SentenceFinder, length: number) {
    this.reader = reader;
    this.finder = finder;
    this.length = length;
  }

  static start(engine: Engine, syntax: Syntax): MarkupScan {
    return new MarkupScan(new Reader(syntax), new SentenceFinder(engine), 0);
  }

  /** The last boundary that it has given. */
  get last(): number {
    return this.finder.last;
  }

  copy(): MarkupScan {
    return new MarkupScan(this.reader.copy(), this.finder.copy(), this.length);
  }

  /** Adds text, and gives the boundaries that are now certain. */
  push(chunk: string, atEnd: boolean): number[] {
    const { finder } = this;
    this.length += chunk.length;
    finder.found = [];
    this.reader.push(chunk, atEnd, finder);
    finder.readPassage(atEnd);
    if (atEnd) finder.add(this.length);
    return finder.found;
  }

  /** Lets go of the undecided prose, and of markup that has been open for over `reach`, by reading them as they stand. */
  settle(reach: number): number[] {
    const { finder, reader } = this;
    finder.found = [];
    if (reader.unreadLength > reach) reader.push("", true, finder);
    finder.closePassage();
    return finder.found;
  }
}
