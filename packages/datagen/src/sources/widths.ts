import { CODE_POINT_END, ROW_SHIFT } from "@segmentry/segmenter/rules/layout";
import {
  CLUSTER_START,
  COLUMNS,
  CONTEXT_ROLE,
  HARD_BREAK_ROLE,
  NARROW_SLOT,
  SIGNED_COLUMNS,
  SOFT_HYPHEN_ROLE,
  SPACE_ROLE,
  UNSPACED_ROLE,
  WIDE_SLOT,
} from "@segmentry/text/width-data";
import {
  type CodePointSet,
  contains,
  difference,
  intersection,
  range,
  union,
} from "../rules/code-point-set.ts";
import { encodeRules, rulePayload } from "../rules/encode.ts";
import { Interner } from "../rules/interner.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import { propertySet } from "./text-properties.ts";

// The payload of TextWidthV1: how many columns a terminal gives a cluster. docs/text.md has the rules in prose.

const SLOTS = [NARROW_SLOT, WIDE_SLOT];

/** After one to four signs that span the digits after them, such as U+0600. Any more keep their own columns. */
const SIGNS = ["1 sign", "2 signs", "3 signs", "4 signs"] as const;

/** What a cluster has been so far. */
const STATES = [
  "unused",
  "start",
  ...SIGNS,
  "text",
  // Nothing more takes a column.
  "ended",
  "keycap base",
  "narrow pictograph",
  "narrow pictograph and joiner",
  "narrow emoji",
  "narrow modifier base",
  // An emoji or a Hangul syllable: only a skin tone that modifies nothing takes more columns.
  "glyph",
  "glyph that takes a modifier",
  // Just after a wide emoji that U+FE0E makes narrow.
  "emoji with a text style",
  "modifier base with a text style",
  // A Hangul filler, which has columns only if something visible follows.
  "wide filler",
  "narrow filler",
  // The vowel signs of Kirat Rai, which join into one.
  "joining vowel",
] as const;
type State = (typeof STATES)[number];

function setsOf(version: UnicodeVersion) {
  const set = (...queries: string[]) => propertySet(version, ...queries);
  const sign = difference(intersection(set("Cf"), set("GCB=Prepend")), set("sc=Syriac"));
  const invisible = difference(set("Default_Ignorable_Code_Point", "Cc", "Cf", "Mn", "Me"), sign);
  const hardBreak = set("lb=BK", "lb=CR", "lb=LF", "lb=NL");
  const emojiSelector = range(0xfe0f);
  const withTextStyle = intersection(set("Emoji_Presentation"), range(0, 0xffff));
  const jamo = set("GCB=L", "GCB=V", "GCB=T");
  return {
    sign,
    invisible,
    emojiSelector,
    withTextStyle,
    hardBreak,
    textSelector: range(0xfe0e),
    joiner: set("GCB=ZWJ"),
    hangul: intersection(union(jamo, set("GCB=LV", "GCB=LVT")), set("sc=Hangul")),
    joiningVowel: difference(set("GCB=V"), set("sc=Hangul")),
    wide: set("ea=W", "ea=F"),
    // A lone surrogate is written as U+FFFD, which is ambiguous.
    ambiguous: set("ea=A", "Cs"),
    pictograph: set("Extended_Pictographic"),
    emoji: set("Emoji"),
    shownAsEmoji: set("Emoji_Presentation"),
    keycapBase: intersection(set("Emoji"), set("ASCII")),
    modifierBase: set("Emoji_Modifier_Base"),
    modifier: set("Emoji_Modifier"),
    space: difference(set("White_Space"), union(hardBreak, set("lb=GL"))),
    softHyphen: range(0xad),
    unspaced: difference(
      set(
        "lb=SA",
        "lb=ID",
        "lb=CJ",
        "lb=AK",
        "lb=AS",
        "lb=AP",
        "lb=ZW",
        "sc=Tibetan",
        "ea=W",
        "ea=F",
        "ea=H",
      ),
      set("sc=Hangul", "Extended_Pictographic", "Emoji_Component"),
    ),
    // A cluster without these is one base, and marks that have no columns.
    context: [
      emojiSelector,
      withTextStyle,
      jamo,
      set("GCB=ZWJ", "GCB=Prepend", "InCB=Linker", "GCB=RI"),
      difference(set("GCB=Extend", "GCB=SpacingMark"), invisible),
    ].reduce(union),
  } satisfies Record<string, CodePointSet>;
}

/** Which sets hold a code point. */
type Traits = Record<keyof ReturnType<typeof setsOf>, boolean>;

type Step = [next: State, columns: number];

const glyphEndingIn = (is: Traits): State =>
  is.modifierBase || is.joiner ? "glyph that takes a modifier" : "glyph";

/** `own` is the code point's East Asian Width, in columns. */
function startCluster(is: Traits, own: number): Step {
  if (is.hangul && is.invisible) return [is.wide ? "wide filler" : "narrow filler", 0];
  if (is.invisible) return ["start", 0];
  if (is.sign) return [SIGNS[0], 1];
  if (is.hangul) return ["glyph", own];
  if (is.joiningVowel) return ["joining vowel", own];
  if (is.keycapBase) return ["keycap base", own];
  if (is.withTextStyle)
    return [is.modifierBase ? "modifier base with a text style" : "emoji with a text style", 2];
  if (is.shownAsEmoji || (is.pictograph && own === 2)) return [glyphEndingIn(is), 2];
  if (!is.pictograph) return ["text", own];
  return [is.modifierBase ? "narrow modifier base" : is.emoji ? "narrow emoji" : "narrow pictograph", own];
}

/** Whether the code point makes a cluster of one column an emoji of two. */
function completesEmoji(state: State, is: Traits): boolean {
  if (state === "narrow pictograph and joiner") return is.pictograph;
  if (state === "narrow modifier base") return is.emojiSelector || is.modifier;
  return (state === "keycap base" || state === "narrow emoji") && is.emojiSelector;
}

function continueGlyph(state: State, is: Traits): Step {
  if (state.endsWith("text style") && is.textSelector) return ["ended", -1];
  return [glyphEndingIn(is), is.modifier && !state.includes("modifier") ? 2 : 0];
}

function step(state: State, is: Traits, own: number): Step {
  if (state === "start") return startCluster(is, own);
  if (state === "ended") return [state, 0];
  const signs = (SIGNS as readonly State[]).indexOf(state) + 1;
  if (signs > 0) {
    if (is.invisible) return [state, 0];
    if (is.sign) return [SIGNS[signs] ?? state, 1];
    // A wide glyph takes the signs into its own cells.
    const [next, columns] = startCluster(is, own);
    return [next, columns === 2 ? columns - signs : columns];
  }
  if (state.endsWith("filler")) {
    const columns = (state === "wide filler" ? 2 : 1) + (is.modifier ? 2 : 0);
    return is.invisible ? [state, 0] : ["glyph", Math.min(columns, COLUMNS)];
  }
  if (state.startsWith("glyph") || state.endsWith("text style")) return continueGlyph(state, is);
  if (completesEmoji(state, is)) return [is.pictograph ? glyphEndingIn(is) : "glyph", 1];
  if (state === "narrow pictograph and joiner") return [state, 0];
  if (is.joiningVowel) return ["joining vowel", state === "joining vowel" ? 0 : own];
  const isPictograph = state.startsWith("narrow");
  // After a joiner in text comes the rest of a half form, which terminals draw in the same cell.
  if (is.joiner) return [isPictograph ? "narrow pictograph and joiner" : "ended", 0];
  return is.invisible ? [isPictograph ? "narrow pictograph" : "text", 0] : ["text", own];
}

/** A class's cell in each state. */
function cellsOf(is: Traits, ambiguousColumns: number): number[] {
  const own = is.wide ? 2 : is.ambiguous ? ambiguousColumns : 1;
  return STATES.map((state, number) => {
    if (number < CLUSTER_START) return 0;
    const [next, columns] = step(state, is, own);
    return (STATES.indexOf(next) << ROW_SHIFT) | (columns & SIGNED_COLUMNS);
  });
}

function roleOf(is: Traits): number {
  return (
    (is.context ? CONTEXT_ROLE : 0) |
    (is.space ? SPACE_ROLE : 0) |
    (is.hardBreak ? HARD_BREAK_ROLE : 0) |
    (is.softHyphen ? SOFT_HYPHEN_ROLE : 0) |
    (is.unspaced ? UNSPACED_ROLE : 0)
  );
}

export function widthPayload(version: UnicodeVersion): Uint8Array {
  const sets = Object.entries(setsOf(version));
  const edges = new Set([0, ...sets.flatMap(([, set]) => set)]);
  const classes = new Interner<{ bySlot: number[][]; role: number }>();
  const ranges: { start: number; value: number }[] = [];
  for (const start of [...edges].filter((edge) => edge < CODE_POINT_END).sort((a, b) => a - b)) {
    const is = Object.fromEntries(sets.map(([name, set]) => [name, contains(set, start)])) as Traits;
    const bySlot = SLOTS.map((slot) => cellsOf(is, slot === WIDE_SLOT ? 2 : 1));
    const behaviour = { bySlot, role: roleOf(is) };
    const value = classes.add(JSON.stringify(behaviour), behaviour);
    if (value !== ranges.at(-1)?.value) ranges.push({ start, value });
  }
  const { values } = classes;
  const compiled = {
    ranges,
    classCount: values.length,
    // Column 0 is the end of the text, which adds nothing.
    tables: SLOTS.map((slot) =>
      STATES.map((_, state) => [0, ...values.map(({ bySlot }) => bySlot[slot][state])]),
    ),
    variants: SLOTS.map((table) => ({
      table,
      columns: values.map((_, number) => number + 1),
      roles: values.map(({ role }) => role),
    })),
    variantOf: SLOTS,
  };
  return rulePayload(SLOTS, encodeRules(compiled, `${version}.0.0`));
}
