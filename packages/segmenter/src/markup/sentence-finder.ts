import type { Engine } from "../engine/engine.ts";
import { cut } from "../text.ts";
import { NOWHERE, Passage } from "./passage.ts";
import type { Token, TokenSink } from "./token.ts";

/** Makes passages of tokens, and finds the boundaries between and inside them. */
export class SentenceFinder implements TokenSink {
  /** The boundaries that have been found since they were last taken, and the last one. */
  found: number[] = [];
  last = 0;
  protected passage = new Passage();
  private readonly engine: Engine;
  /** Whether all the text so far is white space. */
  private isBlank = true;
  /** Whether the text since the last break is only white space and markup, which make no sentence of their own. */
  private isEmpty = true;
  /** Whether the next text starts a sentence. */
  private isAfterBreak = false;
  /** The start of the markup that goes with the next text, and how many of its elements are open. */
  private ahead = NOWHERE;
  private depth = 0;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  copy(): SentenceFinder {
    return Object.assign(new SentenceFinder(this.engine), this, { found: [], passage: this.passage.copy() });
  }

  take({ role, end, breaks, standIn }: Token, text: string, from: number, offset: number): void {
    const at = offset + from;
    if (breaks > 0) {
      this.closePassage();
      this.isAfterBreak = true;
    }
    switch (role) {
      case "text":
        this.passage.add(cut(text, from, end), this.startText(at), at);
        break;
      case "opaque":
        this.passage.add(standIn as string, this.startText(at));
        break;
      case "space":
        if (this.passage.length === 0) break;
        if (standIn) this.passage.add(standIn, at);
        else this.passage.add(cut(text, from, end), at, at);
        break;
      case "opening":
      case "leading":
        if (this.ahead === NOWHERE) this.ahead = at;
        if (role === "opening") this.depth++;
        break;
      case "closing":
        // An empty element after a break still goes ahead, as an anchor before a paragraph should.
        if (this.depth === 0 || (--this.depth === 0 && !this.isAfterBreak)) this.ahead = NOWHERE;
        break;
      case "marker":
        // Markup that waits for text, such as a `<div>` before a heading, is a segment of its own.
        if (this.ahead !== NOWHERE) this.startText(at);
        if (!this.isBlank) this.addBreak(at);
        this.isEmpty = true;
        break;
      case "verbatim":
        if (breaks > 0) this.startText(at);
        this.isEmpty = false;
        this.isAfterBreak = true;
    }
    if (role !== "space" && end > from) this.isBlank = false;
  }

  /** Finds the boundaries in the passage so far; with `atEnd`, all of them. */
  readPassage(atEnd: boolean): void {
    const indexes = this.passage.read(this.engine, atEnd);
    if (indexes.length > 0) for (const place of this.passage.place(indexes)) this.add(place);
  }

  add(boundary: number): void {
    if (boundary <= this.last) return;
    this.found.push(boundary);
    this.last = boundary;
  }

  /** Adds a boundary that the markup makes. */
  protected addBreak(boundary: number): void {
    this.add(boundary);
  }

  closePassage(): void {
    if (this.passage.length === 0) return;
    this.readPassage(true);
    this.passage = new Passage();
  }

  /** Notes that text starts at `at`, and gives the place of a boundary before it. */
  private startText(at: number): number {
    const start = this.ahead === NOWHERE ? at : this.ahead;
    if (this.isAfterBreak && !this.isEmpty) this.addBreak(start);
    this.isAfterBreak = false;
    this.isEmpty = false;
    this.ahead = NOWHERE;
    this.depth = 0;
    return start;
  }
}
