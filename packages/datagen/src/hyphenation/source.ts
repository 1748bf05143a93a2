import { likelyScript, parseTag } from "@segmentry/locale";
import { REPEATS_HYPHEN } from "@segmentry/segmenter/hyphenation/layout";
import { errorAt, type Place, type Warn } from "../error.ts";
import { chainOf, storedLocale } from "../export/locales.ts";
import type { MarkerSource } from "../export/source.ts";
import { once } from "../once.ts";
import { type CodePointSet, contains, EMPTY_SET } from "../rules/code-point-set.ts";
import { likelySubtags } from "../sources/cldr-locales.ts";
import { packageFile } from "../sources/package-files.ts";
import { propertiesOf } from "../sources/properties.ts";
import { UNICODE_VERSIONS } from "../unicode-versions.ts";
import { encodeHyphenation, lettersOf } from "./encode.ts";
import { borrowersOf, isSameLanguage, languageOf } from "./fallback.ts";
import { readPatternFile } from "./files.ts";
import { BUILT_IN_SETS, CONVENTIONS } from "./languages.ts";
import { PatternSet } from "./pattern-set.ts";

/** A file of patterns or exceptions, and the stored name of the locale that it is for. */
export interface HyphenationFile {
  locale: string;
  file: string;
}

/** How many warnings are given for one locale's files. Hungarian has thousands of replacement patterns. */
const MAX_WARNINGS = 20;

const conventionsOf = (locale: string) => CONVENTIONS[languageOf(locale)] ?? {};

/** From a locale's stored name to the file of its built-in set. */
const builtInFiles = once(
  () =>
    new Map(
      Object.entries(BUILT_IN_SETS).flatMap(([name, locales]) =>
        locales.map((locale) => [
          storedLocale(locale),
          packageFile("data", "sources", "hyphenation", `hyph-${name}.tex.gz`),
        ]),
      ),
    ),
);

/** The code of the locale's script, and its characters; none for a code such as Hans, which is no script of Unicode. */
function scriptOf(locale: string): [code: string | undefined, characters: CodePointSet] {
  const [{ language, script, region }] = parseTag(locale);
  const likely = (tag: string) => likelyScript(tag, (key) => likelySubtags().get(key));
  const code = script ?? (region && likely(`${language}-${region}`)) ?? likely(language);
  return [code, propertiesOf(UNICODE_VERSIONS[0]).find(`sc=${code}`) ?? EMPTY_SET];
}

/** Reads `files` in order. Gives the first warnings, and a count of the rest. */
function readFiles(locale: string, files: string[], warn: Warn): PatternSet {
  const warnings: [Place | string, string][] = [];
  const note: Warn = (place, problem) => warnings.push([place, problem]);
  const set = new PatternSet(conventionsOf(locale), note);
  for (const file of files) {
    const before = set.patternCount + set.exceptionCount;
    readPatternFile(file, set, note);
    if (set.patternCount + set.exceptionCount === before)
      throw errorAt(file, "it has no patterns and no exceptions");
  }
  for (const [place, problem] of warnings.slice(0, MAX_WARNINGS)) warn(place, problem);
  if (warnings.length > MAX_WARNINGS)
    warn(warnings[MAX_WARNINGS][0], `${warnings.length - MAX_WARNINGS} more warnings start here`);
  return set;
}

/** The user's patterns replace the built-in ones. Exceptions alone are added to those that the locale inherits. */
function readUserFiles(locale: string, given: HyphenationFile[], warn: Warn): PatternSet {
  const filesOf = (tag: string) => given.filter((each) => each.locale === tag).map(({ file }) => file);
  const files = filesOf(locale);
  if (languageOf(locale) === "und")
    throw errorAt(files[0], "patterns need a language, such as --hyphenation ru=FILE");
  let set = readFiles(locale, files, warn);
  for (const tag of chainOf(locale).filter((tag) => isSameLanguage(locale, tag))) {
    const builtIn = builtInFiles().get(tag);
    for (const inherited of [tag === locale ? [] : filesOf(tag), builtIn ? [builtIn] : []]) {
      if (set.patternCount > 0 || inherited.length === 0) continue;
      files.unshift(...inherited);
      set = readFiles(locale, files, () => {});
    }
  }
  if (set.patternCount === 0)
    throw errorAt(
      files[0],
      `it has only exceptions, and there are no patterns for "${locale}" to add them to`,
    );
  const [code, script] = scriptOf(locale);
  if (script.length > 0 && !lettersOf(set).some((letter) => contains(script, letter.charCodeAt(0))))
    throw errorAt(
      files[0],
      `"${locale}" is written in the script ${code}, which these patterns are not; name theirs, as in sr-Latn`,
    );
  return set;
}

/** The payloads of SegmenterHyphenationV1. The root has none: a language without patterns is not hyphenated. */
export function hyphenationSource(given: HyphenationFile[], warn: Warn): MarkerSource {
  const identifiers = once(() => {
    const withPatterns = [...builtInFiles().keys(), ...given.map(({ locale }) => locale)];
    // These get a payload without patterns: for their conventions, or to end the fallback.
    const repeating = Object.keys(CONVENTIONS).filter(
      (language) => (conventionsOf(language).flags ?? 0) & REPEATS_HYPHEN,
    );
    return [...new Set([...withPatterns, ...repeating, ...borrowersOf(withPatterns)])];
  });
  return {
    key: "locale",
    identifiers,
    payload(locale) {
      const builtIn = builtInFiles().get(locale);
      const set = given.some((each) => each.locale === locale)
        ? readUserFiles(locale, given, warn)
        : readFiles(locale, builtIn ? [builtIn] : [], () => {});
      return encodeHyphenation(set, conventionsOf(locale), scriptOf(locale)[1]);
    },
  };
}
