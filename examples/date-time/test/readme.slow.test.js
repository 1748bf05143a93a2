// Runs the README's modules in order, in one folder. "expression; // => value" is an assertion.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, scratchFolder } from "../../../test/support/files.js";

test("the samples of the README run", () => {
  const path = scratchFolder();
  mkdirSync(path("node_modules/@segmentry"), { recursive: true });
  symlinkSync(
    inRepository("examples/date-time"),
    path("node_modules/@segmentry/example-date-time"),
    "junction",
  );
  const samples = [
    ...readFileSync(inRepository("examples/date-time/README.md"), "utf8").matchAll(/^```js\n(.*?)^```$/gms),
  ];
  expect(samples).not.toEqual([]);
  for (const [, code] of samples) {
    const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1deepStrictEqual($2, $3);");
    writeFileSync(path("sample.js"), `import { deepStrictEqual } from "node:assert";\n${checked}`);
    execFileSync(process.execPath, [inRepository("node_modules/tsx/dist/cli.mjs"), "sample.js"], {
      cwd: path(),
    });
  }
});
