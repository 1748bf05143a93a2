// A user's project, with the packed package installed, in which the programs run.
import { execFile } from "node:child_process";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";

export const COMPAT = fileURLToPath(new URL(".", import.meta.url));
export const PROJECT = join(COMPAT, "user");

/** Only to end a hang. */
export const TIME_LIMIT = 600_000;

export const inProject = (name: string): string => join(PROJECT, name);
export const tool = (name: string): string => join(COMPAT, "node_modules", ".bin", name);

/** The packed package, once `createProject` has made it. */
export const tarball = (): string => inProject("segmentry.tgz");

/** Runs a command with some more variables, and returns what it prints. */
export async function runIn(
  cwd: string,
  variables: object,
  command: string,
  args: string[],
): Promise<string> {
  const env = { ...process.env, ...variables };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: TIME_LIMIT })).stdout;
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`.slice(0, 4000));
  }
}

/** Runs a command in the project, and returns what it prints. */
export function run(command: string, ...args: string[]): Promise<string> {
  return runIn(PROJECT, { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }, command, args);
}

/** Writes a file of the project, and returns its name. */
export function write(name: string, text: string): string {
  writeFileSync(inProject(name), text);
  return name;
}

/**
 * Makes the project anew. `program.mjs` and `program.cjs` are one of programs/ with its `texts`; `main.mjs` and
 * `main.cjs` print its report as JSON.
 */
export async function createProject(program: string, texts: unknown): Promise<void> {
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(inProject("out"), { recursive: true });
  write("package.json", '{ "name": "user", "private": true }');
  // Or bundlers would find the one in compat/, whose paths lead away from the installed package.
  write("tsconfig.json", "{}");
  const packed = await run("npm", "pack", "--silent", "--ignore-scripts", join(COMPAT, ".."));
  renameSync(inProject(packed.trim()), tarball());
  await run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", tarball());

  for (const [format, extension] of [
    ["esm", "mjs"],
    ["cjs", "cjs"],
  ] as const) {
    await build({
      entryPoints: [join(COMPAT, "programs", `${program}.ts`)],
      outfile: inProject(`program.${extension}`),
      format,
      bundle: true,
      external: ["segmentry", "segmentry/*"],
      define: { TEXTS: JSON.stringify(texts) },
    });
  }
  // Hermes has only `print`.
  const show = '(typeof console === "undefined" ? print : console.log)(JSON.stringify(report()));\n';
  write("main.mjs", `import { report } from "./program.mjs";\n${show}`);
  write("main.cjs", `const { report } = require("./program.cjs");\n${show}`);
}
