import { TAG } from "../rules/layout.ts";
import { type Boundaries, BoundaryList, lastOf, shift } from "./boundaries.ts";
import { ENDS, OTHER_ENDS, OTHER_TAGS, TAGS } from "./scratch.ts";
import type { Stage, TextWindow } from "./stage.ts";

/** A piece of text, from the end of the one before. */
export interface Piece {
  readonly end: number;
  readonly tag: number;
}

/** How far a stage is behind the step before it. Never changed, so that a stream can go back to an earlier one. */
export interface Backlog {
  /** The pieces that it has not decided, and where the first one starts. */
  readonly waiting: readonly Piece[];
  readonly start: number;
  /** The last boundary that it added, and the highest tag of the pieces that it has joined since. */
  readonly last: number;
  readonly joinedTag: number;
}

export function moved(
  { start, waiting, last, joinedTag }: Backlog,
  move: (position: number) => number,
): Backlog {
  return {
    start: move(start),
    waiting: waiting.map(({ end, tag }) => ({ end: move(end), tag })),
    last: move(last),
    joinedTag,
  };
}

export const shifted = (backlog: Backlog, distance: number): Backlog =>
  moved(backlog, (position) => position + distance);

/** A window with the progress of the stages through it. */
export interface StageState extends TextWindow {
  /** No letter of a script without spaces has been scanned from here on. */
  readonly runsEnd: number;
  /** By stage; none for one that has kept up. */
  backlogs: readonly (Backlog | undefined)[];
  /** By stage: an end of `text` that is enough for it, where reading all of `text` would mean copying it. */
  readonly shortTexts?: readonly (string | undefined)[] | undefined;
}

/** The stages of a segmenter, in order. */
export class StageChain {
  private readonly stages: readonly Stage[];
  readonly length: number;
  /** The longest of the stages' own. */
  readonly lookBehind: number;
  /** Whether all the stages are `onlyInRuns`. */
  readonly onlyInRuns: boolean;

  constructor(stages: readonly Stage[]) {
    this.stages = stages;
    this.length = stages.length;
    this.lookBehind = Math.max(...stages.map((stage) => stage.lookBehind));
    this.onlyInRuns = stages.every((stage) => stage.onlyInRuns);
  }

  /** Takes the rules' next boundaries through every stage, and returns those that are final. */
  run(state: StageState, found: Boundaries, isLast: boolean): Boundaries {
    let list = found;
    let backlogs: (Backlog | undefined)[] | undefined;
    for (let index = 0; index < this.stages.length; index++) {
      const stage = this.stages[index];
      const backlog = state.backlogs[index];
      if (!backlog && (list.count === 1 || (stage.onlyInRuns && state.runsEnd <= list.ends[0]))) continue;
      const first = backlog ? backlog.last : list.ends[0];
      const out =
        list.ends === ENDS
          ? new BoundaryList(OTHER_ENDS, OTHER_TAGS, first)
          : new BoundaryList(ENDS, TAGS, first);
      backlogs ??= state.backlogs.slice();
      const short = state.shortTexts?.[index];
      backlogs[index] =
        short === undefined
          ? runStage(stage, state, backlog, list, out, isLast)
          : runOnEnd(short, stage, state, backlog, list, out, isLast);
      list = out;
    }
    if (backlogs) state.backlogs = backlogs;
    return list;
  }

  /**
   * The first position that the stage at `index` may still read, when `last` is the rules' last boundary. No stage
   * is ahead of the one before it.
   */
  firstNeeded({ backlogs }: StageState, last: number, index = this.length - 1): number {
    let given = last;
    for (let earlier = 0; earlier < index; earlier++) given = backlogs[earlier]?.last ?? given;
    return Math.max((backlogs[index]?.start ?? given) - this.lookBehind, 0);
  }

  prepare(text: string): Promise<unknown> {
    return Promise.all(this.stages.map((stage) => stage.prepare?.(text)));
  }
}

/** One stage's turn at a series of pieces. */
class Turn {
  private readonly stage: Stage;
  private readonly window: TextWindow;
  private readonly out: BoundaryList;
  private readonly waiting: Piece[] = [];
  private start: number;
  private joinedTag: number;

  constructor(stage: Stage, window: TextWindow, out: BoundaryList, start: number, joinedTag: number) {
    this.stage = stage;
    this.window = window;
    this.out = out;
    this.start = start;
    this.joinedTag = joinedTag;
    stage.reset?.();
  }

  /** Has the stage decide the next piece. Once one has to wait, so do all after it. */
  offer(end: number, tag: number): void {
    const { stage, window, out, start, waiting } = this;
    const firstAdded = out.count;
    // A lookup's first pieces lack their context, and are passed over. The boundaries that it needs come later.
    const hasContext = window.atStart || start >= stage.lookBehind;
    if (waiting.length > 0 || (hasContext && !stage.edit(window, start, end, tag, out))) {
      waiting.push({ end, tag });
      return;
    }
    if (this.joinedTag && out.count > firstAdded) {
      out.tags[firstAdded] = Math.max(out.tags[firstAdded], this.joinedTag);
      this.joinedTag = 0;
    }
    if (lastOf(out) < end) this.joinedTag = Math.max(this.joinedTag, tag);
    this.start = end;
  }

  /** Ends the turn, and with `isLast` the text. Gives nothing if the stage has kept up. */
  finish(isLast: boolean): Backlog | undefined {
    const { out, waiting, start, joinedTag } = this;
    if (isLast) out.add(this.window.text.length, joinedTag);
    const last = lastOf(out);
    return waiting.length > 0 || last !== start ? { waiting, start, last, joinedTag } : undefined;
  }
}

/** Offers `stage` the pieces that wait, then those of `input`. */
function runStage(
  stage: Stage,
  window: TextWindow,
  backlog: Backlog | undefined,
  input: Boundaries,
  out: BoundaryList,
  isLast: boolean,
): Backlog | undefined {
  const { ends, tags, count } = input;
  const turn = new Turn(stage, window, out, backlog?.start ?? ends[0], backlog?.joinedTag ?? 0);
  if (backlog) for (const { end, tag } of backlog.waiting) turn.offer(end, tag);
  for (let at = 1; at < count; at++) turn.offer(ends[at], tags[at] & TAG);
  return turn.finish(isLast);
}

/** As `runStage`, but the stage sees only `text`, which is the end of the window. */
function runOnEnd(
  text: string,
  stage: Stage,
  window: TextWindow,
  backlog: Backlog | undefined,
  input: Boundaries,
  out: BoundaryList,
  isLast: boolean,
): Backlog | undefined {
  const offset = window.text.length - text.length;
  const end = { text, atStart: false, atEnd: window.atEnd };
  shift(input, -offset);
  shift(out, -offset);
  const left = runStage(stage, end, backlog && shifted(backlog, -offset), input, out, isLast);
  shift(out, offset);
  return left && shifted(left, offset);
}
