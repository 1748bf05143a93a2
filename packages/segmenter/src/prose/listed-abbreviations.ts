import { lastOf } from "../engine/boundaries.ts";
import type { Stage } from "../engine/stage.ts";
import type { StagePlan } from "../loading/stage-plans.ts";
import type { RuleTable } from "../rules/decode.ts";
import { planAbbreviations } from "../stages/abbreviations.ts";
import { PARAGRAPH } from "./kinds.ts";
import type { NotedWindow } from "./notes.ts";
import { CharacterKinds, REACH, Surroundings } from "./surroundings.ts";

/** Where line endings are spaces, a stage that joins across spaces must still leave the break at a blank line. */
function keepingParagraphs(stage: Stage, table: RuleTable): Stage {
  const kinds = new CharacterKinds(table);
  return {
    lookBehind: Math.max(stage.lookBehind, REACH + 1),
    reset: () => stage.reset?.(),
    edit(window, start, end, tag, out) {
      const endsParagraph = new Surroundings(kinds, window, end).is(end - 1, PARAGRAPH);
      if (!endsParagraph) return stage.edit(window, start, end, tag, out);
      out.add(end, tag);
      return true;
    },
  };
}

/** The longest of `phrases` that holds the last character of the piece from `start` to `end`, but for its spaces. */
function phraseAt(text: string, start: number, end: number, phrases: string[]): string | undefined {
  const last = start + text.slice(start, end).trimEnd().length - 1;
  return phrases
    .filter((phrase) =>
      text.slice(Math.max(last + 1 - phrase.length, 0), last + phrase.length).includes(phrase),
    )
    .sort((a, b) => b.length - a.length)[0];
}

/** Tells `explain` of each break that the stage drops. */
function noting(stage: Stage, own: string[], standard: string[]): Stage {
  return {
    lookBehind: stage.lookBehind,
    reset: () => stage.reset?.(),
    edit(window: NotedWindow, start, end, tag, out) {
      const isDecided = stage.edit(window, start, end, tag, out);
      if (window.notes && isDecided && lastOf(out) < end) {
        const ownEntry = phraseAt(window.text, start, end, own);
        const entry = ownEntry ?? phraseAt(window.text, start, end, standard);
        const rule = ownEntry ? "own-abbreviation" : "suppression";
        window.notes.push({ index: end, breaks: false, rule, ...(entry && { entry }) });
      }
      return isDecided;
    },
  };
}

/** The stage for the options `abbreviations` and `suppressions`, in either style. */
export function planListedAbbreviations(
  own: string[],
  withStandard: boolean,
  isWrapped: boolean,
): StagePlan<string[]> {
  const plan = planAbbreviations(own, withStandard);
  return {
    ...plan,
    create(table, answers) {
      const joiner = plan.create(table, answers);
      if (!joiner) return undefined;
      const stage = noting(joiner, own, answers[0]?.response?.payload ?? []);
      return isWrapped ? keepingParagraphs(stage, table) : stage;
    },
  };
}
