import { spawnSync } from "node:child_process";
import fs, { lstatSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { datagen, inspect } from "segmentry/datagen";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, scratchFolder, sharedExport } from "../support/files.js";

const input = sharedExport("17.blob");

/** Has the file system report a full disk at the `count`th call of `method`. */
function failAt(method, count) {
  const real = fs[method];
  let calls = 0;
  const spy = vi.spyOn(fs, method).mockImplementation((...args) => {
    if (++calls === count) throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
    return real(...args);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

describe.each([
  ["blob", "data.blob", "data.blob"],
  ["fs", "data", "data/manifest.json"],
  ["baked", "data.js", "data.d.ts"],
])("writing the format %s", (format, name, inTheWay) => {
  const write = (path, markers, overwrite) => datagen({ input, format, markers, overwrite, out: path(name) });

  test("touches nothing without overwrite", async () => {
    const path = scratchFolder();
    await write(path, "SegmenterWordV1");
    const before = contentsOf(path());
    await expect(write(path, "SegmenterLineV1")).rejects.toThrow(/already exists; use --overwrite/);
    expect(contentsOf(path())).toEqual(before);
  });

  test("replaces an earlier export, and keeps the user's files", async () => {
    const [path, fresh] = [scratchFolder(), scratchFolder()];
    await write(path, "SegmenterWordV1");
    const notes = format === "fs" ? "data/SegmenterWordV1/notes.txt" : "notes.txt";
    writeFileSync(path(notes), "mine");
    await write(path, "SegmenterLineV1", true);
    await write(fresh, "SegmenterLineV1");
    expect(contentsOf(path())).toEqual({ ...contentsOf(fresh()), [notes]: "mine" });
  });

  test("never replaces what it did not write", async () => {
    const path = scratchFolder({ [inTheWay]: '{ "name": "mine" }' });
    await expect(write(path, "SegmenterWordV1", true)).rejects.toThrow(/was not written by segmentry/);
    expect(contentsOf(path())).toEqual({ [inTheWay]: '{ "name": "mine" }' });
  });

  test("inspect finds a changed byte", async () => {
    const path = scratchFolder();
    await write(path, "SegmenterWordV1");
    expect(await inspect(path(name))).toMatchObject({ format, versions: { unicode: "17.0.0" } });
    const [[file, contents]] = Object.entries(contentsOf(path())).sort(([, a], [, b]) => b.length - a.length);
    const middle = contents.length >> 1;
    writeFileSync(path(file), `${contents.slice(0, middle)}~${contents.slice(middle + 1)}`, "latin1");
    await expect(inspect(path(name))).rejects.toThrow(/checksum/);
  });

  test("clears the temporary files of a killed run, but not of one under way", async () => {
    const [path, fresh] = [scratchFolder(), scratchFolder()];
    const killed = `import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      import { datagen } from "segmentry/datagen";
      const { writeFileSync } = fs;
      fs.writeFileSync = (...args) => process.exit(writeFileSync(...args));
      syncBuiltinESMExports();
      await datagen(${JSON.stringify({ input, format, markers: "SegmenterLineV1", out: path(name) })});`;
    spawnSync(process.execPath, [scratchFolder({ "main.js": killed })("main.js")]);
    expect(Object.keys(contentsOf(path())).join()).toMatch(/\.tmp$/);
    const underWay = `.segmentry-${process.pid}-0123456789ab.tmp`;
    writeFileSync(path(underWay), "busy");
    await write(path, "SegmenterWordV1");
    await write(fresh, "SegmenterWordV1");
    expect(contentsOf(path())).toEqual({ ...contentsOf(fresh()), [underWay]: "busy" });
  });

  test("replaces an export behind a symbolic link, and keeps the link", async () => {
    const [path, target] = [scratchFolder(), scratchFolder()];
    await write(target, "SegmenterWordV1");
    symlinkSync(target(name), path(name));
    await expect(write(path, "SegmenterLineV1")).rejects.toThrow(/already exists/);
    await write(path, "SegmenterLineV1", true);
    expect(lstatSync(path(name)).isSymbolicLink()).toBe(true);
    expect((await inspect(target(name))).markers[0].name).toBe("SegmenterLineV1");
  });

  test("leaves the user's file behind a link alone", async () => {
    const [path, target] = [scratchFolder(), scratchFolder({ "mine.txt": "mine" })];
    symlinkSync(target("mine.txt"), path(name));
    await expect(write(path, "SegmenterLineV1", true)).rejects.toThrow(
      /was not written by .* choose another --out/,
    );
    expect(contentsOf(target())).toEqual({ "mine.txt": "mine" });
  });
});

test.each([
  ["fs", "data", "writeFileSync", 2],
  ["fs", "data", "renameSync", 2],
  ["blob", "data.blob", "renameSync", 1],
  ["baked", "data.js", "writeFileSync", 2],
])(
  "a failure halfway through writing a %s leaves the earlier export as it was",
  async (format, name, method, count) => {
    const path = scratchFolder();
    const options = { input, format, out: path(name), overwrite: true };
    await datagen({ ...options, markers: "SegmenterGraphemeV1" });
    const before = [contentsOf(path()), readdirSync(path(), { recursive: true })];
    failAt(method, count);
    await expect(datagen(options)).rejects.toThrow(/Cannot write .*: the disk is full/);
    expect([contentsOf(path()), readdirSync(path(), { recursive: true })]).toEqual(before);
  },
);

test("a file in place of a marker's folder is left alone", async () => {
  const path = scratchFolder({ SegmenterLineV1: "mine" });
  await expect(datagen({ input, format: "fs", overwrite: true, out: path() })).rejects.toThrow(
    /was not written by/,
  );
  expect(contentsOf(path())).toEqual({ SegmenterLineV1: "mine" });
});

test.each([0, 5, 100])("replaces an export whose manifest was cut off after %i bytes", async (length) => {
  const [path, fresh] = [scratchFolder(), scratchFolder()];
  await datagen({ input, format: "fs", markers: "SegmenterWordV1", out: path() });
  truncateSync(path("manifest.json"), length);
  const mine = "SegmenterWordV1/0123456789abcdef.bin";
  writeFileSync(path(mine), "mine");
  for (const out of [path(), fresh()])
    await datagen({ input, format: "fs", markers: "SegmenterLineV1", out, overwrite: true });
  expect(contentsOf(path())).toEqual({ ...contentsOf(fresh()), [mine]: "mine" });
});

test("an empty manifest.json without payloads is the user's", async () => {
  const out = scratchFolder({ "manifest.json": "" })();
  await expect(datagen({ input, format: "fs", overwrite: true, out })).rejects.toThrow(/was not written by/);
});

test.each([
  ["data.js", ["data.d.ts", "data.js"]],
  ["data.mjs", ["data.d.mts", "data.mjs"]],
  ["data.ts", ["data.ts"]],
])("--out %s is a module", async (name, files) => {
  const path = scratchFolder();
  await datagen({ input, markers: "SegmenterWordV1", out: path(name) });
  expect(Object.keys(contentsOf(path()))).toEqual(files);
  expect((await inspect(path(name))).format).toBe("baked");
});

test("--out data.cjs is refused", async () => {
  await expect(datagen({ input, out: scratchFolder()("data.cjs") })).rejects.toThrow(/is an ES module/);
});
