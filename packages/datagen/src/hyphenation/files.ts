import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { errorAt, type Place, type Warn } from "../error.ts";
import { readBytes, readTextFile } from "../sources/text-file.ts";
import { readLibreOffice } from "./libreoffice.ts";
import { type PatternSet, quoted } from "./pattern-set.ts";
import { readTex } from "./tex.ts";

/** Calls `take` with each word of a plain list, in which "%" starts a comment. */
function readList(file: string, take: (word: string, place: Place) => void): void {
  for (const [index, line] of readTextFile(file).split("\n").entries()) {
    for (const word of line.split("%")[0].match(/\S+/g) ?? []) take(word, { file, line: index + 1 });
  }
}

/** `outer` are the files whose \input has led here. */
function readTexFile(file: string, set: PatternSet, warn: Warn, outer: string[] = []): void {
  const text = readTextFile(file);
  const open = [...outer, realpathSync(file)];
  readTex(text, file, set, warn, (name, place) => {
    const path = resolve(dirname(file), name);
    const found = name && [`${path}.tex`, path, `${path}.gz`].find(existsSync);
    if (!found) throw errorAt(place, `\\input names ${quoted(name)}, which is not beside this file`);
    if (open.includes(realpathSync(found)))
      throw errorAt(place, `\\input of ${quoted(name)} goes in a circle`);
    readTexFile(found, set, warn, open);
  });
}

/** Adds the patterns and exceptions of a file, whose name tells its form. A .pat.txt brings the .hyp.txt beside it. */
export function readPatternFile(file: string, set: PatternSet, warn: Warn): void {
  const name = basename(file).toLowerCase().replace(/\.gz$/, "");
  if (name.endsWith(".dic")) {
    readLibreOffice(readBytes(file), file, set, warn);
  } else if (/\.hyp(\.txt)?$/.test(name)) {
    readList(file, (word, place) => set.addException(word, place));
  } else if (/\.pat(\.txt)?$/.test(name)) {
    readList(file, (word, place) => set.addPattern(word, place));
    const exceptions = file.replace(/\.pat((\.txt)?(\.gz)?)$/i, ".hyp$1");
    if (existsSync(exceptions)) readPatternFile(exceptions, set, warn);
  } else if (name.endsWith(".tex") || /^[^%\n]*\\(patterns|hyphenation)\b/m.test(readTextFile(file))) {
    readTexFile(file, set, warn);
  } else {
    throw errorAt(file, "the name of a hyphenation file must end in .tex, .pat.txt, .hyp.txt or .dic");
  }
}
