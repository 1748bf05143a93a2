// segmentry/text/core, and the other ways to keep segmenters' data out of a page.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { LineSegmenter, WordSegmenter } from "segmentry";
import * as full from "segmentry/text";
import * as core from "segmentry/text/core";
import { expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { inRepository } from "../support/files.js";
import { SAMPLE } from "../support/text.js";

test("core has the same functions, which give the same with a segmenter", () => {
  expect(Object.keys(core).sort()).toEqual(Object.keys(full).sort());
  const segmenter = new LineSegmenter();
  expect(core.wrap(SAMPLE, 9, { segmenter })).toEqual(full.wrap(SAMPLE, 9));
  expect(core.markBreaks(SAMPLE, { segmenter })).toBe(full.markBreaks(SAMPLE));
  expect(core.tokenize(SAMPLE, { segmenter: new WordSegmenter() })).toEqual(full.tokenize(SAMPLE));
});

test.each([() => core.wrap("a", 1), () => core.markBreaks("a", {}), () => core.tokenize("a")])(
  "%s needs a segmenter",
  (call) => {
    expect(call).toThrow(/segmenter is required/);
  },
);

test("a bundle of all of core has no word, sentence or line data", async () => {
  const code = await bundle('export * from "segmentry/text/core";');
  expect(code).toContain('"SegmenterGraphemeV1"');
  expect(code).not.toMatch(/"Segmenter(Word|Sentence|Line|Hybrid|Prose)V1"/);
});

test.each([
  ["segmentry/text", "./later.js"],
  ["segmentry/text/core", "segmentry/text"],
])("with stringWidth from %s, the models of a lazy %s stay out of the first chunk", async (first, lazy) => {
  const resolveDir = inRepository("test");
  const later = {
    name: "later",
    setup(plugin) {
      plugin.onResolve({ filter: /later\.js$/ }, ({ path }) => ({ path, namespace: "later" }));
      plugin.onLoad({ filter: /./, namespace: "later" }, () => ({
        contents: 'export { tokenize } from "segmentry/text";',
        resolveDir,
      }));
    },
  };
  const { metafile, outputFiles } = await build({
    stdin: { contents: `export { stringWidth } from "${first}"; import("${lazy}");`, resolveDir },
    plugins: [later],
    ...{
      bundle: true,
      splitting: true,
      minify: true,
      format: "esm",
      outdir: "out",
      write: false,
      metafile: true,
    },
  });
  const eager = new Set(["out/stdin.js"]);
  for (const file of eager) {
    for (const { path, kind } of metafile.outputs[file].imports)
      if (kind === "import-statement") eager.add(path);
  }
  const sizeOf = (files) => gzipSync(files.map(({ text }) => text).join("")).length;
  const firstFiles = outputFiles.filter(({ path }) => [...eager].some((name) => path.endsWith(name)));
  expect(sizeOf(firstFiles)).toBeGreaterThan(5000);
  expect(sizeOf(firstFiles)).toBeLessThan(sizeOf(outputFiles) / 30);
});
