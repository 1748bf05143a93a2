// Part of `npm run size`: what prose sentences add to a bundle with English data.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { collectContents } from "@segmentry/datagen/datagen";
import { bakedRecord } from "@segmentry/datagen/export/baked";
import { KIND_DEFINITIONS } from "@segmentry/datagen/rules/kinds";
import { build, type Plugin } from "esbuild";
import { printTable } from "./table.js";

// Every SentenceSegmenter has the code and the rules of prose, so the bundle to compare with is built from the sources.

const WITHOUT_PROSE_CODE: Plugin = {
  name: "without-prose",
  setup: ({ onLoad }) =>
    onLoad({ filter: /prose[\\/]plans\.ts$/ }, () => ({
      contents: "export let planProse;",
    })),
};

async function englishData(...markers: string[]): Promise<string> {
  const contents = await collectContents({ out: "unused.js", markers, locales: ["en"] });
  return JSON.stringify(
    Object.entries(contents.markers).map(([marker, { entries }]) =>
      bakedRecord(contents, marker, Object.keys(entries)),
    ),
  );
}

async function bundleSize(data: string, ...plugins: Plugin[]): Promise<number> {
  const contents = `export { SentenceSegmenter } from "./core.ts";
    export { BakedDataProvider } from "./provider.ts";
    export const data = ${data};`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("../src", import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    plugins,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

const allData = await englishData("SegmenterSentenceV1", "SegmenterProseV1");
const allRules = await englishData("SegmenterSentenceV1");
const { slots } = KIND_DEFINITIONS.sentence;
KIND_DEFINITIONS.sentence.slots = (style, ...rest) => (style === "prose" ? [] : slots(style, ...rest));
const plainRules = await englishData("SegmenterSentenceV1");

const plain = await bundleSize(plainRules, WITHOUT_PROSE_CODE);
const withRules = await bundleSize(allRules, WITHOUT_PROSE_CODE);
const withCode = await bundleSize(allRules);
const whole = await bundleSize(allData);
printTable(
  ["Prose sentences and `newlines`, in English", "Gzipped bytes"],
  [
    ["Rules", withRules - plain],
    ["Code", withCode - withRules],
    ["`SegmenterProseV1`", whole - withCode],
    ["All", whole - plain],
  ],
);
