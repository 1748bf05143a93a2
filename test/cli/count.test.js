import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { CLI, segmentry } from "../support/processes.js";

const FILES = {
  "en.txt": "Mr. Owl paid 3.50 👩🏽‍🚀.\r\n\r\nGo!\r\n",
  "th.txt": "ทุกสองสัปดาห์",
  "folder/a": "",
};
const count = (flags, input) =>
  segmentry(["count", ...flags.split(" ").filter(Boolean)], { input, cwd: scratchFolder(FILES)() });

test.each([
  ["", "こんにちは世界。\n", "        9         2         1\n"],
  ["", "", "        0         0         0\n"],
  ["--words", "It’s a - b", "3\n"],
  ["-g", "\x1b[1mab\x1b[0m", "2\n"],
  ["-sg", "A. B.", "        5         2\n"],
  ["-g --legacy", "நி", "2\n"],
  ["-s --locale en --suppressions standard en.txt", "", "2 en.txt\n"],
  ["-w --encoding utf-16le", Buffer.from("да нет", "utf16le"), "2\n"],
  [
    "en.txt - th.txt",
    "x",
    `       26         5         3 en.txt
        1         1         1 -
       10         3         1 th.txt
       37         9         5 total
`,
  ],
  [
    "--json -w en.txt th.txt",
    "",
    '{"words":5,"file":"en.txt"}\n{"words":3,"file":"th.txt"}\n{"words":8,"total":true}\n',
  ],
])("count %s", (flags, input, stdout) => {
  expect(count(flags, input)).toEqual({ status: 0, stdout, stderr: "" });
});

test("counts across chunks", () => {
  const input = "Ünï, да 42 👍🏽. \n\n".repeat(20_000);
  expect(count("", input).stdout.trim().split(/ +/).map(Number)).toEqual([320_000, 60_000, 20_000]);
});

test("goes on after a file that it cannot read, and fails", () => {
  expect(count("-w folder th.txt", "")).toEqual({
    status: 1,
    stdout: "        3 th.txt\n        3 total\n",
    stderr: "segmentry: Cannot read folder: it is a directory\n",
  });
});

test("refuses a flag that no column uses", () => {
  expect(count("-g --model none", "")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--model needs --words\n"),
  });
});

test("a file's name cannot forge a row or drive the terminal", () => {
  const name = "a\n1 \x1b[2J";
  expect(segmentry(["count", "-w", name], { cwd: scratchFolder({ [name]: "x" })() }).stdout).toBe(
    "1 a\\n1 \\u001b[2J\n",
  );
});

test.skipIf(process.platform === "win32")("goes on after a pipe with bad bytes", () => {
  const script = `"$0" "$1" count -w <(printf 'caf\\351 noir'; sleep 0.2) <(printf 'a b') <(printf c)`;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, process.execPath, CLI], {
    encoding: "utf8",
  });
  expect(stdout.match(/\d+(?= )/g)).toEqual(["2", "1", "3"]);
  expect(stderr).toMatch(/^segmentry: [^\n]+ not valid UTF-8 on line 1[^\n]+\n$/);
  expect(status).toBe(1);
});
