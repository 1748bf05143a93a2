import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, test } from "vitest";
import { inRepository, scratchFolder } from "../support/files.js";

/** Stands in for installing and building: it is talkative, and fails at the step in $FAIL_AT. */
const NPM = `#!/bin/sh
echo "progress of $1"; echo "warning of $1" >&2
mkdir -p node_modules dist
[ "$1" = exec ] || touch dist/cli.js
[ "$1" != "$FAIL_AT" ]
`;

function freshClone(edits) {
  const path = scratchFolder({
    "bootstrap/setup.js": readFileSync(inRepository("bootstrap", "setup.js")),
    "bootstrap/written-data.js": readFileSync(inRepository("bootstrap", "written-data.js")),
    "data/prose/en.txt": "",
    "data/rules/18/word.rules": "",
    // The hashes of those two folders.
    "data/generated/prose.sha256": `${createHash("sha256").update("\0en.txt\0").digest("hex")}\n`,
    "data/generated/rules.sha256": `${createHash("sha256").update("\x0018/word.rules\0").digest("hex")}\n`,
    ...edits,
    "bin/npm": NPM,
    "packages/one/src/index.ts": "",
    "pnpm-lock.yaml": "",
  });
  chmodSync(path("bin", "npm"), 0o755);
  return (FAIL_AT = "") =>
    spawnSync(process.execPath, [path("bootstrap", "setup.js"), "--build"], {
      env: { ...process.env, PATH: path("bin") + delimiter + process.env.PATH, FAIL_AT },
      encoding: "utf8",
    });
}

describe.skipIf(process.platform === "win32")("the set-up", () => {
  test("takes one line in a fresh clone, and none after that", () => {
    const setUp = freshClone();
    expect(setUp()).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "Setting up: installing... building... done.\n",
    });
    expect(setUp()).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test.each(["data/prose/en.txt", "data/prose/xx.txt", "data/rules/18/word.rules"])(
    "generates the data again after an edit of %s",
    (file) => {
      expect(freshClone({ [file]: "new" })().stderr).toContain("installing... generating... building...");
    },
  );

  test.each(["exec", "run"])("shows all that a failing npm %s says, and tries it again next time", (step) => {
    const setUp = freshClone();
    const log = `progress of ${step}\nwarning of ${step}\n`;
    expect(setUp(step)).toMatchObject({ status: 1, stderr: expect.stringContaining(log) });
    expect(setUp().stderr).toMatch(step === "exec" ? "installing... building..." : "up: building...");
  });
});
