// `npm run train -- FOLDER [MODEL...]`: labels the text in FOLDER, and rewrites data/sources/hybrid from it.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { DatagenError } from "@segmentry/datagen/error";
import { HYBRID_BOUNDS } from "@segmentry/datagen/models/bounds";
import {
  buildHybrid,
  builtInModelFile,
  hybridWeightsOf,
  modelFileOf,
} from "@segmentry/datagen/models/hybrid";
import type { Script } from "@segmentry/datagen/models/scripts";
import { fit } from "@segmentry/datagen/train/fit";
import type { Ingredients } from "./ingredients.ts";
import { burmeseIngredients, khmerIngredients, laoIngredients, thaiIngredients } from "./southeast-asia.ts";

const INGREDIENTS: Record<Script, (folder: string) => Ingredients | Promise<Ingredients>> = {
  // Only this one needs the teachers installed.
  cj: async (folder) => (await import("./teachers/index.ts")).cjTrainingData(folder),
  thai: thaiIngredients,
  lao: laoIngredients,
  khmer: khmerIngredients,
  burmese: burmeseIngredients,
};

const [folder, ...named] = process.argv.slice(2);
const all = Object.keys(INGREDIENTS);
if (!folder || named.some((name) => !all.includes(name))) {
  console.error(
    `Usage: npm run train -- FOLDER [${all.join(" ")}]\ndocs/training.md says what FOLDER holds.`,
  );
  process.exit(2);
}

try {
  for (const script of (named.length > 0 ? named : all) as Script[]) {
    const onStep = (step: string) => console.error(`${script}: ${step}`);
    onStep("labelling");
    const { bounds, ...recipe } = await INGREDIENTS[script](resolve(process.env.INIT_CWD ?? ".", folder));
    const weights = hybridWeightsOf(fit({ ...recipe, script, onStep }));
    // Added last, or tuning them would change the file's size by a byte, and so what is pruned.
    const payload = buildHybrid({ ...weights, bounds: { ...HYBRID_BOUNDS[script], ...bounds } });
    const file = modelFileOf(payload, script);
    writeFileSync(builtInModelFile(script), file);
    console.log(`Wrote data/sources/hybrid/${script}.model: ${file.length} bytes`);
  }
  console.log('Run "npm run generate" to bake the models, and "npm run accuracy" to measure them.');
} catch (error) {
  if (!(error instanceof DatagenError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
