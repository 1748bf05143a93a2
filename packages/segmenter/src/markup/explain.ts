import type { Engine } from "../engine/engine.ts";
import type { Explanation } from "../prose/notes.ts";
import { Reader, type Syntax } from "./reader.ts";
import { SentenceFinder } from "./sentence-finder.ts";

/** Gives the possible ends inside a text without markup, in order. */
type Explainer = (text: string) => Explanation[];

class ExplainingFinder extends SentenceFinder {
  readonly ends: Explanation[] = [];
  private readonly explainPlain: Explainer;

  constructor(engine: Engine, explainPlain: Explainer) {
    super(engine);
    this.explainPlain = explainPlain;
  }

  override readPassage(): void {
    const ends = this.explainPlain(this.passage.unread);
    const places = this.passage.place(ends.map(({ index }) => index));
    for (const [at, index] of places.entries()) this.note({ ...ends[at], index });
  }

  protected override addBreak(index: number): void {
    this.note({ index, breaks: true, rule: "markup" });
  }

  /** An end at the place of an earlier one, or before it, counts only if it is a new boundary. */
  private note(end: Explanation): void {
    const { ends } = this;
    if (end.breaks && end.index > this.last) {
      this.add(end.index);
      while (ends.length > 0 && ends[ends.length - 1].index >= end.index) ends.pop();
    }
    if (end.index > (ends[ends.length - 1]?.index ?? 0)) ends.push(end);
  }
}

/** The possible ends in the prose of a marked-up text, and the ends that its markup makes. */
export function explainMarkup(
  engine: Engine,
  syntax: Syntax,
  text: string,
  explainPlain: Explainer,
): Explanation[] {
  const finder = new ExplainingFinder(engine, explainPlain);
  new Reader(syntax).push(text, true, finder);
  finder.readPassage();
  return finder.ends;
}
