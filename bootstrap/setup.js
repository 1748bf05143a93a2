// Makes a fresh clone ready with nothing but Node and npm: installs the workspace, and with --build brings
// the generated data and the build up to date.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { staleMarkers } from "./written-data.js";

// pnpm 11 needs Node 22.
const PNPM = "pnpm@10.34.9";
const INSTALL_STAMP = "node_modules/.segmentry-lockfile";
const BUILD_STAMP = "dist/cli.js";
const BUILD_INPUTS = [
  "src",
  "data/generated",
  "tools/build",
  ...readdirSync(new URL("../packages", import.meta.url)).map((name) => `packages/${name}/src`),
];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

let hasBegun = false;

/** All steps share one line, on standard error. A step's own output shows only if it fails. */
function run(step, command, env = {}) {
  process.stderr.write(`${hasBegun ? "" : "Setting up:"} ${step}...`);
  hasBegun = true;
  const { status, stdout, error } = spawnSync(`${command} 2>&1`, {
    shell: true,
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...env },
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status === 0) return true;
  process.stderr.write(` failed.\n$ ${command}\n${error?.message ?? stdout}\n`);
  return false;
}

function install() {
  const lockfile = createHash("sha256").update(readFileSync("pnpm-lock.yaml")).digest("hex");
  if (existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, "utf8") === lockfile) return true;
  const command = `npm exec --yes -- ${PNPM} install --frozen-lockfile --ignore-scripts`;
  // CI=true lets pnpm replace, without asking, a node_modules that npm made.
  if (!run("installing", command, { CI: "true" })) return false;
  writeFileSync(INSTALL_STAMP, lockfile);
  return true;
}

function generate() {
  const markers = staleMarkers().map((marker) => `"${marker}"`);
  return markers.length === 0 || run("generating", `npm exec --no -- tsx tools/bake.ts ${markers.join(" ")}`);
}

function build() {
  const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = BUILD_INPUTS.filter(existsSync).flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  ]);
  const built = changed(BUILD_STAMP);
  const isStale = [...inputs, "tsdown.config.ts", INSTALL_STAMP].some((path) => changed(path) > built);
  if (!isStale || run("building", "npm run --silent build")) return true;
  // A build that got half-way must not pass for a finished one.
  rmSync(BUILD_STAMP, { force: true });
  return false;
}

const succeeded = install() && (!process.argv.includes("--build") || (generate() && build()));
if (!succeeded) process.exitCode = 1;
else if (hasBegun) process.stderr.write(" done.\n");
