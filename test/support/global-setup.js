import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One scratch folder for the run, in which "segmentry" and the packages of the tests resolve. */
export default function setup(project) {
  if (!process.env.SEGMENTRY_TEST_DATA)
    console.log('Tests on outside data are skipped: see "Outside data" in CONTRIBUTING.md.');
  const scratch = mkdtempSync(join(tmpdir(), "segmentry-test-"));
  const packages = fileURLToPath(new URL("../node_modules", import.meta.url));
  symlinkSync(packages, join(scratch, "node_modules"), "junction");
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');

  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
