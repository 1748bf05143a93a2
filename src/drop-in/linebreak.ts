// The `linebreak` package: version 2 has named exports, and version 1 a default export.
import { checkType } from "@segmentry/segmenter/arguments";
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
  /** The text since the break before. */
  substring: string;
}

const segmenter = new LineSegmenter();
const { table } = ownEngine(segmenter);

/** The version of the rules and properties, such as "18.0.0". */
export const UNICODE_VERSION: string = table.unicodeVersion;

/** Whether the rules force a break between two of this code unit. A segment cannot tell: the last is always mandatory. */
function isHardBreak(unit: number): boolean {
  const { cells } = table;
  const unitClass = classOf(table, unit);
  return (cells[(cells[unitClass] >> ROW_SHIFT) + unitClass] & MANDATORY_TAG) > 0;
}

/** Steps through the line breaks of one text, as the class of `linebreak` 2 does. */
export class LineBreaker implements Iterable<BreakInfo> {
  /** The text. */
  readonly string: string;
  readonly #breakpoints: number[];
  /** The place in `#breakpoints` of the last break that was given. */
  #at = 0;

  constructor(string: string) {
    this.string = (string as unknown) instanceof String ? `${string}` : string;
    checkType("string", this.string, "string");
    this.#breakpoints = segmenter.breakpoints(this.string);
  }

  /** The next break; `null` after the one at the end of the text. */
  nextBreak(): Break | null {
    if (this.#at === this.#breakpoints.length - 1) return null;
    const position = this.#breakpoints[++this.#at];
    return { position, required: isHardBreak(charCodeAt(this.string, position - 1)) };
  }

  /** The breaks that `nextBreak` has not given yet. */
  *[Symbol.iterator](): Generator<BreakInfo, void, unknown> {
    for (let found = this.nextBreak(); found; found = this.nextBreak()) {
      const { position, required } = found;
      yield { position, required, substring: this.string.slice(this.#breakpoints[this.#at - 1], position) };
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
