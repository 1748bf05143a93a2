import { isAscii, isUtf8 } from "node:buffer";
import { errorAt, type Warn } from "../error.ts";
import { encodingOfBom } from "../sources/text-file.ts";
import { type PatternSet, quoted } from "./pattern-set.ts";

// The .dic files of the Hyphen library, which LibreOffice and Firefox use: the name of an encoding, then a keyword or
// a pattern on each line.

/** Its names for the encodings that the Encoding Standard calls otherwise. */
const LABELS: Record<string, string | undefined> = {
  "microsoft-cp1251": "windows-1251",
  "tis620-2533": "tis-620",
};

/** Files that were converted from TeX, such as Debian's Russian one, may still have its groups. */
const TEX_GROUP_EDGE = /^(\\(patterns|hyphenation)\s*\{|\})\s*(%|$)/;

function decoderFor(name: string, file: string): InstanceType<typeof TextDecoder> {
  const label = name.toLowerCase();
  try {
    return new TextDecoder(Object.hasOwn(LABELS, label) ? LABELS[label] : label, { fatal: true });
  } catch {
    const problem = /^\d+$/.test(name)
      ? "this is a spelling dictionary; one for hyphenation has a name such as hyph_ru_RU.dic"
      : `the first line must name a known encoding, such as UTF-8 or ISO8859-2; got ${quoted(name)}`;
    throw errorAt({ file, line: 1 }, problem);
  }
}

/** The file's lines, read in the encoding that the first one states. */
function linesOf(bytes: Buffer, file: string, warn: Warn): string[] {
  const marked = encodingOfBom(bytes);
  const head = decoderFor(marked ?? "latin1", file).decode(bytes.subarray(0, 200), { stream: true });
  const stated = head.trimStart().split(/\s/)[0];
  let decoder = decoderFor(stated, file);
  // An editor that saves the file in another encoding leaves its first line as it was.
  const actual = marked ?? (isUtf8(bytes) && !isAscii(bytes) ? "utf-8" : decoder.encoding);
  if (actual !== decoder.encoding) {
    warn({ file, line: 1 }, `it says ${stated}, but is in ${actual.toUpperCase()}, and is read so`);
    decoder = decoderFor(actual, file);
  }
  try {
    return decoder.decode(bytes).split(/\r\n?|\n/);
  } catch {
    const lines = bytes.toString("latin1").split("\n");
    const line = actual === "utf-8" ? lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1 : 1;
    throw errorAt({ file, line }, `this is not ${stated}, which the first line states`);
  }
}

export function readLibreOffice(bytes: Buffer, file: string, set: PatternSet, warn: Warn): void {
  const lines = linesOf(bytes, file, warn).map((line) => line.trim());
  const first = lines.findIndex(Boolean) + 1;
  // The patterns before NEXTLEVEL cut compounds into parts, and those after it hyphenate each part.
  const nextLevel = lines.findIndex((line) => line.startsWith("NEXTLEVEL"));
  let unused = 0;
  let isInExceptions = false;
  for (let index = first; index < lines.length; index++) {
    const place = { file, line: index + 1 };
    const [, keyword, argument] = /^(\w*HYPHENMIN|NOHYPHEN|NEXTLEVEL)\s*(\S*)/.exec(lines[index]) ?? [];
    const [pattern, replacement] = lines[index].split(/\s/)[0].split("/");
    if (keyword === "LEFTHYPHENMIN" || keyword === "RIGHTHYPHENMIN") {
      if (!/^\d+$/.test(argument)) throw errorAt(place, `${keyword} needs a number`);
      set[keyword === "LEFTHYPHENMIN" ? "minBefore" : "minAfter"] = +argument;
    } else if (keyword === "NEXTLEVEL") {
      if (index > nextLevel) throw errorAt(place, "a file may have only one NEXTLEVEL");
      warn(place, `NEXTLEVEL is not supported: only the patterns after it are used (${unused} are left out)`);
    } else if (keyword === "NOHYPHEN") {
      // No break ever falls beside a hyphen, a dash or an apostrophe.
      if (/[^-–'’,]/.test(argument))
        warn(place, "NOHYPHEN is not supported, except for hyphens and apostrophes");
    } else if (keyword) {
      warn(place, `${keyword} is not supported: a compound's parts have the minima of any word`);
    } else if (/^($|[%#])/.test(lines[index])) {
    } else if (TEX_GROUP_EDGE.test(lines[index])) {
      isInExceptions = pattern.startsWith("\\hyphenation");
    } else if (isInExceptions) {
      for (const word of lines[index].split("%")[0].match(/[^\s}]+/g) ?? []) set.addException(word, place);
      isInExceptions = !/^[^%]*}/.test(lines[index]);
    } else if (index < nextLevel) {
      unused++;
    } else {
      // Without the change of spelling, a break there would be wrong.
      const changesSpelling = replacement !== undefined;
      if (changesSpelling)
        warn(place, "replacement patterns are not supported: no break is made where this one has one");
      // Of digits in a row, which real files have, the library takes the last.
      set.addPattern(pattern.replace(/\d(?=\d)/g, ""), place, changesSpelling);
    }
  }
}
