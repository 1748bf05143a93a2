import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { inRepository, scratchFolder } from "../support/files.js";
import { declarationOf, hasModifier, lineageOf, parseReport, RELEASES, readFixture } from "./report.js";
import { programFor } from "./type-checks.js";

const reportOf = (release) => parseReport(readFixture(release, "api.md"));

/** Compiles the programs against the built package. Gives each error with the check that it is about. */
function typeErrors(programs) {
  const files = Object.fromEntries(programs.map((program, index) => [`${index}.ts`, program]));
  const path = scratchFolder(files);
  const compiled = ts.createProgram(
    Object.keys(files).map((name) => path(name)),
    {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      skipLibCheck: true,
      types: [],
    },
  );
  return ts.getPreEmitDiagnostics(compiled).map(({ file, start, messageText }) => {
    const check = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${check}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

test.each(RELEASES)("the types of version %s hold", (release) => {
  const report = reportOf(release);
  expect(typeErrors(report.map((entry) => programFor(release, report, entry)))).toEqual([]);
});

test("the type checks notice each kind of break", () => {
  // A release that had promised these would be broken by the package.
  const promises = [
    ["`WordSegmenter`.", "`WordSegmenter`, `FsDataProvider`.", /no exported member.*FsDataProvider/],
    ["words(text: string)", "terms(text: string)", /'terms' does not exist/],
    ["push(chunk: string)", "push(chunk: string | Uint8Array)", /self\.push satisfies/],
    [
      "following(text: string, index: number): number | undefined",
      "following(text: string, index: number): number",
      /self\.following satisfies/,
    ],
    ["source: TextSource, offset", "source?: TextSource, offset", /BreakCursor satisfies new/],
    ["readonly length: number;", "", /Released\): TextSource/],
    ['| "io";', '| "io" | "gone";', /"gone"\): DataErrorKind/],
    ["isWordLike: boolean;", "isWordLike: true;", /self\.isWordLike satisfies/],
  ];
  const promised = parseReport(
    promises.reduce((text, [from, to]) => text.replace(from, to), readFixture("0.1.0", "api.md")),
  );
  const errors = typeErrors([programFor("0.1.0", promised, promised[0])]).join("\n");
  for (const [, , error] of promises) expect(errors).toMatch(error);
});

/** Every module that a target of package.json's `exports` may lead to, whatever the runtime. */
const modulesOf = (target) =>
  typeof target === "string"
    ? [target].filter((file) => file.endsWith(".js"))
    : Object.values(target).flatMap(modulesOf);

function expectClass(value, lineage) {
  expect(value).toBeTypeOf("function");
  for (const member of lineage.flatMap(({ declaration }) => declaration.members)) {
    const owner = hasModifier(member, "static") ? value : value.prototype;
    const name = member.name?.getText();
    if (ts.isMethodDeclaration(member)) expect(owner[name], `${value.name}.${name}`).toBeTypeOf("function");
    if (ts.isAccessor(member)) expect(name in owner, `${value.name}.${name}`).toBe(true);
  }
}

const ENTRY_POINTS = RELEASES.flatMap((release) => {
  const report = reportOf(release);
  return report.map((entry) => [entry.specifier, release, report, entry]);
});

describe.each(ENTRY_POINTS)("%s of version %s", (_, __, report, entry) => {
  const { exports } = JSON.parse(readFileSync(inRepository("package.json"), "utf8"));
  const files = new Set(modulesOf(exports[entry.specifier.replace("segmentry", ".")]));

  test.each([...files])("has its values in %s", async (file) => {
    const module = await import(pathToFileURL(inRepository(file)));
    for (const name of entry.names) {
      const declaration = declarationOf(report, entry, name);
      if (ts.isClassDeclaration(declaration))
        expectClass(module[name], lineageOf(report, entry, declaration));
      if (ts.isFunctionDeclaration(declaration)) expect(module[name], name).toBeTypeOf("function");
      if (!ts.isVariableDeclaration(declaration)) continue;
      if (declaration.type.getText() === "BakedData")
        expect(module[name]?.marker, name).toBe(name.split("_")[0]);
      else expect(module[name], name).toBeTypeOf("function");
    }
  });
});
