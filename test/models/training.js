import fc from "fast-check";
import { train } from "segmentry/datagen";
import { generate, scratchFolder } from "../support/files.js";
import { create } from "../support/segmenters.js";

export const THAI = "แมวกิน|ปลา|ทุก|วัน\nฉัน|เห็น|แมวกิน| |ที่|บ้าน\n";

export async function trainOn(text, options) {
  const path = scratchFolder({ "in.txt": text });
  const out = path("my.model");
  const report = await train({ script: "thai", files: path("in.txt"), out, ...options });
  return { ...report, out };
}

export async function segmenterOf(script, file) {
  const provider = await generate({
    markers: "SegmenterWordV1",
    models: script,
    hybrids: { [script]: file },
  });
  const segmenter = create("word", { provider });
  return (text) => segmenter.split(text.replaceAll("|", "")).join("|");
}

/** Many different lines, from few words. */
export function sentences(count) {
  const word = fc.constantFrom(..."ฉัน เห็น บ้าน รถ ไฟ แมวกิน ปลาทุกวัน".split(" "));
  return fc
    .sample(fc.array(word, { minLength: 4, maxLength: 9 }), count)
    .map((line) => `${line.join("|")}\n`)
    .join("");
}
