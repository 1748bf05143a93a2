import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { inRepository } from "../support/files.js";

/** The releases that the package is held to. Each has a folder in test/fixtures. */
export const RELEASES = ["0.1.0", "0.2.0"];

export const fixturePath = (release, ...path) =>
  inRepository("test", "fixtures", `released-${release}`, ...path);
export const readFixture = (...path) => readFileSync(fixturePath(...path), "utf8");

/** [release, file] for each file of that folder in each release. */
export const fixturesIn = (folder) =>
  RELEASES.flatMap((release) => readdirSync(fixturePath(release, folder)).map((file) => [release, file]));

/** The entry points of an API report: each one's `specifier`, exported `names` and own `declarations`. */
export function parseReport(markdown) {
  return markdown
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [, specifier, list] = /^(.+)\n\nExports (.+)/.exec(section);
      const [, code = ""] = /^```ts\n(.*)^```$/ms.exec(section) ?? [];
      return {
        specifier,
        names: Array.from(list.matchAll(/`(\w+)`/g), ([, name]) => name),
        declarations: ts
          .createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest, true)
          .statements.flatMap((node) =>
            ts.isVariableStatement(node) ? node.declarationList.declarations : node,
          ),
      };
    });
}

/** What `name` means in `entry`. The report declares a name once, and calls the classes of segmentry/core …Core. */
export function declarationOf(report, entry, name) {
  const core = report.find(({ specifier }) => specifier === "segmentry/core");
  const find = (wanted, entries) =>
    entries.flatMap(({ declarations }) => declarations).find((node) => node.name.text === wanted);
  return find(name, [entry, ...report]) ?? find(name.replace(/Core$/, ""), [core]);
}

/** A class, then the classes of the report that it extends, each with the type arguments that it is given. */
export function lineageOf(report, entry, declaration, typeArguments = []) {
  const [heritage] = declaration.heritageClauses?.[0].types ?? [];
  const base = heritage && declarationOf(report, entry, heritage.expression.text);
  return [
    { declaration, typeArguments },
    ...(base ? lineageOf(report, entry, base, heritage.typeArguments) : []),
  ];
}

export const hasModifier = (node, name) =>
  node.modifiers?.some((modifier) => modifier.getText() === name) ?? false;
