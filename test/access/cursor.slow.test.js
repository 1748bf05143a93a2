import { BreakCursor } from "segmentry";
import { describe, expect, test } from "vitest";
import { walk } from "../support/routes.js";
import { create, KINDS } from "../support/segmenters.js";
import { counting } from "./counting.js";

describe.each(KINDS)("a walk over %s boundaries reads each unit a bounded number of times", (kind) => {
  test.each(["🇳🇴", " ", "\u0301"])("in a million of %j", (unit) => {
    const text = unit.repeat(1_000_000);
    const segmenter = create(kind);
    const count = segmenter.count(text);
    for (const [step, offset] of [
      ["next", 0],
      ["previous", text.length],
    ]) {
      const source = counting(text);
      expect(walk(new BreakCursor(segmenter, source, offset), step).length).toBe(count + 1);
      expect(source.read / text.length).toBeLessThan(12);
    }
  });
});
