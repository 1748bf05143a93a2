import { SentenceSegmenter } from "segmentry";
import { expect } from "vitest";
import { languageOf, SENTENCE_GROUPS, sentenceErrors } from "../../bench/sentences-gold.ts";
import { OUTSIDE, outsideTest } from "../support/outside.js";

/** Lower these when the figures improve. */
const MOST_ERRORS = {
  ...{ cs: 0, de: 2, en: 33, "en-GUM": 6, es: 2, fi: 8, fr: 9, nl: 1, pl: 10, pt: 4, ru: 5 },
  ...{ bg: 6, da: 2, el: 1, et: 32, fa: 3, he: 1, hr: 1, hu: 3, id: 52, is: 48, it: 6, ko: 0, lt: 6, lv: 8 },
  ...{ nb: 3, ro: 3, sk: 4, sl: 10, sr: 2, sv: 5, tr: 32, uk: 4, vi: 24, "en-legal": 222, "en-bio": 33 },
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
