import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Rolldown } from "tsdown";
import type TypeScript from "typescript";
import type { EntryPoint } from "./entry-points.ts";

/** The names that a file of declarations exports as types: its own interfaces, aliases and classes, and those that it marks so. */
function exportedTypes(code: string): string[] {
  // Loaded late, because a build without types does not need it.
  const ts: typeof TypeScript = createRequire(`${process.cwd()}/`)("typescript");
  const { statements } = ts.createSourceFile("entry.d.cts", code, ts.ScriptTarget.Latest);
  const declared = statements.flatMap((node) =>
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node)
      ? [node.name?.text]
      : [],
  );
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [],
    )
    .filter(({ isTypeOnly, name, propertyName = name }) => isTypeOnly || declared.includes(propertyName.text))
    .map(({ name }) => name.text)
    .filter((name) => name !== "default");
}

/** Describes the default export with all the exports as its properties, and the exported types as its namespace. */
function typesForRequire({ name }: EntryPoint, types: string[]): string {
  return `import entry = require("./${posix.basename(name)}.exports.cjs");

declare const main: typeof entry.default & typeof entry;
type main = typeof entry.default extends new (...args: never) => infer Instance ? Instance : never;
declare namespace main {
${types.map((type) => `  type ${type} = entry.${type};\n`).join("")}}
export = main;
`;
}

/** Where `require` gives the default export, the types say so. The module's own move to NAME.exports.d.cts. */
export function defaultExportTypes(entries: readonly EntryPoint[]): Rolldown.Plugin {
  return {
    name: "default-export-types",
    generateBundle(_, bundle) {
      for (const entry of entries) {
        const chunk = bundle[`node/${entry.name}.d.cts`];
        if (chunk?.type !== "chunk" || !entry.hasDefault) continue;
        this.emitFile({ type: "asset", fileName: `node/${entry.name}.exports.d.cts`, source: chunk.code });
        chunk.code = typesForRequire(entry, exportedTypes(chunk.code));
      }
    },
  };
}
