import type { BoundaryList } from "../engine/boundaries.ts";
import type { Stage, TextWindow } from "../engine/stage.ts";
import type { RuleTable } from "../rules/decode.ts";
import { openBracket } from "./brackets.ts";
import { Candidate } from "./candidate.ts";
import * as Kind from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { type Explanation, note } from "./notes.ts";
import { CAUSES, placeOf } from "./place.ts";
import { RULES } from "./rules.ts";
import { CharacterKinds, NOT_ARRIVED, REACH, Surroundings } from "./surroundings.ts";

/** Past the end of any string, and still a small integer to V8. */
const NO_BRACKET = 2 ** 30 - 1;

const groupRules = () =>
  new Map(CAUSES.map((cause) => [cause, RULES.filter(({ at }) => at.includes(cause))]));
const RULES_BY_CAUSE = /* @__PURE__ */ groupRules();

/** What the first rule that applies makes of the candidate. */
function decide(candidate: Candidate): Explanation | undefined {
  for (const rule of RULES_BY_CAUSE.get(candidate.cause) ?? []) {
    const found = rule.applies(candidate);
    if (!found) continue;
    const index = rule.movesTo?.(candidate) ?? candidate.boundary;
    const { breaks, name } = rule;
    return found === true ? { index, breaks, rule: name } : { index, breaks, rule: name, entry: found };
  }
  return undefined;
}

/** Keeps, moves or drops each break that sentence-prose.rules proposes. */
export class ProseStage implements Stage {
  readonly lookBehind = REACH + 1;
  private readonly kinds: CharacterKinds;
  private readonly lexicon: Lexicon;
  /**
   * No bracket that opens before here is still open. The rules end a piece after each opening one, so this spares
   * most pieces the search for it, which would take as long as the scan itself.
   */
  private earliestOpener = 0;

  constructor(table: RuleTable, lexicon: Lexicon) {
    this.kinds = new CharacterKinds(table);
    this.lexicon = lexicon;
  }

  reset(): void {
    this.earliestOpener = 0;
  }

  edit(window: TextWindow, start: number, end: number, tag: number, out: BoundaryList): boolean {
    if (window.atEnd && end === window.text.length) {
      out.add(end, tag);
      return true;
    }
    try {
      const around = new Surroundings(this.kinds, window, end);
      const earliest = start === 0 ? NO_BRACKET : this.earliestOpener;
      const place = placeOf(around, end);
      const decision = place && decide(new Candidate(this.lexicon, around, place, earliest));
      this.earliestOpener = earliestOpenerAfter(around, place?.stop ?? end, end, earliest);
      if (decision && decision.index > start) {
        if (decision.breaks) out.add(decision.index, tag);
        note(window, decision);
      }
      return true;
    } catch (thrown) {
      if (thrown === NOT_ARRIVED) return false;
      throw thrown;
    }
  }
}

/** A bracket that closes between `stop` and `end` still counts, because the next candidate may have the same `stop`. */
function earliestOpenerAfter(around: Surroundings, stop: number, end: number, earliest: number): number {
  if (around.is(end - 1, Kind.OPENER)) return Math.min(earliest, end - 1);
  const opener = openBracket(around, end, earliest) ?? openBracket(around, stop, earliest);
  return opener === undefined ? NO_BRACKET : earliest;
}
