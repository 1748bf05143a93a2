import { readFileSync } from "node:fs";
import { Metrics } from "@segmentry/text/metrics";
import { widthOf } from "@segmentry/text/string-width";
import { BlobDataProvider } from "segmentry/provider";
import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";

test("the widths that 0.2 exported open, and give what they gave", () => {
  const metrics = new Metrics(
    new BlobDataProvider(readFileSync(inRepository("test/fixtures/widths-0.2.blob"))),
  );
  expect(["น้ำ", "क्षत्रिय", "古👩🏽‍🚀❤️"].map((text) => widthOf(metrics, text))).toEqual([1, 4, 6]);
});
