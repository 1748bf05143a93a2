import { readSections } from "@segmentry/provider";
import { expect, test } from "vitest";
import { udhrParagraphs } from "../../bench/texts.ts";
import { openBlob, sharedExport } from "../support/files.js";
import { create } from "../support/segmenters.js";

const blob = openBlob(sharedExport("all.blob"));

/** A provider whose Japanese phrase model has `character` in the place of `replaced`. */
function renaming(replaced, character) {
  const bytes = new Uint8Array(blob.load("SegmenterPhraseV1", { locale: "ja" }).payload);
  const codePoints = readSections(bytes)(Uint32Array);
  codePoints[codePoints.indexOf(replaced.codePointAt(0))] = character.codePointAt(0);
  return {
    load: (marker, request) =>
      marker.name === "SegmenterPhraseV1"
        ? { payload: marker.decode(bytes), locale: "ja" }
        : blob.load(marker, request),
  };
}

test("a phrase model weighs a character past U+FFFF as it does any other", () => {
  const split = (text, provider) =>
    create("line", { locale: "ja", wordBreak: "auto-phrase", provider }).split(text);
  const text = udhrParagraphs("jpn").join("");
  const renamed = (each) => each.replaceAll("の", "𠮷");
  expect(split(renamed(text), renaming("の", "𠮷"))).toEqual(split(text, blob).map(renamed));
});
