import { test } from "vitest";
import { PAGES, readPage } from "../support/manual.js";
import { hasSamples, runSamples } from "../support/samples.js";

test.each(PAGES.filter((page) => hasSamples(readPage(page))))("the samples of %s run", (page) =>
  runSamples(readPage(page)),
);
