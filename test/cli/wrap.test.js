import { wrap } from "segmentry/text";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

const run = (flags, input, cwd) => segmentry(["wrap", ...flags.split(" ").filter(Boolean)], { input, cwd });

test.each([
  ["--width 9", "one two three\r\n\r\nfour\n", "one two\nthree\n\nfour\n"],
  ["--width 9", "", ""],
  ["", `${"a".repeat(78)} b c`, `${"a".repeat(78)} b\nc`],
  ["-w 6", "こんに。ちは", "こん\nに。ち\nは"],
  ["-w 7", "ทุกสองสัปดาห์", "ทุกสอง\nสัปดาห์"],
  ["-w 3", "\x1b[31mone two\x1b[39m\n", "\x1b[31mone\x1b[39m\n\x1b[31mtwo\x1b[39m\n"],
  ["-w 4 --word-break break-all", "a bcd", "a bc\nd"],
  ["-w 5 --indent > --first-indent *", "one two\n\nsix\n", "*one\n>two\n>\n>six\n"],
  ["-w 9 --balance", "a b c d e f", "a b c\nd e f"],
  ["-w 4 --no-trim", "one two ", "one \ntwo "],
  ["-w 4 --no-hard", "a wonderful day", "a\nwonderful\nday"],
  ["-w 5 --tab-size 4", "a\tb c", "a\tb\nc"],
  ["-w 16 --style prose", "see http://a.b/c-d", "see\nhttp://a.b/c-d"],
  ["-w 4 --encoding utf-16le", Buffer.from("да нет", "utf16le"), "да\nнет"],
])("wrap %s", (flags, input, stdout) => {
  expect(run(flags, input)).toEqual({ status: 0, stdout, stderr: "" });
});

test.each(["\n", " "])("gives the library's lines across chunks, with %j between sentences", (between) => {
  const text = `A well-known \x1b[1m свобода\x1b[22m 世界です。👩🏽‍🚀${between}`.repeat(6000);
  expect(run("-w 17", text).stdout).toBe(wrap(text, 17).join("\n"));
});

test("keeps files apart", () => {
  expect(run("a b", "", scratchFolder({ a: "one", b: "two\n" })()).stdout).toBe("one\ntwo\n");
});

test.each(["0", "1.5", "wide", "1e3"])("refuses --width %s", (width) => {
  expect(run(`--width ${width}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--width.*whole number/),
  });
});
