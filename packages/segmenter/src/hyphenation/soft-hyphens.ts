import type { BoundaryList } from "../engine/boundaries.ts";
import type { Stage, TextWindow } from "../engine/stage.ts";
import { classOf } from "../rules/class-trie.ts";
import type { RuleTable } from "../rules/decode.ts";
import { BREAK, BREAK_PENDING, MANDATORY_TAG, ROW_SHIFT, SET_PENDING } from "../rules/layout.ts";
import { charCodeAt, codePointAt, cut } from "../text.ts";
import type { HyphenationData } from "./data.ts";
import { IN_WORD, KEEPS_WHOLE, SHOWS_NO_HYPHEN } from "./layout.ts";

/** The tag of a piece that shows a hyphen if the line ends after it. */
export const HYPHEN_TAG = 4;

/** What CSS `hyphens` is about, with or without a language's data. */
export const SOFT_HYPHEN = 0xad;

/** The tag of the piece that ends at `end`: `tag`, unless a soft hyphen shows there. */
export function tagAfterSoftHyphen(text: string, end: number, tag: number, data?: HyphenationData): number {
  if (tag === MANDATORY_TAG || charCodeAt(text, end - 1) !== SOFT_HYPHEN) return tag;
  if (!data || !(data.conventions & SHOWS_NO_HYPHEN) || end < 2) return HYPHEN_TAG;
  const before = data.traits[charCodeAt(text, end - 2)];
  const isInOwnScript = before & IN_WORD && !(before & KEEPS_WHOLE);
  return isInOwnScript ? tag : HYPHEN_TAG;
}

/** CSS `hyphens: manual`. */
export function showSoftHyphens(data: HyphenationData | undefined): Stage {
  return {
    lookBehind: 1,
    edit({ text }, _start, end, tag, out) {
      out.add(end, tagAfterSoftHyphen(text, end, tag, data));
      return true;
    },
  };
}

/** Two code points, which tell the hyphen of "well-known" from that of "-ness". */
const CONTEXT = 4;

/** Whether the rules break between the end of `before` and the code point `next`. */
function breaksBetween(table: RuleTable, before: string, next: number): boolean {
  const { cells, width } = table;
  let row = 0;
  for (const character of before) row = cells[row + classOf(table, codePointAt(character, 0))] >> ROW_SHIFT;
  const cell = cells[row + classOf(table, next)];
  const atEnd = cells[(cell >> ROW_SHIFT) + width - 1];
  return (cell & BREAK || (cell & SET_PENDING && atEnd & BREAK_PENDING)) !== 0;
}

/** CSS `hyphens: none`: a break after soft hyphens stays only if the text would have it without them. */
export function ignoreSoftHyphens(table: RuleTable): Stage {
  return {
    lookBehind: CONTEXT,
    edit({ text }: TextWindow, start: number, end: number, tag: number, out: BoundaryList): boolean {
      let first = end;
      while (first > start && charCodeAt(text, first - 1) === SOFT_HYPHEN) first--;
      // A break that is not mandatory has a code point after it. Before a piece of nothing else, there is one already.
      const stays =
        first === end ||
        tag === MANDATORY_TAG ||
        (first > start && breaksBetween(table, cut(text, first - CONTEXT, first), codePointAt(text, end)));
      if (stays) out.add(end, tag);
      return true;
    },
  };
}
