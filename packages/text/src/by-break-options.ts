import type { DataProvider } from "@segmentry/provider";
import type { Segmenter } from "@segmentry/segmenter";
import { checkType } from "@segmentry/segmenter/arguments";
import { type ByLocale, byLocale } from "./by-locale.ts";
import type { BreakOptions, LineSegmenters } from "./wrap-options.ts";

/** Calls `create` once for each locale and choice of options. */
export function byBreakOptions(
  create: (options: Omit<BreakOptions, "segmenter">) => Segmenter,
): LineSegmenters {
  const plain = byLocale((locale) => create({ locale }));
  /** By `hyphenation`, or by `plain` for none, and then by the other options. */
  const others = new WeakMap<DataProvider | typeof plain, Map<string, ByLocale<Segmenter>>>();
  return (locale, { style, hyphens, hyphenation } = {}) => {
    if (style === undefined && hyphens === undefined) return plain(locale);
    if (hyphenation !== undefined) checkType("hyphenation", hyphenation, "object");
    const made = others.get(hyphenation ?? plain) ?? new Map<string, ByLocale<Segmenter>>();
    const key = JSON.stringify({ style, hyphens });
    const segmenters =
      made.get(key) ?? byLocale((tag) => create({ locale: tag, style, hyphens, hyphenation }));
    // First, since it throws for an option that is wrong, which then takes no room.
    const segmenter = segmenters(locale);
    others.set(hyphenation ?? plain, made.set(key, segmenters));
    return segmenter;
  };
}
