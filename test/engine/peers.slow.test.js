import { readdirSync } from "node:fs";
import { LineBreaker } from "linebreak";
import { expect, test } from "vitest";
import { UDHR_FOLDER, udhrParagraphs } from "../../bench/texts.ts";
import { openBlob, sharedExport } from "../support/files.js";
import { create } from "../support/segmenters.js";

const provider = openBlob(sharedExport("17.blob"));
const paragraphs = readdirSync(UDHR_FOLDER).flatMap((file) => udhrParagraphs(file.replace(".html", "")));

/** ICU has dictionaries for the first seven, and keeps Hangul apart from other letters. */
const TAILORED_BY_ICU =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tai_Tham}\p{sc=Tai_Viet}\p{sc=Hangul}]/u;

function expectAgreement(segmenter, texts, peer) {
  const differences = texts.flatMap((text) => {
    const [ours, theirs] = [segmenter.breakpoints(text), peer(text)];
    const at = ours.findIndex((boundary, index) => boundary !== theirs[index]);
    return at < 0 ? [] : [text.slice(ours[at - 1], Math.max(ours[at], theirs[at]) + 2)];
  });
  expect(texts.length).toBeGreaterThan(20_000);
  expect(differences.slice(0, 20)).toEqual([]);
}

// Another Node has other Unicode data.
test.skipIf(process.versions.unicode !== "17.0").each(["grapheme", "word", "sentence"])(
  "%s boundaries in the UDHR are those of Intl.Segmenter",
  (granularity) => {
    const native = new Intl.Segmenter("en", { granularity });
    expectAgreement(
      create(granularity, { provider }),
      paragraphs.filter((text) => granularity !== "word" || !TAILORED_BY_ICU.test(text)),
      (text) => [...Array.from(native.segment(text), ({ index }) => index), text.length],
    );
  },
);

test("line breaks in the UDHR are those of linebreak, which has Unicode 18", () => {
  expectAgreement(create("line", { model: "none" }), paragraphs, (text) => {
    const breaker = new LineBreaker(text);
    const found = [0];
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(next.position);
    return found;
  });
});
