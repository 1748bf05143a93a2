import { readFileSync } from "node:fs";
import { UNICODE_VERSIONS } from "@segmentry/datagen/unicode-versions";
import { encodeBaked } from "@segmentry/provider";
import createWabt from "wabt";
import { importBackspace } from "./import-backspace.ts";
import { importCldrDates } from "./import-cldr-dates.ts";
import { importFolding } from "./import-folding.ts";
import { importHanVariants } from "./import-han-variants.ts";
import { importModels } from "./import-models.ts";
import { importPhrases } from "./import-phrases.ts";
import { importProperties } from "./import-properties.ts";
import { ROOT, updateFile } from "./update-file.ts";

// The first step of "npm run generate": what datagen reads, and the kernel that it imports with the segmenter.

const KERNEL = "packages/segmenter/src/models/lstm-kernel";
const kernel = (await createWabt()).parseWat(
  "lstm-kernel.wat",
  readFileSync(new URL(`${KERNEL}.wat`, ROOT), "utf8"),
  { simd: true },
);
kernel.validate();
updateFile(
  `${KERNEL}.generated.ts`,
  `// Written by "npm run generate" from lstm-kernel.wat.\nexport const KERNEL_WASM: string = "${encodeBaked(kernel.toBinary({}).buffer)}";\n`,
);

for (const version of UNICODE_VERSIONS) {
  updateFile(`data/sources/properties-${version}.txt`, await importProperties(version));
  updateFile(`data/sources/folding-${version}.txt.gz`, await importFolding(version));
}
updateFile("packages/segmenter/src/editing/backspace.generated.ts", importBackspace());
updateFile("data/sources/han-variants.txt", await importHanVariants());
updateFile("data/sources/cldr-dates.txt", importCldrDates());
for (const [path, text] of [...importModels(), ...importPhrases()]) updateFile(`data/sources/${path}`, text);
