import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAVED_FORMS, scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

function generateFromConfig(save) {
  const path = scratchFolder({
    "settings/config.json": save(
      '{\n"markers": ["SegmenterWordV1"],\n"tailorings": ["word=my.rules"],\n"out": "a.blob"\n}\n',
    ),
    "settings/my.rules": save(
      "# Hyphens join\n5.1) $AHLetter × [\\-] $AHLetter\n5.2) $AHLetter [\\-] × $AHLetter\n",
    ),
  });
  expect(segmentry(["datagen", "--config", "settings/config.json"], { cwd: path() }).stderr).toBe("");
  return path("settings/a.blob");
}

test("config and rule files read alike, however they are saved", () => {
  const clean = generateFromConfig(String);
  expect(segmentry(["split", "--data", clean], { input: "e-mail me" }).stdout).toBe("e-mail| |me");
  for (const [form, save] of Object.entries(SAVED_FORMS))
    expect(readFileSync(generateFromConfig(save)), form).toEqual(readFileSync(clean));
});
