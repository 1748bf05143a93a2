import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { Rolldown } from "tsdown";

const FOLDER = "src/text";
const PART = /^\.\/text\/([\w-]+)\.ts$/;

/**
 * Keeps each part of `segmentry/text` in a file of its own, and the entry points as `export *` from them. When esbuild
 * splits code, it puts all that a file imports or re-exports by name in the first chunk that uses any of it: a page
 * that loads `tokenize` later would get its models along with `stringWidth`.
 */
export function parts(): Rolldown.Plugin {
  return {
    name: "parts",
    buildStart() {
      for (const file of readdirSync(FOLDER)) {
        const fileName = `text/${basename(file, ".ts")}.js`;
        this.emitFile({ type: "chunk", id: `${FOLDER}/${file}`, fileName, preserveSignature: "strict" });
      }
    },
    resolveId: {
      filter: { id: PART },
      handler: (id) => ({ id: id.replace(PART, "./text/$1.js"), external: true }),
    },
  };
}
