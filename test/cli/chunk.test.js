import { chunk } from "segmentry/text";
import { expect, test } from "vitest";
import { SAVED_FORMS, scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

const TEXT =
  "# Tides\n\nDr. Owl says that the\ntide is out. We cross.\n\n```\na. B\u001b\n```\n\nวันนี้อากาศดีมากเราจึงออกไปเดินเล่นที่สวนสาธารณะใกล้บ้าน\n";

const objectsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("it prints what the function gives, one object a line", () => {
  const flags = "chunk --max 45 --overlap 10 --markup markdown --locale en".split(" ");
  expect(objectsOf(segmentry(flags, { input: TEXT }))).toEqual(
    chunk(TEXT, 45, { overlap: 10, markup: "markdown", locale: "en" }),
  );
});

test("with several files, each object names its own", () => {
  const path = scratchFolder({ "a.txt": SAVED_FORMS["UTF-16LE"]("One."), "empty.txt": "", "b.txt": " Two." });
  expect(objectsOf(segmentry(["chunk", "a.txt", "empty.txt", "b.txt"], { cwd: path() }))).toEqual([
    { text: "One.", start: 0, end: 4, file: "a.txt" },
    { text: "Two.", start: 1, end: 5, file: "b.txt" },
  ]);
});

test.each([
  ["--max 0", 2, /at least 1/],
  ["--max 5 --overlap 5", 2, /--overlap must be less than --max/],
  ["--max 1", 1, /standard input: .*too small for the cluster at index 0/],
])("%s is refused", (flags, status, message) => {
  expect(segmentry(["chunk", ...flags.split(" ")], { input: "😀" })).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
