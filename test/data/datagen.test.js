import { existsSync } from "node:fs";
import * as data from "segmentry/data";
import { DatagenError, datagen, inspect } from "segmentry/datagen";
import { BakedDataProvider } from "segmentry/provider";
import { expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { contentsOf, openBlob, scratchFolder, sharedExport } from "../support/files.js";
import { failureOf } from "../support/segmenters.js";

const input = sharedExport("all.blob");

async function listing(options) {
  const { markers } = await datagen({ input, out: scratchFolder()("data.blob"), ...options });
  return markers.map(
    ({ name, payloads }) => `${name}: ${payloads.map(({ identifier }) => identifier).join(" ")}`,
  );
}

const CHINESE = "und-Bopo und-Hanb und-Hani und-Hans und-Hant";
const JAPANESE = "und-Hira und-Hrkt und-Jpan und-Kana";

test.each([
  [{ markers: "Segmenter?ineV1", locales: "zh" }, [`SegmenterLineV1: und ${CHINESE} zh zh-Hant`]],
  [
    { markers: "SegmenterLineV1", locales: ["zh_TW.UTF-8", "jpn"] },
    [`SegmenterLineV1: ja und ${CHINESE} ${JAPANESE} zh-Hant`],
  ],
  [{ markers: "*Phrase*", locales: "th" }, ["SegmenterLineV1: und", "SegmenterPhraseV1: th"]],
  [{ markers: "*Prose*", locales: "de-AT" }, ["SegmenterSentenceV1: und", "SegmenterProseV1: de und"]],
  [
    { markers: "SegmenterWordV1,*Hybrid*", models: "cj", locales: "ja" },
    ["SegmenterWordV1: und", "SegmenterHybridV1: cj"],
  ],
  [{ markers: "*Supp*", locales: "de-CH" }, ["SegmenterSentenceV1: und", "SegmenterSuppressionsV1: de und"]],
  [
    { markers: "SegmenterWordV1", locales: "th", models: "thai" },
    [
      "SegmenterWordV1: und",
      "SegmenterDictionaryV1: thai",
      "SegmenterLstmV1: thai",
      "SegmenterHybridV1: thai",
    ],
  ],
  [{ markers: "SegmenterG*,SegmenterDictionaryV1", models: "none" }, ["SegmenterGraphemeV1: und"]],
  [{ markers: "SegmenterGraphemeV1", models: "all" }, ["SegmenterGraphemeV1: und"]],
  [
    { markers: "SegmenterWordV1", locales: "th", models: "all" },
    [
      "SegmenterWordV1: und",
      "SegmenterDictionaryV1: burmese cj khmer lao thai",
      "SegmenterLstmV1: burmese khmer lao thai",
      "SegmenterHybridV1: burmese cj khmer lao thai",
    ],
  ],
  [{ markers: "LocaleAliasesV1" }, ["LocaleAliasesV1: und", "LocaleLikelySubtagsV1: und"]],
])("selects %j", async (options, expected) => {
  expect(await listing(options)).toEqual(expected);
});

test.each([
  ["GraphemeClusterSegmenter", ["Grapheme"]],
  ["SentenceSegmenter", ["Sentence", "Suppressions", "Prose"]],
  ["LineSegmenter", ["Line", "Phrase", "Dictionary", "Lstm", "Hybrid"]],
])("selects the markers of an application with a %s", async (name, markers) => {
  const application = await bundle(`export { ${name} } from "segmentry/core";`);
  const found = await listing({ markersFor: scratchFolder({ "app.js": application })("app.js") });
  expect(found.map((line) => /Segmenter(\w+)V1/.exec(line)[1])).toEqual(markers);
});

test("takes the markers of every file of an application, and refuses an input that lacks one", async () => {
  const path = scratchFolder({
    "a.js": '"SegmenterGraphemeV1"',
    "b.js": "`SegmenterWordV1`,'SegmenterLstmV1'",
  });
  const markersFor = [path("a.js"), path("b.js")];
  expect(await listing({ markersFor, input: sharedExport("17.blob"), locales: "th" })).toEqual([
    "SegmenterGraphemeV1: und",
    "SegmenterWordV1: und",
  ]);
  await datagen({ input, markers: "SegmenterGraphemeV1", out: path("few.blob") });
  await expect(listing({ markersFor, input: path("few.blob") })).rejects.toThrow(
    /needs SegmenterWordV1, which .*few\.blob lacks/,
  );
});

test.each([
  [{ markers: "SegmenterWrodV1" }, /Did you mean "SegmenterWordV1"/],
  [{ models: "tahi" }, /Did you mean "thai"/],
  [{ models: "none,thai" }, /none cannot go with a model/],
  [{ markers: "SegmenterLstmV1", models: "cj,thai" }, /"cj" needs --markers SegmenterDictionaryV1/],
  [{ input: sharedExport("17.blob"), models: "thai" }, /17\.blob has no model "thai"/],
  [{ locales: "en--US" }, /Invalid locale "en--US"/],
  [{ format: "zip" }, /"format" must be one of blob, fs, baked/],
  [{ marker: "all" }, /unknown key "marker"/],
  [{ unicode: 17 }, /--input .* cannot go with --unicode/],
  [{ input: undefined, tailorings: ["word=none.rules"] }, /Cannot read none\.rules: no such file/],
])("refuses %j, and writes nothing", async (options, message) => {
  const path = scratchFolder();
  const error = await failureOf(() => datagen({ input, out: path("new", "data"), ...options }));
  expect(error).toBeInstanceOf(DatagenError);
  expect(error.message).toMatch(message);
  expect(existsSync(path("new"))).toBe(false);
});

test("stores equal payloads once", async () => {
  const out = scratchFolder()("data");
  const { markers } = await datagen({ input, markers: "SegmenterLineV1", format: "fs", out });
  const files = Object.values(contentsOf(`${out}/SegmenterLineV1`));
  expect(new Set(files).size).toBe(files.length);
  expect(files.length).toBeLessThan(markers[0].payloads.length);
});

test("gives an application that only breaks lines no model for Chinese and Japanese", async () => {
  const modelsFor = async (name, options) => {
    const application = await bundle(`export { ${name} } from "segmentry/core";`);
    const markersFor = scratchFolder({ "app.js": application })("app.js");
    return (await listing({ markersFor, ...options })).join();
  };
  expect(await modelsFor("LineSegmenter")).toContain("SegmenterDictionaryV1: burmese khmer lao thai");
  expect(await modelsFor("LineSegmenter")).not.toContain("cj");
  expect(await modelsFor("LineSegmenter", { models: "cj" })).toContain("SegmenterDictionaryV1: cj");
  expect(await modelsFor("WordSegmenter")).toContain("SegmenterDictionaryV1: burmese cj");
});

test("compiles the bytes of the built-in data", async () => {
  const [compiled, builtIn] = [openBlob(input), new BakedDataProvider(data)];
  for (const { name, payloads } of (await inspect(input)).markers) {
    for (const { identifier } of payloads) {
      const request = { locale: identifier, attribute: identifier };
      const [made, shipped] = [compiled, builtIn].map((provider) => provider.load(name, request).payload);
      expect(Buffer.compare(made, shipped), `${name} for ${identifier}`).toBe(0);
    }
  }
});
