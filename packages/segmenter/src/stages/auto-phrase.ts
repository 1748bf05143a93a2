import type { BoundaryList } from "../engine/boundaries.ts";
import { runFor } from "../engine/scratch.ts";
import type { Stage, TextWindow } from "../engine/stage.ts";
import type { StagePlan } from "../loading/stage-plans.ts";
import { MAX_GRAM } from "../models/classifier.ts";
import { useRun } from "../models/memory.ts";
import { EXPLICIT_BREAK, IN_LANGUAGE, type PhraseModel, SegmenterPhraseV1 } from "../models/phrases.ts";
import { MANDATORY_TAG } from "../rules/layout.ts";
import { charCodeAt, codePointAt, isLead } from "../text.ts";

/** How many code points are classified at once. */
const STRETCH = 128;

/** Removes the line breaks inside phrases. A vote needs `MAX_GRAM` code points on each side. */
class PhraseJoiner implements Stage {
  readonly lookBehind = 2 * MAX_GRAM;
  private readonly model: PhraseModel;
  /** The votes in scratch memory hold up to this position. `symbol` is where the last one was read. */
  private votedTo = 0;
  private symbol = 0;

  constructor(model: PhraseModel) {
    this.model = model;
  }

  reset(): void {
    this.votedTo = 0;
  }

  edit(window: TextWindow, _start: number, end: number, tag: number, out: BoundaryList): boolean {
    if (!(tag & MANDATORY_TAG) && this.isInLanguage(window.text, end)) {
      if (end > this.votedTo) this.voteFrom(window, Math.max(end - this.lookBehind, 0));
      if (end > this.votedTo) return false;
      const { starts, votes } = runFor(STRETCH);
      while (starts[this.symbol] < end) this.symbol++;
      if (votes[this.symbol] <= 0) return true;
    }
    out.add(end, tag);
    return true;
  }

  /** Two units back, to see past a space or a trail surrogate. A break that is not mandatory has a unit after it. */
  private isInLanguage(text: string, end: number): boolean {
    const { traits } = this.model;
    const before = traits[charCodeAt(text, end - 1)];
    const around = before | traits[charCodeAt(text, end)] | traits[charCodeAt(text, Math.max(end - 2, 0))];
    return before !== EXPLICIT_BREAK && (around & IN_LANGUAGE) > 0;
  }

  private voteFrom({ text, atEnd }: TextWindow, from: number): void {
    const { model } = this;
    const run = runFor(STRETCH);
    const { symbols, starts } = run;
    const known = !atEnd && isLead(charCodeAt(text, text.length - 1)) ? text.length - 1 : text.length;
    let length = 0;
    let at = from;
    while (length < STRETCH && at < known) {
      const codePoint = codePointAt(text, at);
      starts[length] = at;
      symbols[length++] =
        codePoint > 0xffff ? (model.rareSymbols.get(codePoint) ?? 0) : model.symbols[codePoint];
      at += codePoint > 0xffff ? 2 : 1;
    }
    starts[length] = at;
    useRun(run);
    model.vote(0, length);
    this.votedTo = atEnd && at === known ? at : starts[Math.max(length - MAX_GRAM, 0)];
    this.symbol = 0;
  }
}

/** CSS `word-break: auto-phrase`. As there, a language without a model gets `normal`. */
export function planAutoPhrase(): StagePlan<PhraseModel> {
  let model: PhraseModel | undefined;
  return {
    requests: (_, locale) => [{ markers: [SegmenterPhraseV1], locale, optional: true }],
    create(_, [{ response }]) {
      model = response?.payload;
      return model && new PhraseJoiner(model);
    },
    describe: () => (model ? {} : { wordBreak: "normal" }),
  };
}
