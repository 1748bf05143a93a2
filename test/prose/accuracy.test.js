import { SentenceSegmenter } from "segmentry";
import { expect } from "vitest";
import { languageOf, SENTENCE_GROUPS, sentenceErrors } from "../../bench/sentences-gold.ts";
import { OUTSIDE, outsideTest } from "../support/outside.js";

/** Lower these when the figures improve. */
const MOST_ERRORS = {
  ...{ cs: 0, de: 2, en: 34, "en-GUM": 7, es: 3, fi: 9, fr: 9, nl: 1, pl: 12, pt: 5, ru: 7 },
  ...{ bg: 11, da: 2, el: 1, et: 32, fa: 3, he: 1, hr: 2, hu: 3, id: 52, is: 48, it: 6, ko: 0, lt: 6, lv: 8 },
  ...{ nb: 3, ro: 3, sk: 5, sl: 10, sr: 2, sv: 5, tr: 32, uk: 4, vi: 24, "en-legal": 215, "en-bio": 35 },
};

outsideTest.each(Object.values(SENTENCE_GROUPS).flat())(
  "the errors on the labelled sentences of %s do not grow",
  (set) => {
    const segmenter = new SentenceSegmenter({ locale: languageOf(set), style: "prose" });
    expect(sentenceErrors(OUTSIDE, set, (text) => segmenter.split(text))).toBeLessThanOrEqual(
      MOST_ERRORS[set],
    );
  },
);
