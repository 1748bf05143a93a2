import { defineConfig, type UserConfig } from "tsdown";
import { defaultExportTypes } from "./tools/build/default-export-types.ts";
import { ENTRY_POINTS, type EntryPoint } from "./tools/build/entry-points.ts";
import { lazyPayloads, NODE_CHUNKS } from "./tools/build/lazy-payloads.ts";
import { moduleWrappers } from "./tools/build/module-wrappers.ts";
import { parts } from "./tools/build/parts.ts";

// docs/architecture.md describes the two builds.

const entriesOf = (entries: EntryPoint[], folder: string) =>
  Object.fromEntries(entries.map(({ name, source }) => [folder + name, source]));

/** These run code on import, or are data. In files of their own, an application's bundler can leave them out. */
const SEPARATE = [
  { name: "blob", test: /msgpackr.*unpack-no-eval|provider[\\/]src[\\/]blob\.ts/ },
  {
    name: (id: string) =>
      /generated[\\/](?:payloads[\\/])?(\w+V\d\w*)\.ts$/.exec(id)?.[1].replace(/^/, "data/"),
  },
];

/** What every segmenter runs, which is these and their imports, in one file: Node spends time on each, and V8 optimizes best within one. */
const ENGINE = {
  name: "engine",
  test: /segmenter[\\/]src[\\/](segmenters[\\/]grapheme|text|arguments)\.ts$|provider[\\/]src[\\/]baked\.ts$/,
};

/** Likewise the stages and models of words and lines. */
const MODELS = { name: "models", test: /segmenter[\\/]src[\\/]segmenters[\\/]word\.ts$/ };

const common: UserConfig = {
  target: "es2022",
  // Inlines what an application's minifier would leave as named constants and functions; names stay readable.
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: false,
    codegen: { removeWhitespace: false },
  },
  hash: false,
  fixedExtension: false,
  logLevel: "warn",
  // Inlined, these take 0.5 MB instead of over 10, and a browser can import dist/ without a bundler.
  deps: { neverBundle: [/^node:/], onlyBundle: ["zod", "msgpackr", "@exodus/bytes"] },
  inputOptions: {
    preserveEntrySignatures: "allow-extension",
    checks: { pluginTimings: false },
    optimization: { inlineConst: { mode: "all", pass: 3 } },
  },
};

export default defineConfig([
  {
    ...common,
    format: "esm",
    platform: "neutral",
    entry: entriesOf(
      ENTRY_POINTS.filter(({ needsNode }) => !needsNode),
      "",
    ),
    dts: false,
    plugins: [parts()],
    outputOptions: {
      chunkFileNames: "chunks/[name].js",
      comments: { jsdoc: false },
      codeSplitting: { includeDependenciesRecursively: false, groups: SEPARATE },
    },
  },
  {
    ...common,
    format: "cjs",
    platform: "node",
    entry: { ...entriesOf(ENTRY_POINTS, "node/"), "node/cli": "src/cli.ts" },
    dts: true,
    cjsDefault: false,
    inputOptions: ({ plugins }) => ({
      ...common.inputOptions,
      // An entry point that also served as a shared chunk would be part of a cycle, which `require` cannot load.
      preserveEntrySignatures: "strict",
      // The pass that builds the types leaves out the plug-ins below, but not one added here.
      plugins: [plugins, defaultExportTypes(ENTRY_POINTS)],
    }),
    checks: { legacyCjs: false },
    plugins: [lazyPayloads(), moduleWrappers(ENTRY_POINTS)],
    outputOptions: {
      chunkFileNames: `${NODE_CHUNKS}/[name].cjs`,
      codeSplitting: { groups: [ENGINE, MODELS] },
      comments: { jsdoc: false },
    },
  },
]);
