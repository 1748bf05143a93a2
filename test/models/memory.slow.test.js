import { expect, test } from "vitest";
import { runModule } from "../support/processes.js";

test.each([
  ["hybrid", "ทุกสองสัปดาห์", 3],
  ["hybrid", "研究生命起源", 3],
  ["dictionary", "ทุกสองสัปดาห์", 3],
  ["dictionary", "研究生命起源", 3],
  ["lstm", "ทุกสองสัปดาห์", 3],
])("the %s model takes a run of a million %s in bounded memory, and gives it back", (model, unit, words) => {
  const repeats = Math.ceil(1e6 / unit.length);
  const { count, peak, kept } = runModule(
    `import { WordSegmenter } from "segmentry";
    const segmenter = new WordSegmenter({ model: "${model}" });
    const used = () => (gc(), gc(), process.memoryUsage().external);
    segmenter.count("${unit}");
    const [before, peakBefore] = [used(), process.resourceUsage().maxRSS];
    const count = segmenter.count("${unit}".repeat(${repeats}));
    const peak = (process.resourceUsage().maxRSS - peakBefore) * 1024;
    console.log(JSON.stringify({ count, peak, kept: used() - before }));`,
    ["--expose-gc"],
  );
  expect(count).toBe(repeats * words);
  expect(peak / 1e6).toBeLessThan(100);
  expect(kept).toBeLessThan(100_000);
});
