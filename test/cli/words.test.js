import { withoutEscapeCodes } from "@segmentry/cli/escape-codes";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

test.each([
  [[], "It’s 3.5 km, 世界! ทุกสอง 👍\r\n", "It’s\n3.5\nkm\n世界\nทุก\nสอง\n"],
  [[], " - ", ""],
  [
    [],
    "\x1b[32mgr\x1b[1meen\x1b[m \x1b]8;;http://a.b\x1b\\link\x1b]8;;\x1b\\ \x1b\u00e9",
    "green\nlink\né\n",
  ],
  [["--word", "New York"], "in New York", "in\nNew York\n"],
  [["--encoding", "windows-1252"], Buffer.from("caf\xe9", "latin1"), "café\n"],
])("words %j", (flags, input, stdout) => {
  expect(segmentry(["words", ...flags], { input })).toEqual({ status: 0, stdout, stderr: "" });
});

test("keeps files apart, and words whole across chunks", () => {
  const cwd = scratchFolder({ a: "one", b: "свободы, 𐐀𐐨 ".repeat(20_000) })();
  expect(segmentry(["words", "a", "b"], { cwd }).stdout).toBe(`one\n${"свободы\n𐐀𐐨\n".repeat(20_000)}`);
});

test("drops escape codes wherever a chunk ends", async () => {
  const text = "a\x1b[38;5;1mb\n\x1b]8;;http://x.y\x1b\\c\x1b]8;;\x07d\x1b";
  for (let cut = 0; cut <= text.length; cut++) {
    let plain = "";
    for await (const chunk of withoutEscapeCodes([text.slice(0, cut), text.slice(cut)])) plain += chunk;
    expect(plain).toBe("ab\ncd\x1b");
  }
});

test.each([
  ["a clipboard's contents", `\x1b]52;c;${"QUJD+/".repeat(40_000)}\x07`],
  ["an image", `\x1bPq${"#0;2 ab-\n".repeat(40_000)}\x1b\\`],
])("drops %s, which spans chunks", (_, code) => {
  const cwd = scratchFolder({ a: `one ${code}two` })();
  expect(segmentry(["words", "a"], { cwd }).stdout).toBe("one\ntwo\n");
  expect(segmentry(["count", "-g"], { input: `one ${code}two` }).stdout).toBe("7\n");
});
