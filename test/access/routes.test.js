import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CORPUS_LANGUAGES, corpus, outsideTest } from "../support/outside.js";
import { expectAllRoutesAgree, pushAll } from "../support/routes.js";
import { CONFIGURATIONS, create } from "../support/segmenters.js";
import { trickyText } from "../support/text.js";

describe.each(CONFIGURATIONS)("every route agrees for %s %j", (kind, options) => {
  const segmenter = create(kind, options);

  test("on generated text", () => {
    const property = fc.property(trickyText(50), (text) => expectAllRoutesAgree(segmenter, text));
    fc.assert(property, { numRuns: 80 });
  });

  test("on a text of several blocks", () => {
    const text = fc.sample(trickyText(60), 500).join("");
    expect(text.length).toBeGreaterThan(17_000);
    expectAllRoutesAgree(segmenter, text, [4095, 4096, 4097, 16_400]);
    // UTF-8 has no lone surrogates.
    expectAllRoutesAgree(segmenter, text.toWellFormed().slice(0, 6000).toWellFormed(), []);
  });

  test("in chunks of any sizes", () => {
    const property = fc.property(trickyText(80), fc.array(fc.nat(200)), (text, cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      const chunks = edges.map((edge, index) => text.slice(edge, edges[index + 1]));
      expect(pushAll(segmenter, chunks)).toEqual([...segmenter.segment(text)]);
    });
    fc.assert(property);
  });

  outsideTest("on the corpus", () => {
    for (const language of CORPUS_LANGUAGES) {
      for (const text of fc.sample(fc.constantFrom(...corpus(language)), 2)) {
        expectAllRoutesAgree(segmenter, text.slice(0, 200));
      }
    }
  });
});
