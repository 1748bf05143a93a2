// Installs the drop-ins under real libraries, with the lines that the manual gives, and compares their layouts.
import { deepStrictEqual, ok } from "node:assert";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { COMPAT, inProject, runIn, tarball, tool } from "./project.ts";

/** A line may end only at a "|". */
const SAMPLES = {
  th: "นัก|เรียน|ทุก|คน|เดิน|ทาง|ไป|โรง|เรียน|ด้วย|รถ|ไฟ|ใน|ตอน|เช้า|และ|กลับ|บ้าน|พร้อม|กับ|เพื่อน|หลัง|จาก|เล่น|กีฬา|ที่|สนาม|ใกล้|แม่|น้ำ",
  ja: "今|日|は|朝|か|ら|雨|が|降っ|た。|「ちょっ|と|待っ|て」|と|彼|女|は|言|い、|窓|を|閉|め|た。|コー|ヒー|を|飲|み|な|が|ら、|ゆっ|く|り|本|を|読|む。",
};
const ENGLISH =
  "A well-known layout keeps its lines—all of them—when (and only when) nothing else changes: see " +
  "https://example.com/a-very/long-address/of-a-page, or pay $12.50.\n  An indented “second” paragraph ends here.";

/** By client and language, as clients/layouts.js prints them. */
type Layouts = Record<string, Record<string, { whole: unknown; lines: string[] }>>;

const DROP_INS = readdirSync(join(COMPAT, "..", "drop-ins"));
const NPM_FLAGS = ["--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"];

/** The fenced blocks of a page of the manual. */
function blocksOf(page: string): { kind: string; file: string; body: string }[] {
  const markdown = readFileSync(join(COMPAT, "..", "docs", page), "utf8");
  const blocks = markdown.matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, kind, file, body]) => ({ kind, file, body }));
}

const [packing, npmLines, pnpmLines, aliases] = blocksOf("drop-ins.md")
  .filter(({ kind }) => kind !== "js")
  .map(({ body }) => body);

/** A project with the clients. It lies outside the repository, where no other `node_modules` can stand in for its own. */
class ClientProject {
  readonly folder = mkdtempSync(join(tmpdir(), "segmentry-clients-"));

  constructor() {
    process.on("exit", () => rmSync(this.folder, { recursive: true, force: true }));
    cpSync(join(COMPAT, "clients"), this.folder, { recursive: true });
    cpSync(tarball(), this.path("segmentry.tgz"));
    const samples = Object.entries(SAMPLES).map(([language, marked]) => [
      language,
      marked.replaceAll("|", ""),
    ]);
    this.write("samples.json", JSON.stringify({ en: ENGLISH, ...Object.fromEntries(samples) }));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, text: string): void {
    writeFileSync(this.path(name), text);
  }

  editJson<T>(name: string, edit: (value: T) => void): void {
    const value = JSON.parse(readFileSync(this.path(name), "utf8"));
    edit(value);
    this.write(name, JSON.stringify(value));
  }

  /** With the newest Node, which ink and boxen need, and with colours. */
  run(command: string, ...args: string[]): Promise<string> {
    const PATH = `${tool("")}:${process.env.PATH}`;
    return runIn(this.folder, { PATH, FORCE_COLOR: "1", CI: "true" }, command, args);
  }

  /** The PDFs and pictures stay in compat/user/out/NAME. */
  async layouts(name: string, program = "layouts.js"): Promise<Layouts> {
    return JSON.parse(await this.run("node", program, "samples.json", inProject(`out/${name}`)));
  }
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

/** The clients with their own dependencies, beside Segmentry and its packed drop-ins. */
const original = once(async () => {
  const project = new ClientProject();
  await project.run("npm", "install", ...NPM_FLAGS, "./segmentry.tgz");
  await project.run("sh", "-ec", packing);
  return { project, layouts: await project.layouts("original") };
});

async function copyOfOriginal(): Promise<ClientProject> {
  const { project } = await original();
  const copy = new ClientProject();
  for (const name of ["package.json", "package-lock.json", "vendor"]) {
    cpSync(project.path(name), copy.path(name), { recursive: true });
  }
  return copy;
}

const overriddenByNpm = once(async () => {
  const project = await copyOfOriginal();
  const { dependencies, overrides } = JSON.parse(npmLines);
  project.editJson<{ dependencies: object }>("package.json", (manifest) =>
    Object.assign(manifest, { dependencies: { ...manifest.dependencies, ...dependencies }, overrides }),
  );
  project.editJson<{ packages: Record<string, unknown> }>("package-lock.json", ({ packages }) => {
    for (const path of Object.keys(packages)) {
      if (DROP_INS.some((name) => path.endsWith(`node_modules/${name}`))) delete packages[path];
    }
  });
  await project.run("npm", "install", ...NPM_FLAGS);
  // Fails if a library still has an original.
  await project.run("npm", "ls", ...DROP_INS);
  return project;
});

/** Whether the lines are the whole sample, and each ends where it may. */
function breaksWell(lines: string[], marked: string): boolean {
  const shown = lines.map((line) => line.trim()).filter(Boolean);
  const pattern = new RegExp(`^${marked.replaceAll("|", "\\n?")}$`);
  return shown.length > 2 && pattern.test(shown.join("\n"));
}

async function compareWithOriginal(layouts: Layouts): Promise<void> {
  const before = (await original()).layouts;
  deepStrictEqual(Object.keys(layouts), ["pdfkit", "pdfmake", "satori", "ink", "boxen"]);
  for (const [client, after] of Object.entries(layouts)) {
    deepStrictEqual({ [client]: after.en }, { [client]: before[client].en });
    ok(!breaksWell(before[client].th.lines, SAMPLES.th), `${client} gets the Thai sample right by itself`);
    for (const [language, marked] of Object.entries(SAMPLES)) {
      const { lines } = after[language];
      ok(breaksWell(lines, marked), `${client} gave:\n${lines.join("\n")}`);
    }
  }
}

async function withPnpm(): Promise<void> {
  const pnpm = (await original()).project.path("node_modules/.bin/pnpm");
  const project = await copyOfOriginal();
  await project.run(pnpm, "import");
  project.write("pnpm-workspace.yaml", pnpmLines);
  await project.run(pnpm, "install", "--no-frozen-lockfile", "--prefer-offline", "--ignore-scripts");
  await compareWithOriginal(await project.layouts("pnpm"));
}

async function withAlias(): Promise<void> {
  const { project } = await original();
  // These read files that lie beside their own, or are optional.
  const external = ["fontkit", "harfbuzzjs", "react-devtools-core"];
  await build({
    absWorkingDir: project.folder,
    entryPoints: ["layouts.js"],
    outdir: "bundle",
    splitting: true,
    bundle: true,
    platform: "node",
    format: "esm",
    alias: JSON.parse(aliases),
    external,
    // For the clients that are CommonJS.
    define: { __filename: "import.meta.filename", __dirname: "import.meta.dirname" },
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  });
  await compareWithOriginal(await project.layouts("alias", "bundle/layouts.js"));
}

/** Runs each program of the page. "expression; // => value" is an assertion. */
async function runRecipes(): Promise<void> {
  const project = await overriddenByNpm();
  const font = "node_modules/@expo-google-fonts/sarabun/400Regular/Sarabun_400Regular.ttf";
  cpSync(project.path(font), project.path("Sarabun.ttf"));
  const recipes = blocksOf("recipes.md").filter(({ file }) => file);
  ok(recipes.length > 0, "docs/recipes.md has no programs");
  mkdirSync(inProject("out/recipes"));
  for (const { file, body } of recipes) {
    const checked = body.replace(/^(.+); \/\/ => (.+)$/gm, "deepStrictEqual($1, $2);");
    ok(!checked.includes("// =>"), `${file} has an assertion of more than one line`);
    project.write(file, `import { deepStrictEqual } from "node:assert";\n${checked}`);
    await project.run("node", file);
    for (const [, written] of body.matchAll(/"([\w-]+\.(?:pdf|svg))"/g)) {
      cpSync(project.path(written), inProject(`out/recipes/${written}`));
    }
  }
}

export const CLIENT_CHECKS: Record<string, () => Promise<void>> = {
  "Clients, through npm's overrides": async () =>
    compareWithOriginal(await (await overriddenByNpm()).layouts("npm")),
  "Clients, through pnpm's overrides": withPnpm,
  "Clients, through esbuild's alias": withAlias,
  "Clients, in the recipes": runRecipes,
};
