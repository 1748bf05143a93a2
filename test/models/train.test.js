// Training on a few lines. What takes seconds is in train.slow.test.js.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmenterOf, THAI, trainOn } from "./training.js";

test("starts from nothing, or from an earlier model", async () => {
  const first = await trainOn(THAI, { base: "none" });
  const second = await trainOn("หมา|วิ่ง|เร็ว", { base: first.out });
  expect(second.size).toBeLessThan(3000);
  expect((await segmenterOf("thai", second.out))("หมาเห็นแมวกิน")).toBe("หมา|เห็น|แมวกิน");
});

test.each([
  [{ maxSize: 50 }, /size limit is too low/],
  [{ script: "tamil" }, /script/],
  [{ holdOut: 2 }, /holdOut/],
  [{ files: [] }, /files/],
  [{ base: "missing.model" }, /Cannot read missing\.model/],
])("refuses %j", async (options, message) => {
  await expect(trainOn(THAI, options)).rejects.toThrow(message);
});

test("overwrites only when asked, and only a model", async () => {
  const { out } = await trainOn(THAI, { base: "none" });
  await expect(trainOn(THAI, { out })).rejects.toThrow(/already exists; use --overwrite/);
  expect((await trainOn(THAI, { out, overwrite: true })).size).toBe(statSync(out).size);
  const notes = scratchFolder({ "notes.txt": THAI })("notes.txt");
  await expect(trainOn(THAI, { out: notes, overwrite: true })).rejects.toThrow(/leaves it alone/);
  expect(readFileSync(notes, "utf8")).toBe(THAI);
});

test("writes a file that datagen takes only whole, and for its script", async () => {
  const { out } = await trainOn(THAI, { base: "none" });
  await expect(segmenterOf("lao", out)).rejects.toThrow(/is a model for thai, not for lao/);
  writeFileSync(out, readFileSync(out).subarray(0, -9));
  await expect(segmenterOf("thai", out)).rejects.toThrow(/damaged/);
});
