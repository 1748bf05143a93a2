import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, scratchFolder } from "../support/files.js";

const NAMES = readdirSync(inRepository("drop-ins"));

test("there is a package for each drop-in, and the manual names its file", () => {
  expect(NAMES.map((name) => `${name}.ts`)).toEqual(readdirSync(inRepository("src/drop-in")));
  const manual = readFileSync(inRepository("docs/drop-ins.md"), "utf8");
  for (const folder of NAMES) {
    const { name, version } = JSON.parse(
      readFileSync(inRepository("drop-ins", folder, "package.json"), "utf8"),
    );
    expect(manual).toContain(`"${folder}": "file:vendor/${name}-${version}.tgz"`);
  }
});

test("each package has Segmentry's version, and takes any Segmentry that has the drop-ins", () => {
  const manifestIn = (...folder) => JSON.parse(readFileSync(inRepository(...folder, "package.json"), "utf8"));
  for (const name of NAMES) {
    expect(manifestIn("drop-ins", name)).toMatchObject({
      version: manifestIn().version,
      peerDependencies: { segmentry: ">=0.3.0" },
    });
  }
});

test("under the original's name, import and require give the same function and named exports", () => {
  const path = scratchFolder();
  cpSync(inRepository("drop-ins"), path("node_modules"), { recursive: true });
  symlinkSync(inRepository("."), path("node_modules/segmentry"), "junction");
  writeFileSync(
    path("main.cjs"),
    `Promise.all(${JSON.stringify(NAMES)}.map(async (name) => {
      const [imported, required] = [await import(name), require(name)];
      const same = Object.keys(imported).filter((key) => imported[key] === required[key]);
      return [name, typeof required, required === imported.default, ...same].join(" ");
    })).then((lines) => console.log(JSON.stringify(lines)));`,
  );
  expect(JSON.parse(execFileSync(process.execPath, [path("main.cjs")], { encoding: "utf8" }))).toEqual([
    "cli-truncate function true default",
    "linebreak function true LineBreaker UNICODE_VERSION default",
    "slice-ansi function true default",
    "string-width function true default",
    "wrap-ansi function true default",
  ]);
});
