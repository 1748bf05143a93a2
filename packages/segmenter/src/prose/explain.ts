import { Driver } from "../engine/driver.ts";
import type { Engine } from "../engine/engine.ts";
import { collect } from "../routes/arrays.ts";
import type { Explanation, NotedWindow } from "./notes.ts";

class NotingDriver extends Driver implements NotedWindow {
  readonly notes: Explanation[] = [];
}

/**
 * The stages' last word on each place inside `text`, in order. The boundaries come from the same run, so the two
 * agree. `unnoted` names what decided where no stage says why.
 */
export function explain(engine: Engine, text: string, unnoted: string): Explanation[] {
  const driver = new NotingDriver(engine, text);
  const boundaries = new Set(collect(driver, text.length));
  const notes = new Map(driver.notes.map((note) => [note.index, note]));
  return [...new Set([...boundaries, ...notes.keys()])]
    .filter((index) => index > 0 && index < text.length)
    .sort((a, b) => a - b)
    .map((index) => {
      const [note, breaks] = [notes.get(index), boundaries.has(index)];
      return note?.breaks === breaks ? note : { index, breaks, rule: unnoted };
    });
}
