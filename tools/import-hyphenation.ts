import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILT_IN_SETS } from "@segmentry/datagen/hyphenation/languages";
import { hyphenationNotices } from "./hyphenation-notices.ts";
import { updateFile } from "./update-file.ts";

// Copies the built-in pattern sets, unchanged, from Debian 13's packages to data/sources/hyphenation, and writes their
// notices. It needs a Debian system, whose apt mirror it uses, and downloads 600 MB, so "npm run generate" does not
// run it. With a folder as its argument, it takes the packages from there instead.

/** Debian 12's copies of six sets lack their permissive terms. */
const SUITE = "trixie";
const VERSION = "2024.20250309-1";
const PACKAGES =
  "chinese cyrillic english european french german greek italian other polish portuguese spanish"
    .split(" ")
    .map((name) => `texlive-lang-${name}`);
const PATTERNS = "./usr/share/texlive/texmf-dist/tex/generic/hyph-utf8/patterns/tex";
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

function debianMirror(): string {
  const query = ["indextargets", "--format", "$(REPO_URI)", "Label: Debian"];
  const [mirror] = execFileSync("apt-get", query, { encoding: "utf8" }).split("\n");
  if (!mirror) throw new Error('apt knows no Debian mirror; run "apt-get update" on a Debian system');
  return mirror;
}

/** With a sources list and package lists of its own, so that the system's stay as they are. */
function download(folder: string): void {
  const sources = join(folder, "sources.list");
  writeFileSync(sources, `deb [signed-by=${KEYRING}] ${debianMirror()} ${SUITE} main\n`);
  mkdirSync(join(folder, "lists", "partial"), { recursive: true });
  const options = Object.entries({
    "Dir::Etc::sourcelist": sources,
    "Dir::Etc::sourceparts": "-",
    "Dir::State::lists": join(folder, "lists"),
    "Dir::State::status": "/dev/null",
    "Dir::Cache": folder,
  }).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  for (const command of [["update"], ["download", ...PACKAGES.map((name) => `${name}=${VERSION}`)]])
    execFileSync("apt-get", [...options, ...command], { cwd: folder, stdio: "inherit" });
}

function unpack(packages: string, folder: string): void {
  for (const name of PACKAGES) {
    const file = readdirSync(packages).find((each) => each.startsWith(`${name}_${VERSION}_`));
    if (!file) throw new Error(`${packages} lacks version ${VERSION} of ${name}`);
    const script = 'dpkg-deb --fsys-tarfile "$1" | tar -x -C "$2" "$3"';
    execFileSync("sh", ["-c", script, "sh", join(packages, file), folder, PATTERNS], { stdio: "inherit" });
  }
}

const folder = mkdtempSync(join(tmpdir(), "segmentry-hyphenation-"));
try {
  const [packages] = process.argv.slice(2);
  if (!packages) download(folder);
  unpack(packages ?? folder, folder);
  const files = Object.keys(BUILT_IN_SETS)
    .sort()
    .map((name) => ({ name, text: readFileSync(join(folder, PATTERNS, `hyph-${name}.tex`), "utf8") }));
  // First, because it refuses a set without a permissive licence.
  const notices = hyphenationNotices(files, VERSION);
  for (const { name, text } of files) updateFile(`data/sources/hyphenation/hyph-${name}.tex.gz`, text);
  updateFile("HYPHENATION-NOTICES.md", notices);
} finally {
  rmSync(folder, { recursive: true });
}
