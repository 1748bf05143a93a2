import { type CodePointSet, difference, intersection, union } from "@segmentry/datagen/rules/code-point-set";
import { propertySet } from "@segmentry/datagen/sources/text-properties";
import { UNICODE_VERSIONS } from "@segmentry/datagen/unicode-versions";

const set = (...queries: string[]) => propertySet(UNICODE_VERSIONS[0], ...queries);

function pattern(edges: CodePointSet): string {
  const escaped = (codePoint: number) => `\\u{${codePoint.toString(16)}}`;
  const ranges: string[] = [];
  for (let at = 0; at < edges.length; at += 2) {
    const [first, last] = [edges[at], edges[at + 1] - 1];
    ranges.push(first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`);
  }
  return `/[${ranges.join("")}]/u`;
}

/** The module with what `backspace` must know and the grapheme rules of released data do not tell. */
export function importBackspace(): string {
  const emojiMarks = difference(intersection(set("Emoji_Component"), set("GCB=Extend")), set("Join_Control"));
  const selectors = union(set("Variation_Selector"), intersection(emojiMarks, set("Me")));
  const examples = ["GCB=CR", "GCB=LF", "GCB=RI", "Extended_Pictographic"].map((query) => set(query)[0]);
  return `// Written by "npm run generate" from the Unicode properties.

/** A member of each grapheme class whose sequences are one symbol: CR, LF, regional indicators and pictographs. */
export const SYMBOL_EXAMPLES: number[] = [${examples.map((codePoint) => `0x${codePoint.toString(16)}`).join(", ")}];

/** The marks that can end an emoji sequence: skin tones, tags, the keycap and the variation selectors. */
export const EMOJI_MARK: RegExp = ${pattern(union(emojiMarks, selectors))};

/** The marks that choose a form of the character before them: the keycap and the variation selectors. */
export const SELECTOR: RegExp = ${pattern(selectors)};
`;
}
