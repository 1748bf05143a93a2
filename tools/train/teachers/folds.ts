import { Converter } from "opencc-js/t2cn";

const HAN = /\p{sc=Han}/u;

/** Maps each Traditional character, as Taiwan or Hong Kong writes it, to a Simplified one that maps no further. */
export function readFolds(): Map<string, string> {
  const converters = (["tw", "hk"] as const).map((from) => Converter({ from, to: "cn" }));
  const folds = new Map<string, string>();
  for (let unit = 0; unit <= 0xffff; unit++) {
    const character = String.fromCharCode(unit);
    if (!HAN.test(character) || character.normalize() !== character) continue;
    const folded = converters.reduce((text, convert) => convert(text), character);
    if (folded !== character && folded.length === 1) folds.set(character, folded);
  }
  for (const [character, folded] of folds) folds.set(character, folds.get(folded) ?? folded);
  return folds;
}

export function fold(text: string, folds: ReadonlyMap<string, string>): string {
  return Array.from(text, (character) => folds.get(character) ?? character).join("");
}

/** Stands in made-up text for all the ideographs that are too rare to have a symbol, as those past U+FFFF are. */
export const UNKNOWN_IDEOGRAPH = "\u{20BB7}";
