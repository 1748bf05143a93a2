import { checkType } from "../arguments.ts";
import { keptByBackspace } from "../editing/backspace.ts";
import { countSegments } from "../engine/count.ts";
import { SegmenterGraphemeV1 } from "../markers.ts";
import { createPlainSegment, type Segment } from "../routes/segment.ts";
import { EXTENDED_GRAPHEME_SLOT, LEGACY_GRAPHEME_SLOT } from "../rules/slots.ts";
import {
  ownEngine,
  type ResolvedOptions,
  Segmenter,
  type SegmenterOptions,
  type WithProvider,
} from "./segmenter.ts";

/** The options of `GraphemeClusterSegmenter`. */
export interface GraphemeOptions extends SegmenterOptions {
  /** `false` gives the legacy clusters of UAX #29. Default: `true`. */
  extended?: boolean | undefined;
}

/** The options in effect in a `GraphemeClusterSegmenter`. */
export interface ResolvedGraphemeOptions extends ResolvedOptions {
  /** `false` for legacy clusters. */
  extended: boolean;
}

/** Finds user-perceived characters (UAX #29). */
export class GraphemeClusterSegmenter extends Segmenter<Segment, ResolvedGraphemeOptions> {
  constructor(options: WithProvider<GraphemeOptions>);
  constructor(options: GraphemeOptions = {}) {
    super(options, () => {
      const { extended = true } = options;
      checkType("extended", extended, "boolean");
      return {
        rules: SegmenterGraphemeV1,
        slot: extended ? EXTENDED_GRAPHEME_SLOT : LEGACY_GRAPHEME_SLOT,
        createSegment: createPlainSegment,
        resolved: { extended },
      };
    });
  }

  /** The number of clusters. */
  override count(text: string): number {
    checkType("text", text, "string");
    return countSegments(ownEngine(this).table, text);
  }

  /**
   * Where one press of Backspace at `index` deletes back to; `undefined` at the start of the text. It takes one code
   * point of a letter with marks, and the whole of an emoji sequence, flag, keycap, variation sequence or CR LF.
   */
  backspace(text: string, index: number): number | undefined {
    const { table } = ownEngine(this);
    const start = this.preceding(text, index);
    return start === undefined ? start : start + keptByBackspace(table, text.slice(start, index));
  }
}
