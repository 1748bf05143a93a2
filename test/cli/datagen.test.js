import { expect, test } from "vitest";
import { scratchFolder, sharedExport } from "../support/files.js";
import { segmentry } from "../support/processes.js";

test("datagen ends with a table of sizes, and inspect reads the export back", () => {
  const cwd = scratchFolder()();
  const flags = ["--markers", "SegmenterGraphemeV1", "SegmenterS*", "--locales", "el,de", "--unicode", "17"];
  const written = segmentry(["datagen", ...flags, "--format", "fs", "--out", "data"], { cwd });
  expect(written).toMatchObject({ status: 0, stderr: "" });
  expect(written.stdout).toMatch(/Bytes +Gzipped\nSegmenterGraphemeV1 +und +[\d,]+ +[\d,]+\n.*\nTotal/s);
  expect(segmentry(["inspect", "data"], { cwd }).stdout).toContain("All checksums match");
  const { versions, markers } = JSON.parse(segmentry(["inspect", "data", "--json"], { cwd }).stdout);
  expect(versions.unicode).toBe("17.0.0");
  expect(markers[1].payloads.map(({ identifier }) => identifier)).toEqual(["el", "und"]);
});

test("a config file names a module of sources, and a long export shows its progress", () => {
  const cwd = scratchFolder({
    "settings/config.json": '{ "custom": ["sources.js"], "markers": "NumbersV1", "out": "a.blob" }',
    "settings/sources.js": `export default [{
      marker: { name: "NumbersV1", key: "locale-attribute", decode: String },
      identifiers: () => Array.from({ length: 120 }, (_, n) => ({ locale: n % 2 ? "de" : "fr", attribute: "n" + n })),
      payload: ({ locale }) => Buffer.from(locale),
    }];`,
  })();
  expect(segmentry(["datagen", "--config", "settings/config.json"], { cwd })).toMatchObject({
    status: 0,
    stderr: "[1/1] NumbersV1: 120 payloads\n",
    stdout: expect.stringMatching(/version 2.*NumbersV1 +120 identifiers, 2 payloads +4 /s),
  });
});

test("warnings go to standard error, with control characters as escapes", () => {
  const cwd = scratchFolder({ "words.csv": "研究,250\n\x9bfish,3\n" })();
  const flags = ["--markers", "SegmenterDictionaryV1", "--models", "cj", "--dictionary", "cj=words.csv"];
  const result = segmentry(["datagen", ...flags, "--dictionary-numbers", "cj=frequency", "--out", "a"], {
    cwd,
  });
  expect(result.status).toBe(0);
  expect(result.stderr).toMatch(
    /^segmentry: warning: words\.csv:2: left out 1 of 2 entries, .*"\\u009bfish"\n$/,
  );
});

test.each([
  [["datagen", "--out", "a", "--dictionary-numbers", "counts"], 2, /frequency, cost or ignore/],
  [["datagen", "--out", "a", "--hybrid", "khmer=bad.json", "--markers", "*Hybrid*"], 1, /not a model from/],
  [["datagen"], 2, /--out is required/],
  [["datagen", "--out", "a", "--dictionary", "words.txt"], 2, /NAME=FILE/],
  [["datagen", "--out", "a", "--markers", "SegmenterWord"], 1, /Did you mean "SegmenterWordV1"/],
  [["datagen", "--out", "a", "--tailoring", "words=a.rules"], 1, /Did you mean "word"/],
  [["datagen", "--out", "bad.json", "--input", sharedExport("17.blob")], 1, /already exists/],
  [["datagen", "--config", "bad.json"], 1, /bad\.json: "overwrite" must be of type boolean/],
  [["datagen", "--config", "cut.json"], 1, /cut\.json is not valid JSON: .*NaN/],
  [["datagen", "--config", "old.json"], 1, /"unicode" must be one of 18, 17\n/],
  [["inspect", "."], 1, /manifest\.json/],
])("%j fails with a message", (args, status, message) => {
  const cwd = scratchFolder({
    "bad.json": '{ "overwrite": "yes" }',
    "cut.json": '{\n"a":\nNaN',
    "old.json": '{ "unicode": 16 }',
  })();
  const result = segmentry(args, { cwd });
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
