import { ruleSetsOf } from "@segmentry/datagen/sources/rules";
import fc from "fast-check";
import { expect, test } from "vitest";
import { oracleHas } from "../support/oracle.js";
import { CSS_OPTIONS, create } from "../support/segmenters.js";
import { trickyText } from "../support/text.js";

test("a word has the type of its letters or digits", () => {
  const [rules] = ruleSetsOf("word", "18").get("und");
  const segmenter = create("word");
  const property = fc.property(trickyText(), (text) => {
    for (const { segment, type, isWordLike } of segmenter.segment(text)) {
      const has = (variable) => oracleHas(rules, variable, segment);
      expect(type).toBe(has("TypeLetter") ? "letter" : has("TypeNumber") ? "number" : "none");
      expect(isWordLike).toBe(type !== "none");
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each(CSS_OPTIONS)("a break is mandatory after a hard break and at the end, with %o", (options) => {
  const segmenter = create("line", options);
  const property = fc.property(trickyText(), (text) => {
    for (const { segment, index, mandatory } of segmenter.segment(text)) {
      expect(mandatory).toBe(/[\n-\r\x85\u2028]$/.test(segment) || index + segment.length === text.length);
    }
  });
  fc.assert(property);
});
