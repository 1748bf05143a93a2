import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { parseBreakTests } from "./break-tests.ts";

export const OUTSIDE = process.env.SEGMENTRY_TEST_DATA;

/** A test that needs the outside data, and is reported as skipped without it. */
export const outsideTest = test.skipIf(!OUTSIDE);

export const readOutside = (path) => readFileSync(join(OUTSIDE, path), "utf8");

export const CORPUS_LANGUAGES = "ar de el en he hi ja km ko lo my ru ta th vi zh".split(" ");

export const corpus = (language) => readOutside(`corpus/${language}.txt`).split("\n").filter(Boolean);

/** The cases of one of Unicode's break test files. */
export function officialCases(kind, version) {
  const lines = readOutside(`ucd/${version}/${kind[0].toUpperCase()}${kind.slice(1)}BreakTest.txt`).split(
    "\n",
  );
  return parseBreakTests(lines);
}
