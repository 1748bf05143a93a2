// The data that we write by hand. `npm run generate` records a hash of each folder, so the set-up notices an edit.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";

const inRepository = (path) => new URL(`../${path}`, import.meta.url);

/** Each folder of data/, and the markers that are made from it. */
export const WRITTEN_DATA = [
  { folder: "prose", markers: ["SegmenterProse*"] },
  { folder: "rules", markers: ["Grapheme", "Word", "Sentence", "Line"].map((kind) => `Segmenter${kind}V1`) },
];

export const hashFileOf = (folder) => `data/generated/${folder}.sha256`;

export function hashOf(folder) {
  const hash = createHash("sha256");
  const files = readdirSync(inRepository(`data/${folder}`), { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /(^|\/)\w[^/]*\.(txt|rules)$/.test(file));
  for (const file of files.sort())
    hash.update(`\0${file}\0`).update(readFileSync(inRepository(`data/${folder}/${file}`)));
  return `${hash.digest("hex")}\n`;
}

/** The markers whose sources have changed since they were generated. */
export function staleMarkers() {
  return WRITTEN_DATA.filter(({ folder }) => {
    const recorded = inRepository(hashFileOf(folder));
    return !existsSync(recorded) || readFileSync(recorded, "utf8") !== hashOf(folder);
  }).flatMap(({ markers }) => markers);
}
