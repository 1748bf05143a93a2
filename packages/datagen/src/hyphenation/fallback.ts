import { chainOf, storedLocale } from "../export/locales.ts";
import { parentLocales } from "../sources/cldr-locales.ts";

// CLDR has a few locales fall back to another language, as hi-Latn does to English. Patterns must not follow, so each
// of those locales has an entry of its own, and it goes wherever the other language's does.

export const languageOf = (locale: string): string => locale.split("-")[0];

/** Norwegian's two written forms have "no" for a parent, and are no other language than it. */
function spokenLanguageOf(locale: string): string {
  return chainOf(locale).includes("no") ? "no" : languageOf(locale);
}

export const isSameLanguage = (a: string, b: string): boolean => spokenLanguageOf(a) === spokenLanguageOf(b);

/** The locales that would fall back to one of `locales`, though it is of another language. */
export function borrowersOf(locales: string[]): string[] {
  return [...parentLocales().keys()].map(storedLocale).filter((child) => {
    const found = chainOf(child).find((tag) => locales.includes(tag));
    return found !== undefined && !isSameLanguage(child, found);
  });
}

/** The entries among `stored` for a slice to `locales`. `related` are those that another marker's slice would have. */
export function hyphenationSlice(stored: string[], related: string[], locales: string[]): string[] {
  const own = related.filter((tag) => locales.some((locale) => isSameLanguage(locale, tag)));
  const kept = [...own, ...borrowersOf(own)];
  return stored.filter((tag) => kept.includes(tag));
}
