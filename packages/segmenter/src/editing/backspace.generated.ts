// Written by "npm run generate" from the Unicode properties.

/** A member of each grapheme class whose sequences are one symbol: CR, LF, regional indicators and pictographs. */
export const SYMBOL_EXAMPLES: number[] = [0xd, 0xa, 0x1f1e6, 0xa9];

/** The marks that can end an emoji sequence: skin tones, tags, the keycap and the variation selectors. */
export const EMOJI_MARK: RegExp = /[\u{180b}-\u{180d}\u{180f}\u{20e3}\u{fe00}-\u{fe0f}\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}\u{e0100}-\u{e01ef}]/u;

/** The marks that choose a form of the character before them: the keycap and the variation selectors. */
export const SELECTOR: RegExp = /[\u{180b}-\u{180d}\u{180f}\u{20e3}\u{fe00}-\u{fe0f}\u{e0100}-\u{e01ef}]/u;
