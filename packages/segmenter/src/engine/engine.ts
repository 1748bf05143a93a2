import type { RuleTable } from "../rules/decode.ts";
import type { BoundarySource } from "./boundaries.ts";
import type { StageChain } from "./stage-chain.ts";
import type { TextStream } from "./text-stream.ts";

/** Text that can be read in slices: a string, a rope, a piece table. */
export interface TextSource {
  /** In UTF-16 code units. */
  readonly length: number;
  /** The text from `from` up to `to`. */
  slice(from: number, to: number): string;
}

/** Stands between a marked-up text and an engine's rules and stages, which read only its prose. */
export interface Markup {
  boundaries(engine: Engine, text: string): BoundarySource;
  /** Gives a function from an index inside the text to the segment there. */
  locator(engine: Engine, source: TextSource): (index: number) => [start: number, end: number];
  stream(engine: Engine, maxSegmentLength: number): TextStream;
}

/** Everything that decides one segmenter's segments: the rules, then the stages, if it has any. */
export interface Engine<S = unknown> {
  table: RuleTable;
  chain: StageChain | undefined;
  markup?: Markup | undefined;
  createSegment(segment: string, index: number, tag: number): S;
}
