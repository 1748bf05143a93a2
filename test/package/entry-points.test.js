import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import * as all from "segmentry";
import * as providers from "segmentry/provider";
import { describe, expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { runModule } from "../support/processes.js";
import { pushAll } from "../support/routes.js";
import { CONFIGURATIONS, create, failureOf, SEGMENTERS } from "../support/segmenters.js";
import { SAMPLE } from "../support/text.js";

const require = createRequire(import.meta.url);

describe.each([
  ["grapheme", 80e3],
  ["word", 2.75e6],
  ["sentence", 340e3],
  ["line", 1.5e6],
])("segmentry/%s", (kind, limit) => {
  const entry = require(`segmentry/${kind}`);
  const [Kind] = Object.values(entry);

  test("has one class, which gives the answers of segmentry's", () => {
    expect(Object.keys(entry)).toEqual([SEGMENTERS[kind].name]);
    for (const [, options] of CONFIGURATIONS.filter(
      ([each, { model }]) => each === kind && !/lstm|dictionary/.test(model),
    ))
      expect([...new Kind(options).segment(SAMPLE)]).toEqual([...create(kind, options).segment(SAMPLE)]);
  });

  test.each([[["module"]], [["node"]]])(
    `imports at most ${limit} bytes, under the conditions %j`,
    async (conditions) => {
      const stdin = { contents: `export * from "segmentry/${kind}";`, resolveDir: inRepository("test") };
      const { metafile } = await build({
        stdin,
        conditions,
        bundle: true,
        format: "esm",
        metafile: true,
        write: false,
      });
      const files = Object.keys(metafile.inputs).filter((file) => file.startsWith("dist/"));
      expect(files.length).toBeGreaterThan(3);
      expect(files.reduce((total, file) => total + statSync(inRepository(file)).size, 0)).toBeLessThan(limit);
    },
  );
});

test.each(["word", "line"])("segmentry/%s says which import has the model that it lacks", async (kind) => {
  const [Kind] = Object.values(require(`segmentry/${kind}`));
  for (const model of ["dictionary", "lstm"]) {
    const error = await failureOf(() => new Kind({ model }));
    expect(error).toMatchObject({
      kind: "marker-not-found",
      message: expect.stringContaining('from "segmentry"'),
    });
  }
});

test("in Node, import and require give the same classes", () => {
  expect({ ...require("segmentry") }).toEqual({ ...all });
});

test("Node reads a model only when the text needs it", () => {
  const read = runModule(`import { createRequire } from "node:module";
    import { WordSegmenter } from "segmentry";
    const payloads = () => Object.keys(createRequire(import.meta.url).cache).flatMap((file) => /payloads.(\\w+)/.exec(file)?.[1] ?? []);
    const after = (text) => (new WordSegmenter().split(text), payloads());
    console.log(JSON.stringify([after("Hello"), after("ทุกสอง")]));`);
  expect(read).toEqual([[], ["SegmenterHybridV1_thai"]]);
});

describe.each([
  ["Node's build", "dist/node"],
  ["the ES module build", "dist"],
])("%s keeps nothing on the global object", (_, folder) => {
  const imports = ["index", "text"].map(
    (name) => `import("${pathToFileURL(inRepository(folder, `${name}.js`))}")`,
  );
  const load = `const [{ LineSegmenter, WordSegmenter }, { wrap }] = await Promise.all([${imports}]);`;
  const use = `console.log(JSON.stringify([
    new LineSegmenter().count("a b"), new WordSegmenter().split("ทุกสอง"), wrap("a b", 1)]));`;

  test.each([
    ["frozen before the import", `Object.freeze(globalThis); ${load}`],
    ["frozen after it", `${load} Object.freeze(globalThis);`],
    [
      "rid of added keys",
      `const keys = Reflect.ownKeys(globalThis); ${load} new LineSegmenter().count("a");
      for (const key of Reflect.ownKeys(globalThis)) if (!keys.includes(key)) delete globalThis[key];`,
    ],
  ])("which may be %s", (_, start) => expect(runModule(start + use)).toEqual([2, ["ทุก", "สอง"], ["a", "b"]]));
});

test("segmenters, providers and errors of one build work with the other", async () => {
  const [other, otherData, otherProviders] = await Promise.all(
    ["index", "data", "provider"].map((name) => import(inRepository("dist", `${name}.js`))),
  );
  expect(other.WordSegmenter).not.toBe(all.WordSegmenter);
  for (const kind of Object.keys(SEGMENTERS)) {
    const segmenter = new other[SEGMENTERS[kind].name]();
    const expected = [...create(kind).segment(SAMPLE)];
    expect([...segmenter.segment(SAMPLE)]).toEqual(expected);
    expect(pushAll(segmenter, SAMPLE.split(""))).toEqual(expected);
    expect(new all.BreakCursor(segmenter, SAMPLE, 20).next()).toBe(segmenter.following(SAMPLE, 20));
  }

  // Finding the dictionary takes two "not found" errors of the other build.
  const provider = providers.forkProviders(
    new otherProviders.BakedDataProvider(otherData.SegmenterWordV1),
    new otherProviders.BakedDataProvider(otherData.SegmenterDictionaryV1_thai),
  );
  expect(create("word", { provider }).split("ทุกสอง")).toEqual(["ทุก", "สอง"]);
  expect(await failureOf(() => create("line", { provider }))).toBeInstanceOf(all.DataError);
  expect(new Error("io")).not.toBeInstanceOf(all.DataError);
});
