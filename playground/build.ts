import { copyFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { datagen } from "segmentry/datagen";
import { writeManual } from "./manual.ts";

export const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Writes the static site to `folder`. */
export async function buildSite(folder: string): Promise<void> {
  const hyphenationEntries = readdirSync(here("../data/generated/hyphenation")).map((file) =>
    basename(file, ".ts"),
  );
  await build({
    entryPoints: ["main.ts", "style.css", "manual.css"].map(here),
    bundle: true,
    minify: true,
    format: "esm",
    outdir: folder,
    define: { HYPHENATION_ENTRIES: JSON.stringify(hyphenationEntries) },
  });
  copyFileSync(here("index.html"), join(folder, "index.html"));
  writeManual(here(".."), join(folder, "manual"));
  const markers = ["Segmenter*", "TextSearch*"];
  await datagen({ markers, format: "fs", out: join(folder, "data"), overwrite: true });
}
