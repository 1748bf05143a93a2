import { readFileSync } from "node:fs";
import fc from "fast-check";
import { IncrementalSegmenter, SentenceSegmenter } from "segmentry";
import { describe, expect, test } from "vitest";
import { generate, inRepository, openBlob, tailor } from "../support/files.js";
import { corpus, outsideTest } from "../support/outside.js";
import { expectAllRoutesAgree } from "../support/routes.js";
import { failureOf } from "../support/segmenters.js";
import { textOver } from "../support/text.js";

const prose = (locale, options) => new SentenceSegmenter({ locale, style: "prose", ...options });

/** `marked` has "¦" at each boundary. */
function expectSentences(segmenter, marked) {
  expect(segmenter.split(marked.replaceAll("¦", "")).join("¦")).toBe(marked);
}

function readCases(section) {
  return section
    .split("\n")
    .slice(1)
    .filter(Boolean)
    .map((line) => {
      const [, locale, wrapped, text] = /^([\w-]+)(\+wrapped)?: (.+)$/.exec(line);
      const marked = text.replaceAll("\\n", "\n").replaceAll("\\r", "\r");
      return [line, prose(locale, { newlines: wrapped ? "space" : "break" }), marked];
    });
}

const SECTIONS = readFileSync(inRepository("test/prose/sentences-cases.txt"), "utf8").split(/^## /m).slice(1);

describe.each(SECTIONS.map((section) => [section.split("\n")[0], readCases(section)]))("%s", (_, cases) => {
  test.each(cases)("%s", (_, segmenter, marked) => {
    expectSentences(segmenter, marked);
    expectAllRoutesAgree(segmenter, marked.replaceAll("¦", ""));
    expectSentences(segmenter, marked.normalize("NFD"));
  });
});

describe("options", () => {
  test("the default is the plain rules", () => {
    const segmenter = new SentenceSegmenter({ locale: "en" });
    expectSentences(segmenter, "1. ¦Ask T. ¦Holloway\n¦again.");
    expect(segmenter.resolvedOptions()).toMatchObject({ style: "standard", newlines: "break" });
    expect(prose("en", { newlines: "space" }).resolvedOptions()).toMatchObject({
      style: "prose",
      newlines: "space",
    });
  });

  test("an unknown value is refused", () => {
    expect(() => prose("en", { style: "poetry" })).toThrow("style must be one of standard, prose");
    expect(() => prose("en", { newlines: "keep" })).toThrow("newlines must be one of break, space");
  });

  test("prose takes the user's abbreviations and CLDR's, but not CLDR's ordinary words", () => {
    const text = "Ask Amb. The rest is OK. ¦Folders are in Misc. Items. ¦Go on.";
    expectSentences(prose("en", { abbreviations: ["Amb.", "Misc."], suppressions: "standard" }), text);
    expectSentences(prose("es-u-ss-standard"), "Habló el Excmo. Alcalde. ¦Bien. ¦Pedro aplaudió.");
  });

  test("wrapped text in the standard style", () => {
    const wrapped = (options) => new SentenceSegmenter({ locale: "en", newlines: "space", ...options });
    expectSentences(wrapped(), "One\r\ntwo etc.\nand three.\n¦Four\n \n\n¦  five. ¦6\n\n¦seven\u2029¦eight");
    const marked = "Ask Mr.\nOwl or Amb.\r\nFox or Mr.\n\n¦Bye, Amb.\r\n\r\n¦Bye.";
    for (const style of ["standard", "prose"]) {
      const segmenter = wrapped({ style, suppressions: "standard", abbreviations: ["Amb."] });
      expectSentences(segmenter, marked);
      expectAllRoutesAgree(segmenter, marked.replaceAll("¦", ""));
    }
  });
});

const PIECES = [
  ...[
    ". ",
    ".",
    "? ",
    "!",
    "…",
    "。",
    " ",
    " ",
    ":",
    ",",
    "—",
    '"',
    "“",
    "” ",
    "»",
    "(",
    ")",
    "[",
    "]",
    "「",
    "」",
  ],
  ...[
    "《",
    "》",
    "*",
    "/",
    "1",
    "2",
    "14",
    "a",
    "b",
    "A",
    "I",
    "Mr",
    "etc",
    "The ",
    "word",
    "Word",
    "said",
    "z. B",
  ],
  ...["と", "山", "จ", "डॉ", "αβ;", "ա:", "😀", "𝒜", "\u0301", "\ud800"],
  ...["• ", ") ", " (", "§ ", "Stat", "【", "†", "】", "@", "ครับ ", "다", "्", ";"],
];
const FAR = ["x".repeat(190), " ".repeat(199), "word ".repeat(39)];
const texts = (pieces, length) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 3, maxLength: 14, size: "max" })
    .chain((pool) => textOver(pool, length));

describe("properties", () => {
  const segmenters = [prose("en"), prose("de", { newlines: "space", abbreviations: ["a."] }), prose("ja")];

  test("every route agrees", () => {
    const property = fc.property(
      texts([...PIECES, "\n", "\r\n"], 30),
      fc.constantFrom(...segmenters),
      (text, segmenter) => expectAllRoutesAgree(segmenter, text),
    );
    fc.assert(property, { numRuns: 300 });
  });

  test("every route agrees on endings that look plain", () => {
    const words = ["app", "iii", "str", "Tab", "สัป", "กม", "भारत", "山", "12", "The", "Word"];
    const property = fc.property(
      texts([...words, ". ", ". ", ". ", "? ", "!", "। ", "۔ ", " "], 10),
      fc.constantFrom(...segmenters, prose("th")),
      (text, segmenter) => expectAllRoutesAgree(segmenter, text, []),
    );
    fc.assert(property, { numRuns: 2000 });
  });

  test("every route agrees where the context runs out", () => {
    const property = fc.property(
      texts([...PIECES, ...FAR, ...FAR, "\n"], 40),
      fc.constantFrom(...segmenters),
      (text, segmenter) => expectAllRoutesAgree(segmenter, text, segmenter.breakpoints(text).slice(0, 12)),
    );
    fc.assert(property, { numRuns: 150 });
  });

  test.each(["standard", "prose"])("in %s wrapped text, a line ending is a space", (style) => {
    const segmenter = new SentenceSegmenter({ locale: "en", style, newlines: "space" });
    const property = fc.property(texts(PIECES, 30), (text) => {
      const wrapped = text.replace(/(?<=\S) (?=\S)/g, "\n");
      expect(segmenter.breakpoints(wrapped)).toEqual(
        new SentenceSegmenter({ locale: "en", style }).breakpoints(text),
      );
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test("pairs of bullets are not searched again from each", () => {
    expect(prose("en").count("a • • ".repeat(33))).toBe(1);
  });

  outsideTest.each(["en", "ja", "ko", "ar"])("every route agrees on a novel in %s", (language) => {
    const text = corpus(language).slice(20, 50).join("\n");
    const indexes = Array.from({ length: 40 }, (_, step) => Math.floor((step * text.length) / 40));
    expectAllRoutesAgree(prose(language), text, indexes);
  });
});

describe("streams", () => {
  const pushed = (segmenter, text) =>
    new IncrementalSegmenter(segmenter).push(text).map(({ segment }) => segment);

  test("a sentence comes with the first letter of the next", () => {
    expect(pushed(prose("en"), "Ask Dr. Ames first. T")).toEqual(["Ask Dr. Ames first. "]);
    expect(pushed(prose("zh"), "门开了。他")).toEqual(["门开了。"]);
  });

  test("a line comes when no blank line can follow it", () => {
    expect(pushed(prose("en"), "A line\n")).toEqual([]);
    expect(pushed(prose("en"), "A line\n\nN")).toEqual(["A line\n\n"]);
  });

  test("after an abbreviation it waits for a whole word", () => {
    expect(pushed(prose("en"), "He joined Acme Inc. The")).toEqual([]);
    expect(pushed(prose("en"), "He joined Acme Inc. The ")).toEqual(["He joined Acme Inc. "]);
  });

  test("a bracket that never closes holds it up for a while only", () => {
    expect(pushed(prose("en"), `A note (open. ${"It goes on. ".repeat(40)}`)).toHaveLength(40);
  });

  test.each([":(", ":-(", ":'(", ";(", ":["])("the mouth of %s holds nothing up", (face) => {
    expect(pushed(prose("en"), `Sorry ${face} that failed. T`)).toHaveLength(1);
  });

  test("an open parenthesis holds up one sentence, until the next has ended", () => {
    expect(pushed(prose("en"), "A note (open. It goes on. And ")).toHaveLength(2);
    expect(pushed(prose("en"), "A note (open. It goes on. And on. And ")).toHaveLength(3);
    expect(pushed(prose("zh"), "注意（未完。门开了。他")).toHaveLength(2);
  });
});

describe("data", () => {
  test("an export that is trimmed to English has the other languages' tests without their lists", async () => {
    const provider = await generate({ markers: ["SegmenterProseV1"], locales: ["en"] });
    expectSentences(prose("en-GB", { provider }), "Ask Capt. Reyes. ¦Go.");
    expectSentences(prose("pl", { provider }), "Tam jest J. Nowak z ul. ¦Długiej.");
    expectSentences(prose("pl"), "Tam jest J. Nowak z ul. Długiej.");
  });

  test("an export without the data says so", async () => {
    const released = openBlob(inRepository("test/fixtures/format-1/all.blob"));
    for (const options of [{ style: "prose" }, { newlines: "space" }]) {
      const error = await failureOf(() => new SentenceSegmenter({ ...options, provider: released }));
      expect(error).toMatchObject({ name: "DataError", message: expect.stringContaining("generate") });
    }
    const provider = await generate({ markers: ["SegmenterSentenceV1"] });
    expect(await failureOf(() => prose("en", { provider }))).toMatchObject({
      kind: "marker-not-found",
      marker: "SegmenterProseV1",
    });
  });

  test.each([
    [
      "en",
      'Ask Dr. Ames (or not? Who knows) now. ¦"Go!" Tom said. ¦See 9 Vet. App. 212.\n\n¦1. Wash ¦2. Dry',
    ],
    ["en", 'Take vitamin C. ¦Warren B. Jones did. ¦"Done?" ¦Several tasks remain.'],
    ["de", "Am 14. August, z. B. zum 25. Mal, in der Hauptstr. 5 auf Gleis 7. ¦Gäste zahlen."],
    ["ru", "Музей стоит на ул. Садовой. ¦«Где?» Анна спросила."],
    ["ja", "「もう遅い。帰ろう。」と彼は言った。¦「だめだ。」¦ところが雨がやんだ。"],
    ["zh", "“快走！”他喊道。¦《谁在那里？》是一本书。"],
  ])("an export of release 0.2 gives prose sentences in %s", (locale, marked) => {
    const provider = openBlob(inRepository("test/fixtures/prose-0.2.blob"));
    for (const newlines of ["break", "space"]) {
      expectSentences(prose(locale, { provider, newlines }), marked);
      expectAllRoutesAgree(prose(locale, { provider, newlines }), marked.replaceAll("¦", ""), []);
    }
  });

  test("a tailoring applies to prose too", async () => {
    const rules = await tailor("sentence", "$STerm = [$STerm §]\nSB8)\n5.1) ¶ ÷");
    const lexicon = await generate({ markers: ["SegmenterProseV1"], locales: ["en"] });
    const load = (marker, request) =>
      (marker.name === "SegmenterProseV1" ? lexicon : rules).load(marker, request);
    expectSentences(prose("en", { provider: { load } }), "Ask Dr. Ames§ ¦or Dr. Roy¶¦now.\n¦Or¶¦then.");
  });
});
