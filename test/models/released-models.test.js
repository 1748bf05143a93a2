// test/fixtures/models-0.2 has two models that 0.2 trained, a blob that it wrote, and the lengths of the segments
// that it found with them. Never regenerate these: users have such files.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate, inRepository, openBlob } from "../support/files.js";
import { create } from "../support/segmenters.js";
import { RELEASED_CASES } from "./released-texts.js";

const fixture = (name) => inRepository("test/fixtures/models-0.2", name);
const LENGTHS = JSON.parse(readFileSync(fixture("lengths.json"), "utf8"));

const withModelFile = (script) =>
  generate({ markers: "SegmenterWordV1", models: script, hybrids: { [script]: fixture(`${script}.model`) } });

test.each(Object.entries(RELEASED_CASES))(
  "a file of 0.2 gives its own answers: %s",
  async (name, { kind, options, model, text }) => {
    const provider = model ? await withModelFile(model) : openBlob(fixture("data.blob"));
    const segments = create(kind, { ...options, provider }).split(text);
    expect(segments.map((segment) => segment.length).join(" ")).toBe(LENGTHS[name]);
  },
);
