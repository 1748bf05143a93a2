import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepository } from "../support/files.js";

// Apart from the shared scratch folder, in which "segmentry" already resolves.
const scratch = mkdtempSync(join(tmpdir(), "segmentry-install-"));
const clone = join(scratch, "clone");
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(command, cwd, input) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_PATH$/.test(name),
    ),
  );
  try {
    return execSync(command, { cwd, input, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const tool = (name) =>
  `"${inRepository(["tsc", "vitest"].includes(name) ? "." : "test", "node_modules", ".bin", name)}"`;

let tarball;
beforeAll(() => {
  // A copy of the working tree, so that packing does not rebuild dist/ under the other tests.
  const files = run("git ls-files --cached --others --exclude-standard", inRepository()).split("\n");
  for (const file of files)
    if (file && existsSync(inRepository(file))) cpSync(inRepository(file), join(clone, file));
  run(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm copy",
    clone,
  );
  tarball = join(scratch, run(`npm pack --silent --pack-destination "${scratch}"`, clone).trim());
});

const APPLICATION = `import { WordSegmenter } from "segmentry";
import { datagen } from "segmentry/datagen";
import { Segmenter } from "segmentry/intl";
import { FsDataProvider } from "segmentry/provider/fs";

export const native: Intl.Segmenter = new Segmenter("en");
await datagen({ markers: ["SegmenterWordV1"], models: "lao", format: "fs", out: "data" } as const);
const provider = new FsDataProvider("data");
const words: string[] = new WordSegmenter().words("Hello, 世界です ทุกสอง");
const loaded = await WordSegmenter.load({ provider, model: "lstm" });
console.log(...words, ...loaded.words("ພາສາລາວ"));
// @ts-expect-error: the types know the options.
export const wrong = () => new WordSegmenter({ model: "fast" });
`;

describe.each([
  ["a tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(clone)}`],
])("installed from %s", (_, source) => {
  const folder = mkdtempSync(join(scratch, "user-"));
  beforeAll(() => run(`npm init -y && npm install --no-audit --no-fund "${source()}"`, folder));

  test("it imports, with its types, and generates data", () => {
    writeFileSync(join(folder, "main.mts"), APPLICATION);
    run(`${tool("tsc")} --strict --module nodenext --target esnext main.mts`, folder);
    expect(run("node main.mjs", folder)).toBe("Hello 世界 です ทุก สอง ພາສາ ລາວ\n");
  });

  // Unlike Node, Vite does not look past a condition that matches but has no entry for it.
  test("it resolves in the user's Vitest", () => {
    writeFileSync(
      join(folder, "words.test.mjs"),
      `import { WordSegmenter } from "segmentry";
      test("words", () => expect(new WordSegmenter().count("ทุกสอง")).toBe(2));`,
    );
    expect(run(`${tool("vitest")} run --globals --no-color`, folder)).toMatch(/1 passed/);
  });

  test("the links of its docs lead to files that it has", () => {
    const root = join(folder, "node_modules", "segmentry");
    const pages = readdirSync(root, { recursive: true }).filter((name) => /^(docs.)?[\w-]+\.md$/.test(name));
    const links = pages.flatMap((page) =>
      Array.from(readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g), ([, link]) =>
        join(dirname(page), link),
      ),
    );
    expect(links.length).toBeGreaterThan(20);
    expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([]);
  });

  test("it has the command", () => {
    expect(run("npx --no segmentry split", folder, "Hello, 世界")).toBe("Hello|,| |世界");
  });

  test("it takes under 30 MB, with its dependencies", () => {
    const modules = join(folder, "node_modules");
    const sizes = readdirSync(modules, { recursive: true }).map(
      (name) => lstatSync(join(modules, name)).size,
    );
    expect(sizes.reduce((total, size) => total + size)).toBeLessThan(30e6);
  });
});

test("publint and arethetypeswrong find nothing", async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  // It takes the drop-ins for plain folders, whose `exports` Node would ignore. They are packed and installed alone.
  const isOfDropIn = ({ code, args }) =>
    code === "NESTED_PACKAGE_JSON_FIELD_IGNORED" && args.filePath.startsWith("./drop-ins/");
  expect(messages.filter((message) => !isOfDropIn(message))).toEqual([]);
  for (const name of readdirSync(inRepository("drop-ins")))
    expect((await publint({ pkgDir: inRepository("drop-ins", name), pack: false })).messages).toEqual([]);
  expect(run(`${tool("attw")} "${tarball}"`, scratch)).toContain("segmentry/provider/fs");
});

test("npm start segments its arguments in a fresh clone", () => {
  expect(run('npm start --silent -- --by sentence "One. Two."', clone)).toBe("One. |Two.");
  expect(run("npm start --silent", clone)).toContain("こんにちは|世界");
});
