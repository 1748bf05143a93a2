import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { datagen } from "segmentry/datagen";
import { BlobDataProvider } from "segmentry/provider";
import { inject } from "vitest";

export const inRepository = (...path) => join(fileURLToPath(new URL("../..", import.meta.url)), ...path);

/** The datagen flags of the exports that many tests read. */
const SHARED_EXPORTS = {
  "all.blob": () => [],
  all: () => ["--input", sharedExport("all.blob"), "--format", "fs"],
  "all.js": () => ["--input", sharedExport("all.blob")],
  "17.blob": () => ["--unicode", "17", "--markers", "Segmenter*", "--models", "none"],
};

/** The path of one of those, or of a file in it. */
export function sharedExport(path) {
  const [name] = path.split("/");
  if (name in SHARED_EXPORTS) ensureExport(name);
  return join(inject("scratch"), path);
}

/** The first test file to ask makes the export, and others wait for that. */
function ensureExport(name) {
  const out = join(inject("scratch"), name);
  const [claim, finished] = [`${out}.claim`, `${out}.finished`];
  try {
    mkdirSync(claim);
  } catch {
    while (!existsSync(finished)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    return;
  }
  try {
    const command = [inRepository("dist", "cli.js"), "datagen", ...SHARED_EXPORTS[name](), "--out", out];
    execFileSync(process.execPath, command, { stdio: "pipe" });
  } finally {
    mkdirSync(finished);
  }
}

export const openBlob = (path) => new BlobDataProvider(readFileSync(path));

/** A new folder that holds `files`. Returns a function from names to paths in it. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(inject("scratch"), "case-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return (...path) => join(folder, ...path);
}

/** Every file below `folder`, with its contents. */
export function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

/** A provider of the blob that datagen writes for `options`. */
export async function generate(options) {
  const out = scratchFolder()("data.blob");
  await datagen({ ...options, out });
  return openBlob(out);
}

/** A provider of one kind's rules with `rules` layered over them. `target` is KIND[:LOCALE]. */
export function tailor(target, rules) {
  const file = scratchFolder({ "my.rules": rules })("my.rules");
  return generate({ markers: [], tailorings: [`${target}=${file}`] });
}

/** The ways that editors save a text file. */
export const SAVED_FORMS = {
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
