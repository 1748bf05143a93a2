// The `linebreak` package: version 2 has named exports, and version 1 a default export.
import { checkType } from "@segmentry/segmenter/arguments";
import { Driver } from "@segmentry/segmenter/engine/driver";
import { classOf } from "@segmentry/segmenter/rules/class-trie";
import { MANDATORY_TAG, ROW_SHIFT } from "@segmentry/segmenter/rules/layout";
import { ownEngine } from "@segmentry/segmenter/segmenters/segmenter";
import { charCodeAt } from "@segmentry/segmenter/text";
import { LineSegmenter } from "../line.ts";

/** A place where a line may end. */
export interface Break {
  /** Where the next line would start, in UTF-16 code units. */
  position: number;
  /** Whether the line must end here, because the text has a hard break. */
  required: boolean;
}

/** What iterating a `LineBreaker` gives. */
export interface BreakInfo extends Break {
  /** The text since the break that the iterator gave before. */
  substring: string;
}

const engine = ownEngine(new LineSegmenter());
const { table } = engine;

/** The version of the rules and properties, such as "18.0.0". */
export const UNICODE_VERSION: string = table.unicodeVersion;

/** Whether the rules force a break between two of this code unit. */
function isHardBreak(unit: number): boolean {
  const { cells } = table;
  const unitClass = classOf(table, unit);
  return (cells[(cells[unitClass] >> ROW_SHIFT) + unitClass] & MANDATORY_TAG) > 0;
}

/** The breaks of the driver's next block, which may be none. */
function readBreaks(driver: Driver): Break[] {
  const { ends, tags, count } = driver.advance();
  const breaks = new Array<Break>(count - 1);
  for (let at = 1; at < count; at++)
    breaks[at - 1] = { position: ends[at], required: (tags[at] & MANDATORY_TAG) > 0 };
  // To the rules the end of the text is always mandatory, but here only a hard break makes it so.
  if (driver.done && count > 1)
    breaks[count - 2].required = isHardBreak(charCodeAt(driver.text, driver.text.length - 1));
  return breaks;
}

/** Steps through the line breaks of one text, as the class of `linebreak` 2 does. */
export class LineBreaker implements Iterable<BreakInfo> {
  /** The text. */
  readonly string: string;
  readonly #driver: Driver;
  /** The breaks of the block of text that was read last, and the next one's place among them. */
  #breaks: Break[] = [];
  #at = 0;
  /** The position of the last break that was given. */
  #position = 0;

  constructor(string: string) {
    this.string = (string as unknown) instanceof String ? `${string}` : string;
    checkType("string", this.string, "string");
    this.#driver = new Driver(engine, this.string);
  }

  /** The next break; `null` after the one at the end of the text. */
  nextBreak(): Break | null {
    while (this.#at === this.#breaks.length) {
      if (this.#driver.done) return null;
      this.#breaks = readBreaks(this.#driver);
      this.#at = 0;
    }
    const found = this.#breaks[this.#at++];
    this.#position = found.position;
    return found;
  }

  /** The breaks that `nextBreak` has not given yet. */
  *[Symbol.iterator](): Generator<BreakInfo, void, unknown> {
    let start = this.#position;
    for (let found = this.nextBreak(); found; found = this.nextBreak()) {
      const { position, required } = found;
      yield { position, required, substring: this.string.slice(start, position) };
      start = position;
    }
  }
}

/** The class of `linebreak` 1, to which a break at the end of the text is never required. */
export default class LineBreakerV1 extends LineBreaker {
  /** The next break; `null` after the one at the end of the text. */
  override nextBreak(): Break | null {
    const found = super.nextBreak();
    if (found?.position === this.string.length) found.required = false;
    return found;
  }
}
