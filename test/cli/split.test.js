import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, SAVED_FORMS, scratchFolder } from "../support/files.js";
import { CLI, segmentry } from "../support/processes.js";

const split = (flags, input) => segmentry(["split", ...flags.split(" ").filter(Boolean)], { input });

test.each([
  ["", "Hello, 世界\n", "Hello|,| |世界|\n"],
  ["--by grapheme --separator /", "e\u0301🇳🇴", "e\u0301/🇳🇴"],
  ["--by grapheme --legacy", "நி", "ந|ி"],
  ["--by sentence --locale el_GR.UTF-8", "Πού; Εδώ.", "Πού; |Εδώ."],
  ["--by sentence --locale C", "Πού; Εδώ.", "Πού; Εδώ."],
  [
    "--by sentence --locale en --suppressions standard --abbreviation Xy.",
    "Mr. Xy. Owl. Go",
    "Mr. Xy. Owl. |Go",
  ],
  ["--by line --locale ja --line-break loose", "人々", "人|々"],
  ["--by line --word-break break-all", "ab", "a|b"],
  ["--by line --locale ja --word-break auto-phrase", "今日は天気です。", "今日は|天気です。"],
  ["--by sentence --locale el_GR_#Grek", "Πού; Εδώ.", "Πού; |Εδώ."],
  ["--separator=", "a b", "a b"],
  ["--separator <😀>", "a 😀", "a<😀> <😀>😀"],
  ["--style prose", "well-known a@b.org", "well-known| |a@b.org"],
  ["--by line --style prose", "9 km/h", "9 |km/h"],
  ["--by sentence --style prose --newlines space", "Dr. Owl\nwent. Go", "Dr. Owl\nwent. |Go"],
  ["--model hybrid", "デプロイする", "デプロイ|する"],
  ["--model lstm", "ทุกสอง世界の", "ทุก|สอง|世界の"],
  ["--word C++", "C++ x", "C++| |x"],
  ["--count", "a b", "3\n"],
  ["--count", "", "0\n"],
  [
    "--by line --json",
    "a\u2028b",
    '{"segment":"a\\u2028","index":0,"mandatory":true}\n{"segment":"b","index":2,"mandatory":true}\n',
  ],
  ["--encoding windows-1252", Buffer.from("it\x92s caf\xe9", "latin1"), "it’s| |café"],
  ["--encoding utf-16le", Buffer.from("a b", "utf16le"), "a| |b"],
])("split %s", (flags, input, stdout) => {
  expect(split(flags, input)).toEqual({ status: 0, stdout, stderr: "" });
});

test.each(Object.entries(SAVED_FORMS))("reads a file saved as %s", (_, save) => {
  const file = scratchFolder({ "text.txt": save("Ünï 😀") })("text.txt");
  expect(segmentry(["split", file]).stdout).toBe("Ünï| |😀");
});

test("reads only the code and the data that its text needs", () => {
  // V8 lists every script that has run.
  const coverage = scratchFolder();
  const env = { ...process.env, NODE_V8_COVERAGE: coverage() };
  expect(segmentry(["split"], { input: "ทุกสอง", env }).stdout).toBe("ทุก|สอง");
  const urls = Object.values(contentsOf(coverage())).flatMap((json) =>
    JSON.parse(json).result.map(({ url }) => url),
  );
  const files = urls.filter((url) => url.includes("/dist/")).map((url) => basename(url));
  expect(files.filter((file) => /V1_/.test(file)).join()).toMatch(/^([^,]+_thai[^,]+,?)+$/);
  expect(files.filter((file) => /datagen|zod|Locale.*V1/.test(file))).toEqual([]);
});

test("keeps files apart", () => {
  const cwd = scratchFolder({ a: "one", b: "two" })();
  expect(segmentry(["split", "a", "-", "b"], { cwd, input: "x y" }).stdout).toBe("one\nx| |y\ntwo");
});

test.each(
  [
    ["", Buffer.from("caf\xe9 noir", "latin1"), 1, /not valid UTF-8.*--encoding/],
    ["", Buffer.from("ab", "utf16le"), 1, /UTF-16 without a byte order mark.*--encoding/],
    ["missing.txt", "", 1, /Cannot read missing\.txt: no such file/],
    [".", "", 1, /it is a directory/],
    ["--data package.json", "", 1, /is not a segmentry blob/],
    ["--json", "a".repeat(17_000_000), 1, /still undecided after 16777216 code units/],
    ["--by words", "", 2, /grapheme, word, sentence, line/],
    ["--json --count", "", 2, /cannot be used with/],
    ["--locale en--US", "", 2, /Invalid locale/],
    ["--encoding nope", "", 2, /Unknown encoding/],
    ["--by grapheme --style prose", "", 2, /needs --by word or --by sentence or --by line/],
    ["--line-break loose", "", 2, /needs --by line/],
  ].map(([flags, input, status, message]) => ({ flags, input, status, message })),
)("split $flags fails with $message, and no stack trace", ({ flags, input, status, message }) => {
  const result = split(flags, input);
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("counts a segment that is too long to keep", () => {
  expect(split("--count", "a".repeat(17_000_000))).toMatchObject({ status: 0, stdout: "1\n" });
});

test("has help and a version", () => {
  expect(segmentry(["--version"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(segmentry(["split", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--by <kind>"),
  });
  expect(segmentry([])).toMatchObject({ status: 2, stderr: expect.stringContaining("datagen") });
});

test("escapes control characters in its messages", () => {
  expect(segmentry(["split", "\x1b[2Jfile"]).stderr).toContain("\\u001b[2Jfile");
});

test("prints before its input ends, and stops quietly at a closed pipe", async () => {
  const child = spawn(process.execPath, [CLI, "split"]);
  const errors = child.stderr.toArray();
  child.stdin.on("error", () => {}).write("one two");
  expect(`${await once(child.stdout, "data")}`).toBe("one| ");
  child.stdout.destroy();
  child.stdin.end(" more".repeat(200_000));
  expect([await once(child, "exit"), await errors]).toEqual([[0, null], []]);
});
