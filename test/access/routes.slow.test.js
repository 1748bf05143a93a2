import { test } from "vitest";
import { officialCases, outsideTest } from "../support/outside.js";
import { expectAllRoutesAgree } from "../support/routes.js";
import { create, KINDS } from "../support/segmenters.js";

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
