// `npm run size`: what each import adds to an application's bundle (esbuild, minified, gzipped). It fails when one has
// grown past its limit. A limit is only an alarm: if a feature earns its size, `npm run size -- --reset` sets them all anew.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./table.js";

const LIMITS_FILE = new URL("size-limits.json", import.meta.url);
const HEADROOM = 1.1;

const from = (names: string, source: string): string => `export { ${names} } from "${source}";`;
const fourFromCore = from(
  "GraphemeClusterSegmenter, WordSegmenter, SentenceSegmenter, LineSegmenter",
  "segmentry/core",
);

const BUNDLES: Record<string, string> = {
  "`GraphemeClusterSegmenter`": from("GraphemeClusterSegmenter", "segmentry"),
  "`segmentry/word`": from("WordSegmenter", "segmentry/word"),
  "`segmentry/sentence`": from("SentenceSegmenter", "segmentry/sentence"),
  "`segmentry/line`": from("LineSegmenter", "segmentry/line"),
  "`LineSegmenter` from core, with its rules and no models":
    from("LineSegmenter", "segmentry/core") +
    from("BakedDataProvider", "segmentry/provider") +
    from("SegmenterLineV1", "segmentry/data"),
  "All four from core, with `HttpDataProvider`":
    fourFromCore + from("HttpDataProvider", "segmentry/provider"),
  "All four from core, with `BlobDataProvider`":
    fourFromCore + from("BlobDataProvider", "segmentry/provider"),
  "`WordSegmenter` from `segmentry`": from("WordSegmenter", "segmentry"),
  "`LineSegmenter` from `segmentry`": from("LineSegmenter", "segmentry"),
  "`segmentry/polyfill`": 'import "segmentry/polyfill";',
  "`segmentry/search`": from("SearchTokenizer", "segmentry/search"),
  "`stringWidth`": from("stringWidth", "segmentry/text"),
  "`stringWidth` and `truncate`": from("stringWidth, truncate", "segmentry/text"),
  "`wrap`": from("wrap", "segmentry/text"),
  "`wrap` from `segmentry/text/core`": from("wrap", "segmentry/text/core"),
  "`chunk`": from("chunk", "segmentry/text"),
  "`segmentry/hyphenation/en`": from("default", "segmentry/hyphenation/en"),
  "`segmentry/hyphenation/de`": from("default", "segmentry/hyphenation/de"),
  "`segmentry/hyphenation`": from("default", "segmentry/hyphenation"),
  "`Locale`": from("Locale", "segmentry/locale"),
};

const PEERS: Record<string, string> = {
  "Peer: `unicode-segmenter/grapheme`": 'export * from "unicode-segmenter/grapheme";',
  "Peer: `linebreak`": 'export * as linebreak from "linebreak";',
};

async function sizeOf(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents).length;
}

const sizes: Record<string, number> = {};
for (const [name, contents] of Object.entries({ ...BUNDLES, ...PEERS })) sizes[name] = await sizeOf(contents);

if (process.argv.includes("--reset")) {
  const fresh = Object.keys(BUNDLES).map((name) => [name, Math.ceil(sizes[name] * HEADROOM)]);
  writeFileSync(LIMITS_FILE, `${JSON.stringify(Object.fromEntries(fresh), null, 2)}\n`);
}
const limits: Record<string, number | undefined> = JSON.parse(readFileSync(LIMITS_FILE, "utf8"));
const isOver = (name: string): boolean => name in BUNDLES && sizes[name] > (limits[name] ?? 0);

printTable(
  ["Bundle", "Gzipped bytes", "Limit"],
  Object.entries(sizes).map(([name, size]) => [
    name,
    size.toLocaleString("en"),
    `${limits[name]?.toLocaleString("en") ?? ""}${isOver(name) ? ": over" : ""}`,
  ]),
);
if (Object.keys(sizes).some(isOver)) {
  console.error('A bundle is over its limit. If it has earned that, run "npm run size -- --reset".');
  process.exitCode = 1;
}
