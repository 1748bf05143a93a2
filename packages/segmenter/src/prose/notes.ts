import type { TextWindow } from "../engine/stage.ts";

/** A place where a sentence may end, and why it does or does not. */
export interface Explanation {
  /** Where the next sentence starts, or would start. */
  index: number;
  /** Whether a sentence ends here. */
  breaks: boolean;
  /** The name of the rule that decided. Names may change between releases, so do not build on them. */
  rule: string;
  /** The entry of the language's lists, or of your `abbreviations`, that the rule used. */
  entry?: string;
}

/** A window that may collect the stages' decisions, for `explain`. A later note for an index replaces an earlier one. */
export interface NotedWindow extends TextWindow {
  readonly notes?: Explanation[];
}

/** Records a decision, if `explain` is asking. */
export function note(window: NotedWindow, explanation: Explanation): void {
  window.notes?.push(explanation);
}
