import { readdirSync } from "node:fs";
import { basename } from "node:path";

/** One module that users import. */
export interface EntryPoint {
  /** Its path in dist, without an extension. */
  name: string;
  source: string;
  /** It reads files, so only the build for Node has it. */
  needsNode?: boolean;
  /** It has a default export, which is also what `require` gives. */
  hasDefault?: boolean;
}

const inSrc = (name: string): EntryPoint => ({ name, source: `src/${name}.ts` });

function inFolder(prefix: string, folder: string): EntryPoint[] {
  return readdirSync(folder).map((file) => ({
    name: `${prefix}/${basename(file, ".ts")}`,
    source: `${folder}/${file}`,
    hasDefault: true,
  }));
}

/** What package.json's `exports` lead to. */
export const ENTRY_POINTS: EntryPoint[] = [
  ...["index", "grapheme", "word", "sentence", "line", "text", "text-core", "search", "search-core"].map(
    inSrc,
  ),
  ...["core", "data", "locale", "provider", "intl", "polyfill"].map(inSrc),
  ...["provider-fs", "datagen"].map((name) => ({ ...inSrc(name), needsNode: true })),
  { ...inSrc("hyphenation"), hasDefault: true },
  ...inFolder("hyphenation", "data/generated/hyphenation"),
  ...inFolder("drop-in", "src/drop-in"),
];
