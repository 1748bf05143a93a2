import {
  CAPITAL,
  HYPHEN,
  INFIX,
  KEEPS_WHOLE,
  LETTER,
  LINKS,
  MARK,
  SEPARATOR,
  SMALL,
  UNIT_COUNT,
  UNSTABLE,
} from "@segmentry/segmenter/hyphenation/layout";
import { setOf } from "../models/alphabet.ts";
import { once } from "../once.ts";
import {
  type CodePointSet,
  contains,
  difference,
  EMPTY_SET,
  intersection,
  union,
} from "../rules/code-point-set.ts";
import { propertiesOf } from "../sources/properties.ts";
import { UNICODE_VERSIONS } from "../unicode-versions.ts";
import { APOSTROPHES, characterSet, isIn } from "./characters.ts";

const allScripts = once(() => propertiesOf(UNICODE_VERSIONS[0]).setsOf("sc"));

/** The characters of every script that one of `letters` is in. */
export function scriptsOf(letters: string[]): CodePointSet {
  const units = letters.filter((letter) => !isIn("shared", letter)).map((letter) => letter.charCodeAt(0));
  return allScripts()
    .filter((script) => units.some((unit) => contains(script, unit)))
    .reduce(union, EMPTY_SET);
}

/** Other scripts get few traits, in long runs. That keeps the table to about a kilobyte. */
const foreignLetters = once(() => {
  const unspaced = characterSet("separators");
  return difference(
    setOf(String.raw`[^\p{sc=Common} \p{sc=Inherited} \p{Cs} \p{Co} \u2000-\u2BFF]`),
    unspaced,
  );
});

/** The traits of every code unit, for a language that is written in `scripts`. */
export function traitsFor(scripts: CodePointSet, hasApostrophe: boolean): Uint16Array {
  const traits = new Uint16Array(UNIT_COUNT);
  const change = (set: CodePointSet, next: (traits: number, unit: number) => number) => {
    for (let at = 0; at < set.length; at += 2)
      for (let unit = set[at]; unit < Math.min(set[at + 1], UNIT_COUNT); unit++)
        traits[unit] = next(traits[unit], unit);
  };
  const add = (set: CodePointSet, trait: number) => change(set, (own) => own | trait);

  const own = union(scripts, difference(characterSet("shared"), characterSet("separators")));
  const letters = intersection(own, characterSet("letters"));
  const marks = intersection(own, characterSet("marks"));
  add(characterSet("separators"), SEPARATOR);
  add(characterSet("hyphens"), HYPHEN);
  add(difference(foreignLetters(), scripts), KEEPS_WHOLE);
  add(intersection(own, characterSet("digitsAndSoftHyphen")), KEEPS_WHOLE);
  add(letters, LETTER);
  add(marks, MARK | UNSTABLE);
  add(intersection(union(letters, marks), characterSet("links")), LINKS);
  add(intersection(letters, characterSet("capitals")), CAPITAL);
  add(intersection(letters, characterSet("small")), SMALL);
  add(intersection(letters, characterSet("modifiers")), UNSTABLE);
  change(letters, (own, unit) => {
    const letter = String.fromCharCode(unit);
    return letter.normalize("NFKC") === letter ? own : own | UNSTABLE;
  });
  for (const apostrophe of APOSTROPHES) traits[apostrophe.charCodeAt(0)] = hasApostrophe ? INFIX : 0;
  return traits;
}
