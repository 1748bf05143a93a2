// The flags that set a segmenter's options, and the segmenters that they give.
import { Locale, LocaleParseError } from "@segmentry/locale";
import { type DataProvider, forkProviders } from "@segmentry/provider";
import * as core from "@segmentry/segmenter";
import { SegmenterHyphenationV1 } from "@segmentry/segmenter/hyphenation/data";
import { MARKUPS } from "@segmentry/segmenter/markup/routes";
import { LINE_BREAKS, STYLES } from "@segmentry/segmenter/rules/slots";
import { HYPHENS, WORD_BREAK_OPTIONS } from "@segmentry/segmenter/segmenters/line";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { BuiltIn } from "./built-in.ts";
import { collect } from "./flags.ts";
import { warn } from "./terminal.ts";

const CLASS_NAMES = {
  grapheme: "GraphemeClusterSegmenter",
  word: "WordSegmenter",
  sentence: "SentenceSegmenter",
  line: "LineSegmenter",
} as const;

export type Kind = keyof typeof CLASS_NAMES;
export const KINDS = Object.keys(CLASS_NAMES) as Kind[];

type SegmenterOf<K extends Kind> = InstanceType<(typeof core)[(typeof CLASS_NAMES)[K]]>;

interface SegmenterFlags extends core.LineOptions, core.SentenceOptions {
  markup?: (typeof MARKUPS)[number];
  data?: string;
  legacy?: boolean;
  word?: string[];
  abbreviation?: string[];
}

function parseLocale(name: string): string {
  try {
    return `${Locale.fromPlatform(name)}`;
  } catch (error) {
    throw error instanceof LocaleParseError ? new InvalidArgumentError(error.message) : error;
  }
}

/** Each flag, after the kinds of segmenter that have its option. */
const FLAGS: [kinds: Kind[], option: Option][] = [
  [
    KINDS,
    new Option(
      "--locale <locale>",
      "the language of the text, such as el, ja-u-lb-loose or de_DE.UTF-8",
    ).argParser(parseLocale),
  ],
  [KINDS, new Option("--data <path>", "an export of segmentry datagen, in place of the built-in data")],
  [
    ["word", "sentence", "line"],
    new Option("--style <style>", "all but graphemes: Unicode's rules, or as a reader sees it").choices(
      STYLES,
    ),
  ],
  [["grapheme"], new Option("--legacy", "graphemes: legacy clusters")],
  [
    ["word", "line"],
    new Option("--model <model>", "words and lines: for scripts without spaces").choices([
      "auto",
      "hybrid",
      "dictionary",
      "lstm",
      "none",
    ]),
  ],
  [
    ["word", "line"],
    new Option("--word <word>", "words and lines: keep this whole (repeatable)").argParser(collect),
  ],
  [
    ["sentence"],
    new Option("--suppressions <set>", "sentences: the locale's abbreviations").choices(["none", "standard"]),
  ],
  [
    ["sentence"],
    new Option("--abbreviation <text>", "sentences: do not end one after this (repeatable)").argParser(
      collect,
    ),
  ],
  [
    ["sentence"],
    new Option("--newlines <meaning>", "sentences: space is for hard-wrapped text").choices([
      "break",
      "space",
    ]),
  ],
  [
    ["sentence"],
    new Option(
      "--markup <language>",
      "sentences: the text is Markdown or HTML; implies --style prose",
    ).choices(MARKUPS),
  ],
  [["line"], new Option("--line-break <value>", "lines: CSS line-break").choices(LINE_BREAKS)],
  [["line"], new Option("--word-break <value>", "lines: CSS word-break").choices(WORD_BREAK_OPTIONS)],
  [["line"], new Option("--hyphens <value>", "lines: CSS hyphens; auto needs --locale").choices(HYPHENS)],
];

const overlap = (some: Kind[], others: Kind[]) => some.some((kind) => others.includes(kind));

/** Gives a command the flags of these kinds of segmenter. */
export function withSegmenterFlags(command: Command, kinds: Kind[]): Command {
  for (const [owners, option] of FLAGS) if (overlap(owners, kinds)) command.addOption(option);
  return command;
}

/** A flag that none of `kinds` has is a mistake, not something to ignore. `selector` is the flag that picks a kind. */
export function refuseUnusedFlags(
  command: Command,
  kinds: Kind[],
  selector: (kind: Kind) => string | undefined,
): void {
  for (const [owners, option] of FLAGS) {
    if (option.attributeName() in command.opts() && !overlap(owners, kinds))
      command.error(`error: ${option.long} needs ${owners.map(selector).filter(Boolean).join(" or ")}`);
  }
}

/** An export's patterns, and its other data if it has any: no segmenter could work on patterns alone. */
async function openData(path: string): Promise<{ patterns: DataProvider; provider?: DataProvider }> {
  const { openExport } = await import("@segmentry/datagen/export/open");
  const { provider, markers } = openExport(path);
  const hasOnlyPatterns = markers.size === 1 && markers.has(SegmenterHyphenationV1.name);
  return hasOnlyPatterns ? { patterns: provider } : { patterns: provider, provider };
}

/** The output would not show why no word is hyphenated. */
function warnWithoutPatterns(segmenter: core.LineSegmenter, { hyphens, locale }: SegmenterFlags): void {
  if (hyphens !== "auto" || segmenter.resolvedOptions().hyphens !== "manual") return;
  const problem = locale
    ? `there are no hyphenation patterns for "${locale}" (compile some with datagen --hyphenation, and pass them as --data)`
    : "--hyphens auto needs --locale";
  warn(`${problem}; words break only at soft hyphens`);
}

/** Opens the data that the command's flags ask for. Gives a function that constructs segmenters with those flags. */
export async function segmentersOf(command: Command, builtIn: BuiltIn) {
  const { data, legacy, word: words, abbreviation: abbreviations, ...named } = command.opts<SegmenterFlags>();
  const { patterns, provider } = data ? await openData(data) : {};
  const classes = provider ? core : await builtIn.segmenters();
  // An export's own patterns come first.
  const hyphenation =
    named.hyphens && forkProviders(...(patterns ? [patterns] : []), await builtIn.hyphenation());
  // The built-in classes have the types of `core`, but need no provider.
  const options = {
    ...named,
    provider: provider as DataProvider,
    hyphenation,
    extended: !legacy,
    words,
    abbreviations,
  };
  return <K extends Kind>(kind: K, overrides?: Partial<SegmenterFlags>): SegmenterOf<K> => {
    const readsMarkup = kind === "sentence" && (named.markup ?? "none") !== "none";
    const style = named.style ?? (readsMarkup ? "prose" : undefined);
    try {
      const segmenter = new classes[CLASS_NAMES[kind as Kind]]({ ...options, style, ...overrides });
      if (kind === "line") warnWithoutPatterns(segmenter as core.LineSegmenter, named);
      return segmenter as SegmenterOf<K>;
    } catch (error) {
      if (error instanceof RangeError) command.error(`error: ${error.message}`);
      throw error;
    }
  };
}
