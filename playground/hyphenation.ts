import type { LineSegmenter } from "segmentry/core";
import { provider } from "./data.ts";
import type { Settings } from "./settings.ts";

const MARKER = "SegmenterHyphenationV1";

/** The locales that have an entry point of their own. The build fills this in. */
declare const HYPHENATION_ENTRIES: string[];

/** The smallest entry point with the hyphenation data that `lines` uses, if it uses any. */
export async function hyphenationEntry(
  { lineOptions }: Settings,
  lines: LineSegmenter,
): Promise<string | undefined> {
  const { locale, hyphens } = lines.resolvedOptions();
  if (lineOptions.hyphens !== "auto" || hyphens === "none" || !(await provider.has(MARKER, { locale })))
    return undefined;
  const { locale: dataLocale } = await provider.load(MARKER, { locale });
  return `segmentry/hyphenation${HYPHENATION_ENTRIES.includes(dataLocale) ? `/${dataLocale}` : ""}`;
}

/** Why the hyphenation in effect is not the one that was chosen, if it is not. */
export function hyphenationNote({ lineOptions }: Settings, lines: LineSegmenter): string {
  const { locale, hyphens } = lines.resolvedOptions();
  if (hyphens === lineOptions.hyphens) return "";
  return hyphens === "none"
    ? "As in CSS, this lineBreak or wordBreak turns hyphenation off."
    : `There are no hyphenation patterns for the locale "${locale}".`;
}
