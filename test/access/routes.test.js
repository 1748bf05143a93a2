import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectAllRoutesAgree, pushAll } from "../support/routes.js";
import { CONFIGURATIONS, create } from "../support/segmenters.js";
import { trickyText } from "../support/text.js";

describe.each(CONFIGURATIONS)("every route agrees for %s %j", (kind, options) => {
  const segmenter = create(kind, options);

  test("on generated text", () => {
    const property = fc.property(trickyText(50), (text) => expectAllRoutesAgree(segmenter, text));
    fc.assert(property, { numRuns: 80 });
  });

  test("in chunks of any sizes", () => {
    const property = fc.property(trickyText(80), fc.array(fc.nat(200)), (text, cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      const chunks = edges.map((edge, index) => text.slice(edge, edges[index + 1]));
      expect(pushAll(segmenter, chunks)).toEqual([...segmenter.segment(text)]);
    });
    fc.assert(property);
  });
});
