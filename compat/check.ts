// `npm run compat -- [NAME...]` runs every check, or those with a NAME in theirs. Each set-up must give this Node's
// digests, the types must compile, and real clients must work with the drop-ins.
import { deepStrictEqual, ok } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { textsOf } from "../bench/texts.ts";
import { CLIENT_CHECKS } from "./clients.ts";
import { COMPAT, createProject, run, tool, write } from "./project.ts";
import { SETUPS } from "./setups.ts";

const PARAGRAPHS_PER_LANGUAGE = 6;
/** Of each of Unicode's test files, evenly spread. */
const TEST_STRINGS = 600;

function outsideTexts(folder: string): string[] {
  const linesIn = (path: string) =>
    readdirSync(join(folder, path))
      .filter((name) => name.endsWith(".txt"))
      .map((name) => readFileSync(join(folder, path, name), "utf8").split("\n"));
  const spread = (lines: string[], count: number) =>
    lines.filter((_, index) => index % Math.ceil(lines.length / count) === 0);
  const testString = (line: string) =>
    String.fromCodePoint(
      ...Array.from(line.split("#")[0].matchAll(/[\dA-F]+/g), ([hex]) => Number.parseInt(hex, 16)),
    );
  return [
    ...linesIn("corpus").flatMap((lines) =>
      spread(
        lines.filter((line) => line.length > 100),
        PARAGRAPHS_PER_LANGUAGE,
      ),
    ),
    ...linesIn("ucd/18").map((lines) =>
      spread(
        lines.filter((line) => /^[×÷]/.test(line)),
        TEST_STRINGS,
      )
        .map(testString)
        .join(""),
    ),
  ];
}

/** From the Universal Declaration of Human Rights. "chat" is English with emoji. */
function declarationTexts(): string[] {
  const languages = ["en", "ru", "hi", "ar", "ko", "chat", "ja", "zh", "th", "lo", "km", "my"];
  return languages.flatMap((language) => textsOf(language, "paragraphs").slice(0, PARAGRAPHS_PER_LANGUAGE));
}

function checkTypes(file: string, module: string, resolution: string): Promise<string> {
  write(file, readFileSync(join(COMPAT, "programs", "types.ts"), "utf8"));
  const compilerOptions = {
    strict: true,
    esModuleInterop: true,
    noEmit: true,
    target: "es2022",
    types: [],
    module,
    moduleResolution: resolution,
  };
  return run(
    process.execPath,
    tool("tsc"),
    "-p",
    write("tsconfig.types.json", JSON.stringify({ compilerOptions, files: [file] })),
  );
}

const folder = process.env.SEGMENTRY_TEST_DATA;
if (!folder) console.log("SEGMENTRY_TEST_DATA is not set: Unicode's test strings are left out.");
const texts = folder ? outsideTexts(folder) : declarationTexts();
ok(texts.length > PARAGRAPHS_PER_LANGUAGE, `${folder} has too few texts`);
await createProject("digest", texts);

const [[, reference], ...others] = Object.entries(SETUPS);
const expected = JSON.parse(await reference());
console.log(`Node ${process.version} gave ${Object.keys(expected).length} digests of ${texts.length} texts.`);

const checks: [name: string, check: () => Promise<unknown>][] = [
  ...others.map(([name, setup]): (typeof checks)[number] => [
    name,
    async () => {
      const output = await setup();
      ok(output.startsWith("{"), output);
      deepStrictEqual(JSON.parse(output), expected);
    },
  ]),
  ["TypeScript, node10", () => checkTypes("types.ts", "commonjs", "node10")],
  ["TypeScript, node16 in CommonJS", () => checkTypes("types.cts", "node16", "node16")],
  ["TypeScript, node16 in an ES module", () => checkTypes("types.mts", "node16", "node16")],
  ["TypeScript, bundler", () => checkTypes("types.ts", "esnext", "bundler")],
  ...Object.entries(CLIENT_CHECKS),
];

const wanted = process.argv.slice(2);
const chosen = checks.filter(([name]) => wanted.length === 0 || wanted.some((part) => name.includes(part)));
let failed = 0;
for (const [name, check] of chosen) {
  const start = performance.now();
  try {
    await check();
    console.log(`ok    ${name} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n${(error as Error).message}`);
  }
}
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || chosen.length === 0 ? 1 : 0;
