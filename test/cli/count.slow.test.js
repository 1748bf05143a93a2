// Files with one enormous segment, counted in a heap that could not hold it.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { CLI } from "../support/processes.js";
import { create } from "../support/segmenters.js";

const HEAP_MB = 48;

function count(flags, text) {
  const file = scratchFolder({ text })("text");
  const command = [`--max-old-space-size=${HEAP_MB}`, CLI, "count", "--json", ...flags.split(" "), file];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** More bytes than the heap has, as a string of two-byte units. */
const long = (unit) => unit.repeat(2 ** 25 / unit.length);

test.each([
  [
    "one word",
    "-gws",
    () => `It is. ${long("Ж")} so. Yes`,
    { graphemes: 2 ** 25 + 15, words: 5, sentences: 3 },
  ],
  ["spaces", "-ws", () => `${long("\u2003")}a${long(" ")}`, { words: 1, sentences: 1 }],
  ["spaces alone", "-s", () => long("\u2003"), { sentences: 0 }],
  ["marks", "-gws", () => `a${long("\u0301")} b`, { graphemes: 3, words: 2, sentences: 1 }],
  ["astral letters", "-w", () => `a${long("𝒜")} b`, { words: 2 }],
  ["a break that waits for a letter", "-s", () => `Go. ${long("٣")} so. ${long("٣")} Yes`, { sentences: 2 }],
  [
    "joined prose",
    "-s --style prose --abbreviation Жук.",
    () => `${long(`${"ж".repeat(96)} Mr. Ж Жук. Ж `)}. Yes`,
    { sentences: 2 },
  ],
  [
    "a code block",
    "-s --markup markdown",
    () => `One\n\`\`\`\n${long("ж. Ж ".repeat(50).concat("\n"))}\n\`\`\`\nTwo`,
    { sentences: 3 },
  ],
  [
    "an unclosed comment",
    "-s --markup html",
    () => `<p>One</p><p><!-- ${long("ж")}</p><p>Two`,
    { sentences: 3 },
  ],
])("it counts %s", (_, flags, text, counts) => {
  expect(count(flags, text())).toMatchObject(counts);
});

test.each([
  ["Chinese", "今天天气很好我们一起去公园散步"],
  ["Thai", "วันนี้อากาศดีมากเราจึงออกไปเดินเล่น"],
])("it counts the words of a run of %s as the function does", (_, unit) => {
  const text = `a ${unit.repeat(2_000_000 / unit.length)} b`;
  expect(count("-w", text).words).toBe(create("word").words(text).length);
});
