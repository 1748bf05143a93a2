import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CORPUS_LANGUAGES, corpus, officialCases, outsideTest } from "../support/outside.js";
import { expectAllRoutesAgree } from "../support/routes.js";
import { CONFIGURATIONS, create, KINDS } from "../support/segmenters.js";
import { trickyText } from "../support/text.js";

describe.each(CONFIGURATIONS)("every route agrees for %s %j", (kind, options) => {
  const segmenter = create(kind, options);

  test("on a text of several blocks", () => {
    const text = fc.sample(trickyText(60), 500).join("");
    expect(text.length).toBeGreaterThan(17_000);
    expectAllRoutesAgree(segmenter, text, [4095, 4096, 4097, 16_400]);
    // UTF-8 has no lone surrogates.
    expectAllRoutesAgree(segmenter, text.toWellFormed().slice(0, 6000).toWellFormed(), []);
  });

  outsideTest("on the corpus", () => {
    for (const language of CORPUS_LANGUAGES) {
      for (const text of fc.sample(fc.constantFrom(...corpus(language)), 2)) {
        expectAllRoutesAgree(segmenter, text.slice(0, 200));
      }
    }
  });
});

outsideTest.each(KINDS)("every route agrees on the official %s strings", (kind) => {
  const segmenter = create(kind);
  const texts = officialCases(kind, 18).map(({ text }) => text);
  for (const text of texts) expectAllRoutesAgree(segmenter, text);
  // Joined, they are long enough that a lookup cannot simply start from the beginning.
  for (let at = 0; at < texts.length; at += 400)
    expectAllRoutesAgree(segmenter, texts.slice(at, at + 40).join(""));
});

test.each(KINDS)("every route agrees on long %s contexts", (kind) => {
  for (const unit of ["🇳", " ", "\u0301", "ก", "研", "\u200d😀", ")", "1,"]) {
    const text = `a. ${unit.repeat(9001)}b c`;
    expectAllRoutesAgree(create(kind), text, [4, 5000, 8192, 8193, text.length - 3]);
  }
});
