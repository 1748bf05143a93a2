import { classOf } from "../rules/class-trie.ts";
import type { RuleTable } from "../rules/decode.ts";
import { codePointAt } from "../text.ts";
import { EMOJI_MARK, SELECTOR, SYMBOL_EXAMPLES } from "./backspace.generated.ts";

/**
 * How many code units one press of Backspace leaves of a cluster. What was typed a key at a time goes a code point
 * at a time; what shows as one symbol goes whole.
 */
export function keptByBackspace(table: RuleTable, cluster: string): number {
  const isSymbol = (character: string) =>
    SYMBOL_EXAMPLES.some((example) => classOf(table, example) === classOf(table, codePointAt(character, 0)));
  const characters = Array.from(cluster);
  let kept = characters.length - 1;
  if (kept <= 0) return 0;
  if (isSymbol(characters[kept]) || EMOJI_MARK.test(characters[kept])) {
    // A prepended character may stand before the symbol.
    const first = characters.findIndex(isSymbol);
    if (first >= 0) kept = first;
  }
  while (kept > 0 && SELECTOR.test(characters[kept])) kept--;
  return characters.slice(0, kept).join("").length;
}
