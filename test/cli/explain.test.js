import { SentenceSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

const TEXT = "Ask Dr. Owl. Go.";
const explained = new SentenceSegmenter({ locale: "en", style: "prose" }).explain(TEXT);
const explain = (flags, options) => segmentry(["split", "--explain", "--locale", "en", ...flags], options);

test("prints each possible end with its context, rule and entry", () => {
  expect(explain([], { input: TEXT }).stdout).toBe(
    `8  no break  "Ask Dr. " "Owl. Go."  ${explained[0].rule} (${explained[0].entry})\n` +
      `13  break     "Ask Dr. Owl. " "Go."  ${explained[1].rule}\n`,
  );
});

test("--json gives the function's objects, and names the file where there are several", () => {
  const cwd = scratchFolder({ a: TEXT, b: TEXT })();
  const objects = (...files) =>
    explain(["--json", ...files], { cwd })
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  expect(objects("a")).toEqual(explained);
  expect(objects("a", "b").map(({ file }) => file)).toEqual(["a", "a", "b", "b"]);
});

test("is only for sentences", () => {
  expect(explain(["--by", "word"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--by sentence"),
  });
});
