import { Driver } from "../engine/driver.ts";
import type { Engine } from "../engine/engine.ts";
import { StreamDriver } from "../engine/stream-driver.ts";

export const NOWHERE = -1;

/** A part of a passage's text, and where it comes from in the marked-up text. */
interface Piece {
  /** Its start in the passage. */
  readonly index: number;
  /** Where a boundary before it goes. */
  readonly cut: number;
  /** Its start in the marked-up text; `NOWHERE` for a stand-in, inside which there is no boundary. */
  readonly origin: number;
}

/** The text between two breaks that markup makes, without the markup. The sentence rules read it as a whole text. */
export class Passage {
  length = 0;
  /** The end of the text, which the rules have not read. */
  unread = "";
  /** From the one that holds the last boundary. */
  private pieces: Piece[] = [];
  /** Where the last one ends in the marked-up text. */
  private originEnd = NOWHERE;
  /** For a passage that comes in parts: the driver, and where its window starts. */
  private driver: StreamDriver | undefined;
  private windowStart = 0;
  /** Whether the rules have put a boundary at the end of what they have read. Its place depends on what follows. */
  private endsAtBoundary = false;

  copy(): Passage {
    return Object.assign(new Passage(), this, { pieces: this.pieces.slice() });
  }

  add(text: string, cut: number, origin: number = NOWHERE): void {
    if (cut !== origin || origin !== this.originEnd) this.pieces.push({ index: this.length, cut, origin });
    this.originEnd = origin === NOWHERE ? NOWHERE : origin + text.length;
    this.unread += text;
    this.length += text.length;
  }

  /** The places in the marked-up text of rising `indexes`. `NOWHERE` for one inside a stand-in. Forgets what precedes them. */
  place(indexes: number[]): number[] {
    const { pieces } = this;
    let at = 0;
    const places = indexes.map((wanted) => {
      while (at + 1 < pieces.length && pieces[at + 1].index <= wanted) at++;
      const { index, cut, origin } = pieces[at];
      return wanted === index ? cut : origin === NOWHERE ? NOWHERE : origin + wanted - index;
    });
    if (at > 0) this.pieces = pieces.slice(at);
    return places;
  }

  /** Has `engine` read what is new, and gives the boundaries inside the passage that are now certain. */
  read(engine: Engine, atEnd: boolean): number[] {
    if (!this.unread && !atEnd) return [];
    const found = this.endsAtBoundary ? [this.length - this.unread.length] : [];
    for (const driver = this.driverFor(engine, atEnd); !driver.done; ) {
      const { ends, count } = driver.advance();
      for (let at = 1; at < count; at++) found.push(this.windowStart + ends[at]);
    }
    this.unread = "";
    this.endsAtBoundary = found.length > 0 && found[found.length - 1] === this.length;
    if (this.endsAtBoundary) found.pop();
    return found;
  }

  private driverFor(engine: Engine, atEnd: boolean): Driver {
    if (!this.driver && atEnd) return new Driver(engine, this.unread);
    const previous = this.driver ?? new StreamDriver(engine, "");
    const from = previous.needed;
    this.windowStart += from;
    this.driver = previous.continued(from, this.unread, atEnd);
    return this.driver;
  }
}
