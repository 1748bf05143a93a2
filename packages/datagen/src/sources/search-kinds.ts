import { CODE_POINT_END } from "@segmentry/segmenter/rules/layout";
import type { CodePointTable, NormalizationData } from "@segmentry/text/folding-data";
import * as kinds from "@segmentry/text/search/kinds";
import {
  type CodePointSet,
  contains,
  difference,
  EMPTY_SET,
  intersection,
  range,
  union,
} from "../rules/code-point-set.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import { codePointsIn } from "./search-variants.ts";
import { propertySet } from "./text-properties.ts";

// Which code points have each bit of the text package's search/kinds.ts.

const setOfAll = (codePoints: number[]): CodePointSet =>
  codePoints.reduce((set, codePoint) => union(set, range(codePoint)), EMPTY_SET);
const setOf = (characters: string) => setOfAll(codePointsIn(characters));

const EMOJI_TAGS = range(0xe0020, 0xe007f);

/** The code points whose decomposition starts with one that may be reordered or composed. */
function combiningSet(data: NormalizationData, jamo: CodePointSet, unspaced: CodePointSet): CodePointSet {
  const { replacements, combiningClasses, compositions } = data;
  // The Thai า composes only after a rare mark. It is that mark which counts, since า starts a cluster of its own.
  const composing = [...compositions].map(([second, [first]]) =>
    contains(unspaced, second) ? first : second,
  );
  const direct = union(setOfAll([...combiningClasses.keys(), ...composing]), jamo);
  const indirect = [...replacements].filter(([, [first]]) => contains(direct, first));
  return union(direct, setOfAll(indirect.map(([codePoint]) => codePoint)));
}

function setsOfKinds(version: UnicodeVersion, data: NormalizationData, textSigns: number[]) {
  const set = (...queries: string[]) => propertySet(version, ...queries);
  const emoji = difference(set("Extended_Pictographic", "Emoji_Modifier"), setOfAll(textSigns));
  const jamo = intersection(set("GCB=V", "GCB=T"), set("Hangul"));
  // Burmese has vowel signs that start a cluster.
  const startingMarks = difference(
    intersection(set("lb=SA"), set("M")),
    set("GCB=Extend", "GCB=SpacingMark"),
  );
  const extending = union(set("M", "GCB=SpacingMark", "GCB=ZWJ"), union(jamo, EMOJI_TAGS));
  const marks = difference(extending, startingMarks);
  const letters = difference(union(set("L", "Nl", "WB=ALetter"), startingMarks), union(marks, emoji));
  const scripts = set("Han", "Hiragana", "Katakana", "Hangul", "WB=Katakana", "Ideographic");
  const unspaced = intersection(letters, union(scripts, set("lb=SA", "lb=ID", "lb=AK", "lb=AS", "lb=AP")));
  const spaced = difference(letters, unspaced);
  const [upper, lower] = [set("Lu", "Lt"), set("Ll")].map((cased) => intersection(spaced, cased));
  const emojiParts = union(setOf("\u200d\u20e3"), EMOJI_TAGS);
  const attached = [
    combiningSet(data, jamo, unspaced),
    emojiParts,
    set("Variation_Selector", "Emoji_Modifier"),
  ];
  return new Map([
    [kinds.LOWER, lower],
    [kinds.UPPER, upper],
    [kinds.CASELESS, difference(spaced, union(upper, lower))],
    [kinds.DIGIT, set("Nd")],
    [kinds.MARK, marks],
    [kinds.CONNECTOR, set("Pc")],
    [kinds.UNSPACED, unspaced],
    [kinds.LINKER, union(intersection(set("InCB=Linker"), marks), setOf("\u200d"))],
    [kinds.MID_LETTER, set("WB=MidLetter", "WB=MidNumLet", "WB=Single_Quote")],
    // Of UAX #29's set, without the semicolons and the other commas, which in practice part two numbers.
    [kinds.MID_NUMBER, setOf(".,'⁄")],
    [kinds.MID_CASELESS, set("WB=Double_Quote")],
    [kinds.EMOJI, emoji],
    [kinds.HALF_FLAG, set("Regional_Indicator")],
    [kinds.PLUS, setOf("+")],
    [kinds.SHARP, setOf("#")],
    [kinds.ENDS_PART, setOf("\u200b\u200c")],
    [kinds.ATTACHED, attached.reduce(union)],
    [kinds.EMOJI_PART, emojiParts],
  ]);
}

/** From the start of each range to its kind. `textSigns` are the pictographs that are text by themselves. */
export function kindsOf(
  version: UnicodeVersion,
  data: NormalizationData,
  textSigns: number[],
): CodePointTable {
  const sets = [...setsOfKinds(version, data, textSigns)];
  const edges = new Set([0, ...sets.flatMap(([, set]) => set)]);
  const table: CodePointTable = new Map();
  let last = -1;
  for (const start of [...edges].filter((edge) => edge < CODE_POINT_END).sort((a, b) => a - b)) {
    const kind = sets.reduce((bits, [bit, set]) => (contains(set, start) ? bits | bit : bits), 0);
    if (kind !== last) table.set(start, [kind]);
    last = kind;
  }
  return table;
}
