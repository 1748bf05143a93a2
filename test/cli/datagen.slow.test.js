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

test.each(Object.entries(SAVED_FORMS))(
  "config and rule files saved as %s read like clean ones",
  (_, save) => {
    const blob = generateFromConfig(save);
    expect(readFileSync(blob)).toEqual(readFileSync(generateFromConfig(String)));
    expect(segmentry(["split", "--data", blob], { input: "e-mail me" }).stdout).toBe("e-mail| |me");
  },
);
