import { BEHAVIOURS, HEADINGS, type Heading, type Lists, SETTINGS } from "@segmentry/segmenter/prose/lexicon";
import { errorAt, suggestion } from "../error.ts";
import { readTextFile } from "./text-file.ts";

/** A word, a stem or an ending. A starter may be an abbreviation. */
const WORD = /^(-[\p{L}\p{M}\p{Cf}]+|[\p{L}\p{M}\p{Cf}]+[-.]?)$/u;

/** An abbreviation, or the end of a compound that is one. */
const ABBREVIATION = /^-?\p{L}[\p{L}\p{M}\p{Cf}.:-]*$/u;

const listsAbbreviations = (heading: Heading) => BEHAVIOURS.some((behaviour) => behaviour === heading);

/** Why `word` cannot stand under `heading`, if it cannot. */
function problemOf(word: string, heading: Heading): string | undefined {
  if (heading === "settings") {
    const isKnown = SETTINGS.some((setting) => setting === word);
    return isKnown ? undefined : `unknown setting "${word}".${suggestion(word, SETTINGS)}`;
  }
  if (word.startsWith("[")) return `"${word}" looks like a heading, which needs a line of its own`;
  if (/\d/.test(word)) return `"${word}" has a digit, which no entry may`;
  if (/[,;]/.test(word)) return `"${word}" has a comma or a semicolon; put only spaces between entries`;
  if (!listsAbbreviations(heading))
    return WORD.test(word) ? undefined : `"${word}" is no word, stem ("ask-") or ending ("-ly")`;
  if (!word.endsWith(".")) return `"${word}" must end with its full stop`;
  return ABBREVIATION.test(word)
    ? undefined
    : `"${word}" may have only letters, full stops, hyphens and colons`;
}

/** Reads words with spaces between them, under headings such as "[leading]". "#" starts a comment. */
export function readProseFile(file: string): Lists {
  const lists = Object.fromEntries(HEADINGS.map((name) => [name, [] as string[]])) as Lists;
  const abbreviations = new Set<string>();
  let heading: Heading | undefined;
  for (const [index, line] of readTextFile(file).normalize().split("\n").entries()) {
    const fail = (problem: string) => errorAt({ file, line: index + 1 }, problem);
    const words = line.split("#", 1)[0].match(/\S+/g) ?? [];
    const title = /^\[([^\]]*)\]$/.exec(words.join(" "))?.[1].trim();
    if (title !== undefined) {
      heading = HEADINGS.find((name) => name === title.toLowerCase());
      if (!heading) throw fail(`unknown section "${title}".${suggestion(title, HEADINGS)}`);
      continue;
    }
    for (const word of words) {
      if (!heading) throw fail(`"${word}" comes before any heading, such as [leading] on a line of its own`);
      const problem = problemOf(word, heading);
      if (problem) throw fail(problem);
      if (listsAbbreviations(heading)) {
        if (abbreviations.has(word)) throw fail(`"${word}" is listed twice`);
        abbreviations.add(word);
      }
      lists[heading].push(word);
    }
  }
  return lists;
}
