import fc from "fast-check";
import { GraphemeClusterSegmenter, IncrementalSegmenter, LineSegmenter } from "segmentry";
import hyphenation from "segmentry/hyphenation";
import { expect, test } from "vitest";
import { expectAllRoutesAgree } from "../support/routes.js";
import { textOver, trickyText } from "../support/text.js";
import { hyphenator } from "./support.js";

const RUNS = 25 * Number(process.env.SEGMENTRY_FUZZ ?? 1);

const PIECES = [
  ...[
    "silben",
    "trennung",
    "Donau",
    "université",
    "e\u0301te\u0301",
    "l’",
    "'",
    "ﬁ",
    "विश्व",
    "द्या",
    "தமிழ்",
    "ൎമലയാ",
    "क्\u200d",
  ],
  ...[
    " ",
    " ",
    " ",
    "\n",
    "-",
    "\u00ad",
    "/",
    "://",
    ".",
    "@",
    "_",
    "1",
    "—",
    "://a—",
    "\u0301",
    "\u2060",
    "東",
    "😀",
    "\u0600",
  ],
  "x/".repeat(24),
];
const text = fc.oneof(
  textOver(PIECES, 10),
  fc.tuple(textOver(PIECES, 3), trickyText(4), textOver(PIECES, 3)).map((parts) => parts.join("")),
);

test.each([
  ["de", {}],
  ["fr", { style: "prose", words: ["silbentrennung", "Donau trennung", "trennung."] }],
  ["ta", { lineBreak: "loose" }],
  ["ta", { hyphens: "manual" }],
  ["de", { hyphens: "none" }],
])("every route agrees in %s with %j", (locale, options) => {
  const segmenter = hyphenator(locale, options);
  // The padding takes a lookup's window away from the start of the text.
  const padding = "ab ".repeat(50);
  fc.assert(
    fc.property(text, fc.nat(), (sample, at) => {
      expectAllRoutesAgree(segmenter, sample, [at % (sample.length + 1)]);
      expectAllRoutesAgree(segmenter, padding + sample + padding, [
        padding.length + (at % (sample.length + 1)),
      ]);
    }),
    { numRuns: RUNS },
  );
});

test("every route agrees where an address is just in or out of reach", () => {
  const segmenter = hyphenator("de");
  for (let length = 97; length <= 102; length++) {
    const filler = "x-".repeat(60).slice(-length);
    const sample = `${"ab ".repeat(50)}${filler}silbentrennung silbentrennung${[...filler].reverse().join("")} ab`;
    expectAllRoutesAgree(segmenter, sample, [153 + length, 168 + length]);
  }
});

test.each(["de", "hi", "ml", "ta", "sa"])(
  "in %s, breaks are only added, and never inside a cluster",
  (locale) => {
    const [plain, segmenter, clusters] = [
      new LineSegmenter({ locale }),
      hyphenator(locale),
      new GraphemeClusterSegmenter(),
    ];
    fc.assert(
      fc.property(text, (sample) => {
        const [before, after] = [plain.breakpoints(sample), segmenter.breakpoints(sample)];
        expect(after).toEqual(expect.arrayContaining(before));
        expect(after.filter((at) => !before.includes(at) && !clusters.isBoundary(sample, at))).toEqual([]);
      }),
      { numRuns: 8 * RUNS },
    );
  },
);

test("a text of many blocks has the breaks of its sentences", () => {
  const segmenter = hyphenator("de");
  const sentence = "Donaudampfschifffahrt auf https://example.com/silbentrennung. ";
  expect(segmenter.split(sentence.repeat(500))).toEqual(Array(500).fill(segmenter.split(sentence)).flat());
});

test("a stream gives a word's parts once the next word has begun", () => {
  const stream = new IncrementalSegmenter(new LineSegmenter({ locale: "de", hyphens: "auto", hyphenation }));
  expect(stream.push("Silbentrennung")).toEqual([]);
  expect(stream.push(" i").map(({ segment }) => segment)).toEqual(["Sil", "ben", "tren", "nung "]);
});
