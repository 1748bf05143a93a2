import { expect, test } from "vitest";
import { runSamples } from "../support/samples.js";
import { CORRECTED_SAMPLES } from "./changes.js";
import { fixturesIn, readFixture } from "./report.js";

test.each(fixturesIn("samples"))("the samples of version %s's %s run", (release, page) => {
  let samples = readFixture(release, "samples", page);
  for (const { was, now } of CORRECTED_SAMPLES.filter(
    (correction) => correction.page === `${release}/${page}`,
  )) {
    expect(samples).toContain(was);
    samples = samples.replace(was, () => now);
  }
  runSamples(samples);
});
