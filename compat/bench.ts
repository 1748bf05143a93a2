// `npm run bench -- engines [NAME]`: iterating segments on each engine, beside its own Intl.Segmenter.
import { printTable } from "../bench/table.js";
import { workloadOf } from "../bench/texts.ts";
import { createProject } from "./project.ts";
import { SETUPS } from "./setups.ts";

const LANGUAGES = ["en", "ru", "hi", "ar", "ko", "chat", "ja", "zh", "th"];
const ENGINES = ["Newest Node", "Bun", "Firefox", "Chromium", "This Node"];
const HERMES = "Hermes, through Metro";

await createProject("speed", workloadOf(LANGUAGES));

async function printRatios(title: string, names: string[], shown: (ratio: number) => number): Promise<void> {
  const rows: string[][] = [];
  for (const name of names.filter((each) => each.includes(process.argv[2] ?? ""))) {
    const report: Record<string, Record<string, number>> = JSON.parse(await SETUPS[name]());
    for (const [kind, ratios] of Object.entries(report))
      rows.push([name, kind, ...LANGUAGES.map((language) => shown(ratios[language]).toFixed(1))]);
  }
  if (rows.length > 0) printTable([title, "Kind", ...LANGUAGES], rows);
}

await printRatios("Intl.Segmenter's time over ours", ENGINES, (ratio) => ratio);
await printRatios("Iteration's time over `count`'s", [HERMES], (ratio) => 1 / ratio);
