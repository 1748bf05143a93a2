import { posix } from "node:path";
import type { Rolldown } from "tsdown";
import type { EntryPoint } from "./entry-points.ts";

const named = (exports: string[]) => exports.filter((name) => name !== "default");

function nodeModule({ name, hasDefault }: EntryPoint, exports: string[]): string {
  const file = `"./${posix.basename(name)}.cjs"`;
  if (exports.length === 0) return `import ${file};\n`;
  const names = named(exports).join(", ");
  return `import entry from ${file};\n\n${hasDefault ? "export default entry;\n" : ""}${names && `export const { ${names} } = entry;\n`}`;
}

function typesForImport({ name, hasDefault }: EntryPoint): string {
  const path = `./${posix.relative(posix.dirname(name), `node/${name}`)}`.replace("./..", "..");
  if (!hasDefault) return `export * from "${path}.cjs";\n`;
  return `import main from "${path}.cjs";\n\nexport default main;\nexport * from "${path}.exports.cjs";\n`;
}

/**
 * Gives each CommonJS entry point an ES module for Node, and types for `import`. So a process has one copy of
 * the classes however it loads them, and a project one set of their types.
 */
export function moduleWrappers(entries: readonly EntryPoint[]): Rolldown.Plugin {
  const findEntry = (fileName: string) => entries.find(({ name }) => fileName === `node/${name}.cjs`);
  return {
    name: "module-wrappers",
    footer({ fileName, isEntry }) {
      if (findEntry(fileName)?.hasDefault) return "module.exports = Object.assign(exports.default, exports);";
      // Chunks export through getters, which V8 does not see through: a model whose loop calls a helper in another
      // chunk takes 1.6 times as long. No export of ours is ever reassigned, so plain properties do.
      return isEntry ? "" : "module.exports = { ...exports };";
    },
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string) => this.emitFile({ type: "asset", fileName, source });
      for (const entry of entries) {
        const chunk = bundle[`node/${entry.name}.cjs`];
        if (chunk?.type !== "chunk") continue;
        emit(`node/${entry.name}.js`, nodeModule(entry, chunk.exports));
        emit(`${entry.name}.d.ts`, typesForImport(entry));
      }
      if (bundle["node/cli.cjs"]) emit("cli.js", '#!/usr/bin/env node\nimport "./node/cli.cjs";\n');
    },
  };
}
