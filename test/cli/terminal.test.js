// What the commands print when standard output says that it is a terminal.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { CLI } from "../support/processes.js";

function onTerminal(args, input = "") {
  const path = scratchFolder({ "terminal.cjs": "process.stdout.isTTY = true;", a: "One.", b: "Go on." });
  const command = ["--require", path("terminal.cjs"), CLI, ...args];
  return spawnSync(process.execPath, command, { input, cwd: path(), encoding: "utf8" }).stdout;
}

test("split shows control characters as escapes, but not tabs and line ends", () => {
  expect(onTerminal(["split", "--separator", ""], "a\x1b[2J\x9b\r\tb\r\n")).toBe(
    "a\\u001b[2J\\u009b\\u000d\tb\r\n",
  );
});

test("wrap lets colours through, and no other code", () => {
  expect(onTerminal(["wrap"], "\x1b[31ma\x1b[39m\x1b[2Jb\n")).toBe("\x1b[31ma\x1b[39m\\u001b[2Jb\n");
});

test("the prompt starts on a line of its own", () => {
  expect(onTerminal(["split"], "a b")).toBe("a| |b\n");
});

test("count names its columns once", () => {
  expect(onTerminal(["count", "a", "b"])).toBe(`graphemes     words sentences
        4         1         1 a
        6         2         1 b
       10         3         2 total
`);
});

test.each([
  ["grep", "aa \x1b[01;31m\x1b[Kbb\x1b[m\x1b[K cc\n", "aa \x1b[01;31mbb\x1b[m\ncc\n"],
  ["tput", "\x1b[1maa\x1b(B\x1b[m\x0f bb\n", "\x1b[1maa\x1b[m bb\n"],
  ["tput cnorm", "\x1b[?12l\x1b[?25haa\x1b[34h \x1b[?0cbb\x1b[2 q\n", "aa bb\n"],
  ["a progress bar", "\x1b[?2026h\x1b[?25laa \x1b[2Kbb\x1b[?2026l\n", "aa bb\n"],
  ["ls", "\x1b]8;;file:///a\x07aa\x1b]8;;\x07 bb\n", "aa bb\n"],
])("wrap drops the harmless codes of %s", (_, input, shown) => {
  expect(onTerminal(["wrap", "-w", "5"], input)).toBe(shown);
});

test("what wrap spells out counts in the width, and no control gets through", () => {
  const input = "a \x1b]52;c;QUJD\x07 b\x07\x08 \x1bc \x9b6n \x1b[>4;2m \x1bP$q\x1b\\ \x1b]0;unfinished";
  const lines = onTerminal(["wrap", "-w", "10"], input).split("\n");
  expect(lines.filter((line) => line.length > 10 || /\p{Cc}/u.test(line))).toEqual([]);
  expect(lines.join("")).toContain("\\u001b]52;c;QUJD\\u0007");
});
