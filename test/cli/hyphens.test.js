import { datagen } from "segmentry/datagen";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

const wrap = (input, ...flags) =>
  segmentry(["wrap", "--width", "6", "--hyphens", "auto", ...flags], { input });

test("an export of nothing but patterns adds to the built-in data", async () => {
  const path = scratchFolder({ "ru.pat.txt": "1ло 1ко" });
  const out = path("russian.js");
  const hyphenations = { ru: path("ru.pat.txt") };
  await datagen({ out, markers: "SegmenterHyphenationV1", locales: "ru", hyphenations });
  expect(wrap("да молоко\n", "--locale", "ru", "--data", out)).toMatchObject({
    status: 0,
    stdout: "да мо-\nлоко\n",
    stderr: "",
  });
});

test.each([
  [[], "--hyphens auto needs --locale"],
  [["--locale", "ru"], 'no hyphenation patterns for "ru"'],
])("auto with %j warns that it has no patterns", (flags, warning) => {
  const { status, stdout, stderr } = wrap("да молоко\n", ...flags);
  expect([status, stdout]).toEqual([0, "да\nмолоко\n"]);
  expect(stderr).toContain(warning);
});
