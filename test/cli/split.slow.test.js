import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SentenceSegmenter, WordSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { scratchFolder, sharedExport } from "../support/files.js";
import { CLI, segmentry } from "../support/processes.js";

test("counts 1 GB of standard input in under 150 MB", async () => {
  const preload = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';
  const reporter = scratchFolder({ "peak.cjs": preload })("peak.cjs");
  const child = spawn(process.execPath, ["--require", reporter, CLI, "split", "--count"]);
  const outputs = Promise.all([child.stdout.toArray(), child.stderr.toArray()]);
  // Ten segments in fifty bytes.
  const megabyte = Buffer.from("Everyone possesses inalienable свободы now\n".repeat(20_000));
  expect(megabyte).toHaveLength(1_000_000);
  await pipeline(Readable.from(Array(1000).fill(megabyte)), child.stdin);
  const [count, peakKilobytes] = (await outputs).map((chunks) => Number(chunks.join("")));
  expect(count).toBe(200_000_000);
  expect(peakKilobytes).toBeLessThan(150_000);
});

test.each([
  ["word", new WordSegmenter()],
  ["sentence", new SentenceSegmenter()],
])("prints the library's segments across chunks, by %s", (kind, segmenter) => {
  const text = `${"Ünï, it’s 3.5 👩🏽‍🚀. ทุกสอง世界\r\n".repeat(5000)}${"long".repeat(40_000)} end`;
  const cwd = scratchFolder({ text })();
  for (const file of ["text", "-"]) {
    const { stdout } = segmentry(["split", "--by", kind, "--separator", "<>", file], {
      cwd,
      input: file === "-" ? text : "",
    });
    expect(stdout).toBe(segmenter.split(text).join("<>"));
  }
});

test.each(["17.blob", "all", "all.js"])("uses the export %s", (name) => {
  const { stdout } = segmentry(["split", "--data", sharedExport(name)], { input: "ทุกสอง" });
  expect(stdout).toBe(name === "17.blob" ? "ทุกสอง" : "ทุก|สอง");
});
