import { BoundaryList } from "../engine/boundaries.ts";
import type { Stage, TextWindow } from "../engine/stage.ts";
import { charCodeAt, cut } from "../text.ts";
import { ADDRESS_REACH, isInAddress } from "./addresses.ts";
import type { HyphenationData } from "./data.ts";
import { IN_WORD, INFIX, KEEPS_WHOLE, LETTER, SHOWS_NO_HYPHEN } from "./layout.ts";
import { HYPHEN_TAG, SOFT_HYPHEN, tagAfterSoftHyphen } from "./soft-hyphens.ts";
import type { WordHyphenator } from "./word-hyphenator.ts";

/** A joiner takes "*" and "_" for letters, so it misses one of the user's words between them, but not on its own. */
function joinsAlone(joiner: Stage, word: string): boolean {
  const kept = new BoundaryList(new Int32Array(2), new Uint8Array(2), 0);
  joiner.reset?.();
  joiner.edit({ text: word, atStart: true, atEnd: true }, 0, 1, 0, kept);
  joiner.reset?.();
  return kept.count === 1;
}

/** CSS `hyphens: auto`: adds the breaks inside each word of a piece. */
export class HyphenationStage implements Stage {
  readonly lookBehind: number;
  private readonly data: HyphenationData;
  private readonly words: WordHyphenator;
  /** A joiner of the user's words, which passes on only the breaks outside them. */
  private readonly joiner: Stage | undefined;
  private readonly tag: number;

  constructor(data: HyphenationData, words: WordHyphenator, joiner: Stage | undefined) {
    this.lookBehind = Math.max(ADDRESS_REACH, joiner?.lookBehind ?? 0);
    this.data = data;
    this.words = words;
    this.joiner = joiner;
    this.tag = data.conventions & SHOWS_NO_HYPHEN ? 0 : HYPHEN_TAG;
  }

  reset(): void {
    this.joiner?.reset?.();
  }

  edit(window: TextWindow, start: number, end: number, tag: number, out: BoundaryList): boolean {
    const { text } = window;
    const { traits } = this.data;
    const { count } = out;
    for (let at = start; at < end; at++) {
      let wordTraits = traits[charCodeAt(text, at)];
      if (!(wordTraits & (LETTER | KEEPS_WHOLE))) continue;
      const from = at;
      // The rules end a piece after a soft hyphen, but the word goes on.
      if (from > 0 && charCodeAt(text, from - 1) === SOFT_HYPHEN) wordTraits |= KEEPS_WHOLE;
      while (++at < end) {
        const own = traits[charCodeAt(text, at)];
        if (!(own & IN_WORD) && !(own & INFIX && at + 1 < end && traits[charCodeAt(text, at + 1)] & LETTER))
          break;
        wordTraits |= own;
      }
      const found = this.words.hyphenate(text, from, at, wordTraits);
      if (found > 0 && !this.addBreaks(window, from, at, found, out)) {
        out.count = count;
        return false;
      }
    }
    out.add(end, tagAfterSoftHyphen(text, end, tag, this.data));
    return true;
  }

  /** Adds the `count` breaks that were found in a word, where they may be. False if that takes more text to tell. */
  private addBreaks(window: TextWindow, from: number, to: number, count: number, out: BoundaryList): boolean {
    const { joiner, tag } = this;
    const { breaks } = this.words;
    const staysWhole = isInAddress(window, from, to, this.data.traits);
    if (staysWhole !== false) return staysWhole === true;
    if (joiner && joinsAlone(joiner, cut(window.text, from, to))) return true;
    for (let index = 0; index < count; index++) {
      if (!joiner) out.add(breaks[index], tag);
      else if (!joiner.edit(window, breaks[index] - 1, breaks[index], tag, out)) return false;
    }
    return true;
  }
}
