import fc from "fast-check";
import { expect, test } from "vitest";
import { CONFIGURATIONS, create } from "../support/segmenters.js";
import { textOver } from "../support/text.js";

const PIECES = [
  ...[
    "\n",
    "\n",
    "\n",
    "\n\n",
    " ",
    " ",
    "\t",
    ".",
    ".",
    "?",
    "…",
    ",",
    ":",
    '"',
    "“",
    "(",
    ")",
    "[",
    "]",
    "-",
    "%",
  ],
  ...[
    "word",
    "Word",
    "The",
    "Mr",
    "a",
    "B",
    "Fig",
    "1",
    "2",
    "12",
    "•",
    "§",
    "山",
    "。",
    "ครับ",
    "है",
    "|",
    "\u0301",
  ],
];

const PROSE = ["en", "de"].flatMap((locale) =>
  ["break", "space"].map((newlines) => ["sentence", { locale, style: "prose", newlines }]),
);

test.each([...CONFIGURATIONS, ...PROSE, ["sentence", { newlines: "space" }], ["line", { style: "prose" }]])(
  "LF, CR LF and CR give the same segments: %s %j",
  (kind, options) => {
    const segmenter = create(kind, options);
    const property = fc.property(textOver(PIECES, 20), (text) => {
      const segments = segmenter.split(text);
      for (const ending of ["\r\n", "\r"]) {
        const retyped = (part) => part.replaceAll("\n", ending);
        expect(segmenter.split(retyped(text))).toEqual(segments.map(retyped));
      }
    });
    fc.assert(property, { numRuns: kind === "sentence" ? 300 : 30 });
  },
);
