import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { collectContents } from "@segmentry/datagen/datagen";
import { bakedRecord } from "@segmentry/datagen/export/baked";
import { contentHash } from "@segmentry/datagen/export/contents";
import { HYPHENATION_MARKER } from "@segmentry/datagen/export/source";
import { lstmBounds } from "@segmentry/datagen/models/bounds";
import { buildDictionary } from "@segmentry/datagen/models/dictionary";
import { buildLstm } from "@segmentry/datagen/models/lstm";
import { readLstmWeights } from "@segmentry/datagen/sources/lstm-weights";
import type { BuiltInModel } from "@segmentry/datagen/sources/models";
import { packageFile } from "@segmentry/datagen/sources/package-files";
import { readWordList } from "@segmentry/datagen/sources/word-list";
import { hashFileOf, hashOf, WRITTEN_DATA } from "../bootstrap/written-data.js";
import { bakeHyphenation } from "./bake-hyphenation.ts";
import { ROOT, updateFile } from "./update-file.ts";

// The second step of "npm run generate": the built-in data, a module per export of segmentry/data.
// With markers as arguments, it writes only theirs.

const HEADER = '// Written by "npm run generate". Holds Unicode data: see THIRD-PARTY-NOTICES.md.\n';

/** ICU's word lists have entries that no run can hold, such as those with punctuation. */
const ignoreWarning = () => {};

const compileModel: BuiltInModel = (marker, script) => {
  if (marker === "SegmenterLstmV1") {
    const weights = readLstmWeights(packageFile("data", "sources", "lstm", `${script}.json.gz`));
    return buildLstm(weights, lstmBounds(script));
  }
  const file = packageFile("data", "sources", "dictionaries", `${script}.txt.gz`);
  return buildDictionary(readWordList(file, script, ignoreWarning), script, file, true);
};

const markers = process.argv.slice(2);
const contents = await collectContents(
  { out: "data/generated", markers: markers.length > 0 ? markers : "all" },
  ignoreWarning,
  compileModel,
);

/** Payloads of more characters than this get a module of their own, which Node reads at their first use. */
const MAX_INLINE_LENGTH = 50_000;

function writeModule(name: string, marker: string, identifiers: string[]): void {
  const { payloads, ...record } = bakedRecord(contents, marker, identifiers);
  const list = JSON.stringify(payloads);
  const isInline = list.length <= MAX_INLINE_LENGTH;
  const payloadsFile = `data/generated/payloads/${name}.ts`;
  if (isInline) rmSync(new URL(payloadsFile, ROOT), { force: true });
  else
    updateFile(
      payloadsFile,
      `${HEADER}const payloads: string[] = ${list};\n\nexport const readPayloads = (): string[] => payloads;\n`,
    );
  const imports = isInline ? "" : `import { readPayloads } from "./payloads/${name}.ts";\n`;
  const field = isInline ? `"payloads":${list}` : "get payloads() { return readPayloads(); }";
  updateFile(
    `data/generated/${name}.ts`,
    `${HEADER}import type { BakedData } from "@segmentry/provider";
${imports}
/** The built-in ${marker} for ${identifiers.join(", ")}. */
export const ${name}: BakedData = ${JSON.stringify(record).slice(0, -1)},${field}} as BakedData;
`,
  );
}

for (const [marker, { key, entries }] of Object.entries(contents.markers)) {
  const identifiers = Object.keys(entries);
  if (marker === HYPHENATION_MARKER) bakeHyphenation(contents);
  else if (key !== "attribute") writeModule(marker, marker, identifiers);
  else for (const script of identifiers) writeModule(`${marker}_${script}`, marker, [script]);
}

const modules = readdirSync(new URL("data/generated", ROOT)).filter((file) => /V\d\w*\.ts$/.test(file));
updateFile(
  "data/generated/index.ts",
  HEADER +
    modules
      .sort()
      .map((file) => `export { ${basename(file, ".ts")} } from "./${file}";\n`)
      .join(""),
);

const FINGERPRINTS = "data/generated/fingerprints.txt";
const fresh = Object.entries(contents.markers).flatMap(([marker, { entries }]) =>
  Object.entries(entries).map(([identifier, number]) => {
    const payload = contents.payloads[number];
    return `${marker}/${identifier} ${payload.length} ${contentHash(payload)}`;
  }),
);
const isOfOtherMarker = (line: string) => line.includes("/") && !(line.split("/")[0] in contents.markers);
const kept =
  markers.length > 0
    ? readFileSync(new URL(FINGERPRINTS, ROOT), "utf8").split("\n").filter(isOfOtherMarker)
    : [];
updateFile(
  FINGERPRINTS,
  `# Payload, bytes, start of its SHA-256. Written by "npm run generate".\n${[...kept, ...fresh].sort().join("\n")}\n`,
);

for (const { folder, markers: made } of WRITTEN_DATA) {
  if (markers.length === 0 || made.every((marker) => markers.includes(marker)))
    updateFile(hashFileOf(folder), hashOf(folder));
}
