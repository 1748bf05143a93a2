import { datagen } from "segmentry/datagen";
import { expect, test } from "vitest";
import { openBlob, scratchFolder } from "../support/files.js";
import { hyphenator } from "./support.js";

test("a trie with too many nodes for 16-bit indexes breaks each word as its pattern says", async () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const stems = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const words = stems.map((stem, at) => (at % 2 ? `${stem}-wxyz` : `${stem}w-xyz`));
  const path = scratchFolder({ "sv.pat.txt": words.map((word) => `.${word.replace("-", "1")}.`).join("\n") });
  await datagen({
    out: path("sv.blob"),
    markers: [],
    locales: "sv",
    hyphenations: { sv: path("sv.pat.txt") },
  });
  const segmenter = hyphenator("sv", { hyphenation: openBlob(path("sv.blob")) });
  expect(words.map((word) => segmenter.split(word.replace("-", "")).join("-"))).toEqual(words);
});
