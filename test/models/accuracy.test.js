import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readGold, scoreWords } from "../../bench/gold.ts";
import { openBlob, sharedExport } from "../support/files.js";
import { OUTSIDE, outsideTest } from "../support/outside.js";
import { create } from "../support/segmenters.js";

// What `npm run accuracy` prints, with F1 rounded down. Tighten a figure when a model improves.
const LIMITS = {
  ja: { fused: 3, hybrid: 97.7, dictionary: 82.9 },
  "zh-Hans": { fused: 5, hybrid: 93.6, dictionary: 80.6 },
  "zh-Hant": { fused: 5, hybrid: 93.6, dictionary: 79.5 },
  "zh-learners": { fused: 0, hybrid: 87.6 },
  yue: { fused: 1, hybrid: 90.3 },
  "yue-spoken": { fused: 2, hybrid: 93.8 },
  th: { fused: 34, hybrid: 86.4, dictionary: 80, lstm: 78.9 },
  km: { fused: 18, hybrid: 88.3, dictionary: 80.2, lstm: 73.1 },
  my: { fused: 32, hybrid: 82.1, dictionary: 71.6, lstm: 55.1 },
  "my-everyday": { fused: 20, hybrid: 85.6 },
  lo: { fused: 9, hybrid: 83.4, dictionary: 78.2, lstm: 68.2 },
  "lo-web": { fused: 177, hybrid: 71.8 },
};

outsideTest.each(Object.entries(LIMITS))("no model has got worse on %s", (set, { fused, ...leastF1 }) => {
  const scoreOf = (model) => {
    const segmenter = create("word", { model });
    return scoreWords(readGold(OUTSIDE, set), (text) => segmenter.split(text));
  };
  for (const [model, f1] of Object.entries(leastF1))
    expect(scoreOf(model).f1, model).toBeGreaterThanOrEqual(f1);
  const byDefault = scoreOf("auto");
  expect(byDefault).toEqual(scoreOf("hybrid"));
  expect(byDefault.fused.length).toBeLessThanOrEqual(fused);
});

// ICU's tries in the icu package, gzipped.
test.each(Object.entries({ cj: 1_579_563, burmese: 202_665, khmer: 400_749, lao: 142_735, thai: 111_115 }))(
  "the %s dictionary is no larger than ICU's",
  (attribute, size) => {
    const { payload } = openBlob(sharedExport("all.blob")).load("SegmenterDictionaryV1", { attribute });
    expect(gzipSync(payload).length).toBeLessThan(size);
  },
);
