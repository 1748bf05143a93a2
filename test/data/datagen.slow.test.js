import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { datagen } from "segmentry/datagen";
import { expect, test } from "vitest";
import { contentsOf, inRepository, scratchFolder, sharedExport } from "../support/files.js";

const input = sharedExport("all.blob");

test("a slice equals the same selection compiled, from any format", async () => {
  const path = scratchFolder();
  const sources = [undefined, input, sharedExport("all"), sharedExport("all.js")];
  for (const [number, source] of sources.entries()) {
    await datagen({ input: source, markers: "SegmenterS*", locales: "el,de", out: path(`${number}.blob`) });
  }
  expect(new Set(Object.values(contentsOf(path()))).size).toBe(1);
});

test.each([
  ["SegmenterGraphemeV1", 4000],
  ["SegmenterGraphemeV1,SegmenterWordV1,SegmenterSentenceV1,SegmenterLineV1", 30_000],
])("a blob of %s is at most %i bytes gzipped", async (markers, budget) => {
  const out = scratchFolder()("data.blob");
  await datagen({ markers, out });
  expect(gzipSync(readFileSync(out)).length).toBeLessThanOrEqual(budget);
});

test("a user's model is not hidden by the built-in hybrid one", async () => {
  const dictionaries = { thai: scratchFolder({ "thai.txt": "ทุกสอง" })("thai.txt") };
  const hybrids = { thai: inRepository("data/sources/hybrid/thai.model") };
  const hybridsIn = async (options) => {
    const all = { markers: "SegmenterD*,SegmenterH*", models: "thai,lao", dictionaries };
    const { markers } = await datagen({ ...all, ...options, out: scratchFolder()("data.blob") });
    const { name, payloads } = markers.at(-1);
    return `${name}: ${payloads.map(({ identifier }) => identifier).join(" ")}`;
  };
  expect(await hybridsIn({})).toBe("SegmenterHybridV1: lao");
  expect(await hybridsIn({ hybrids })).toBe("SegmenterHybridV1: lao thai");
  expect(await hybridsIn({ markers: "SegmenterHybridV1" })).toBe("SegmenterHybridV1: lao thai");
  await expect(hybridsIn({ hybrids: { lao: hybrids.thai } })).rejects.toThrow(/for thai, not for lao/);
});

test("a TypeScript module passes the strict checks, and runs", async () => {
  const out = scratchFolder()("data.ts");
  await datagen({ input: sharedExport("17.blob"), format: "baked", markers: "SegmenterSentenceV1", out });
  const flags = [
    "--strict",
    "--isolatedDeclarations",
    "--declaration",
    "--skipLibCheck",
    "--module",
    "nodenext",
  ];
  const tsc = spawnSync(process.execPath, [inRepository("node_modules/typescript/bin/tsc"), ...flags, out], {
    cwd: scratchFolder()(),
  });
  expect([tsc.status, `${tsc.stdout}`]).toEqual([0, ""]);
  const { default: provider } = await import(out.replace(/ts$/, "js"));
  expect(provider.load("SegmenterSentenceV1", { locale: "el-GR" }).locale).toBe("el");
});
