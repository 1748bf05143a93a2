import fc from "fast-check";
import { GraphemeClusterSegmenter, SentenceSegmenter, WordSegmenter } from "segmentry";
import { chunk } from "segmentry/text";
import * as core from "segmentry/text/core";
import { describe, expect, test } from "vitest";
import { answers, anyMarkup, runs } from "../markup/support.js";
import { corpus, outsideTest, readOutside } from "../support/outside.js";
import { trickyText } from "../support/text.js";

const texts = (...parameters) => chunk(...parameters).map(({ text }) => text);
const countWords = (text) => text.split(/\s+/).length;

/** What holds of every result. */
function expectSound(text, max, options = {}) {
  const { measure = (part) => part.length, overlap = 0 } = options;
  const chunks = chunk(text, max, options);
  let previous = { start: -1, end: 0 };
  for (const each of chunks) {
    const repeated = text.slice(each.start, previous.end);
    const isSound =
      each.text === text.slice(each.start, each.end) &&
      each.text === each.text.trim() &&
      measure(each.text) <= max &&
      each.start > previous.start &&
      each.end > Math.max(previous.end, each.start) &&
      text.slice(previous.end, each.start).trim() === "" &&
      (repeated === "" || measure(repeated) <= overlap);
    if (!isSound) expect.fail(`${JSON.stringify(each)} follows ${JSON.stringify(previous)}`);
    previous = each;
  }
  expect(text.slice(previous.end).trim()).toBe("");
  return chunks;
}

test("a chunk has its text and its place, without white space at its edges", () => {
  expect(chunk("  It is late. We go home.\n", 15)).toEqual([
    { text: "It is late.", start: 2, end: 13 },
    { text: "We go home.", start: 14, end: 25 },
  ]);
  expect([chunk("", 5), chunk(" \n ", 5), texts("All. Of it", Infinity)]).toEqual([[], [], ["All. Of it"]]);
});

// "¦" is a cut.
test.each([
  ["a section", 50, "The first part is here.¦\n\n\nThen this.\n\nAnd more, which is long."],
  ["a paragraph", 50, "It is late. We go home to bed.¦\n\nWe sleep. We wake up early."],
  [
    "a sentence, where a paragraph fills too little",
    40,
    "Hello.\n\nIt is late. We go home.¦ We sleep until noon.",
  ],
  ["a sentence, however empty the chunk", 40, "Hello.¦ This sentence only just fits in a chunk."],
  ["a sentence, not a wrapped line", 40, "Dr. Owl is\nhere today.¦ We go to\nsee him at noon."],
  ["a line without a full stop", 30, "Milk and bread¦\r\nEggs, butter, cheese and jam¦\r\nTea"],
  ["a clause", 40, "Hi. When the tide is out,¦ we can all cross the wide bay."],
  ["a space", 20, "Hi, we can all cross¦ the bay at¦ half\u00a0past\u00a0ten."],
  ["a space, but not one before French punctuation", 20, "Vous venez avec¦ nous ?"],
  ["nor one before Thai's mark of repetition", 16, "เราชอบเล่น¦ สนุก ๆ"],
  ["the punctuation in a word", 20, "https://example.com/¦something/else"],
  ["a cluster", 8, "abcdefg¦e\u0301🇳🇴¦👩🏽‍🚀"],
])("it cuts after %s", (_, max, marked) => {
  expect(texts(marked.replaceAll("¦", ""), max, { locale: "en" })).toEqual(
    marked.split("¦").map((part) => part.trim()),
  );
});

test.each([
  ["th", "วันนี้อากาศดีมากเราจึงออกไปเดินเล่นที่สวนสาธารณะใกล้บ้านกับเพื่อนของเรา", 16],
  ["zh", "今天天气很好所以我们一起去附近的公园散步然后回家吃晚饭", 7],
  ["ja", "今日は天気がとても良いので近くの公園まで友達と散歩に行きました", 7],
])("it cuts %s between words", (locale, text, max) => {
  const ends = expectSound(text, max, { locale }).map(({ end }) => end);
  expect(new WordSegmenter({ locale }).breakpoints(text)).toEqual(expect.arrayContaining(ends));
});

test("it knows the sentences and clauses of Chinese, and the spaces of Thai", () => {
  expect(texts("今天下雨了。我们留在家里看书，晚上一起做饭吃。", 12)).toEqual([
    "今天下雨了。",
    "我们留在家里看书，",
    "晚上一起做饭吃。",
  ]);
  expect(texts("วันนี้อากาศดีมาก เราจึงออกไปเดินเล่น", 25)).toEqual(["วันนี้อากาศดีมาก", "เราจึงออกไปเดินเล่น"]);
});

describe("with markup", () => {
  test.each([
    [
      "a heading goes with its text",
      "markdown",
      45,
      "It is late. We go home.¦\n\n# Sleep\n\n## Bed\n\nWe sleep until noon.",
    ],
    ["so does an underlined one", "markdown", 40, "Hi.¦\n\nSleep\n-----\nWe sleep until noon today."],
    ["and one in HTML", "html", 50, "<p>It is late.</p>¦<h2>Sleep</h2><p>We sleep until noon.</p>"],
    ["even if that cuts a sentence", "markdown", 30, "# Sleep\n\nWe sleep well,¦ until noon."],
    [
      "a higher heading is the better cut",
      "markdown",
      50,
      "We go home to bed.¦\n# One\nText.\n## Two\nText that goes on and on.",
    ],
    ["code that fits stays whole", "markdown", 30, "Run it:¦\n\n```\na. B\n\nc. D, e. F g\n```"],
    ["even after a heading", "markdown", 25, "# Code¦\n```\na. B\n\nc. D, e. F\n```"],
    [
      "longer code is cut between lines",
      "markdown",
      24,
      "Run:\n```\na = 1;¦\nb = f(c, d); e = g(h);¦\ni = 2;\n```",
    ],
    ["so is a pre", "html", 24, "<pre>a = 1;¦\nb = f(c, d); e = g(h);¦\ni = 2;</pre>"],
    [
      "a pre that fits stays whole inside other tags",
      "html",
      30,
      '<div class="code">¦<pre>a = 1;\nb = 2;\nc = 3</pre>¦</div>',
    ],
    ["so does a fence before an end tag", "markdown", 24, "Run:¦\n```\na = 1;\nb = 2;\n```¦\n</details>"],
    [
      "a tag in a long line of a pre stays whole",
      "html",
      26,
      '<pre>let the value =¦ <i class="n">1</i></pre>',
    ],
    ["so does a reference to a space", "html", 8, "Seventy¦&nbsp;¦eighty"],
    [
      "a heading goes with markup that is cut anyway",
      "markdown",
      20,
      "# Sleep\n<!-- one two¦ three four five -->¦\nWe sleep.",
    ],
    ["a code span that fits stays whole", "markdown", 24, "Then you can run¦ `a b, c d e f` again"],
    ["so does a tag", "html", 26, 'Then you see¦ <a title="b, c d e">it</a>'],
    ["a longer one is cut at a space", "html", 16, '<a title="b c d¦ e f g">it</a>'],
  ])("%s", (_, markup, max, marked) => {
    expect(texts(marked.replaceAll("¦", ""), max, { markup })).toEqual(
      marked.split("¦").map((part) => part.trim()),
    );
  });

  outsideTest("real answers keep their code and their headings", () => {
    for (const text of answers()) {
      const ends = expectSound(text, 500, { markup: "markdown" }).map(({ end }) => end);
      for (const { index, 0: code } of text.matchAll(/^```[\s\S]*?^```/gm)) {
        const inside = ends.filter((end) => end > index && end < index + code.length);
        expect(inside.filter((end) => code.length <= 500 || !/^ *\n/.test(text.slice(end)))).toEqual([]);
      }
      const withoutCode = text.replace(/```[\s\S]*?```/g, (code) => "`".repeat(code.length));
      for (const { index, 0: heading } of withoutCode.matchAll(/^#{1,6} .*(?=\n+[^`\n])/gm))
        expect(ends).not.toContain(index + heading.length);
    }
  });
});

describe("overlap", () => {
  const text = "It is late. We go home. We sleep. The sun rises over the hills. We wake.";

  test("repeats whole sentences, and leaves room for a new one", () => {
    expect(texts(text, 40, { overlap: 22 })).toEqual([
      "It is late. We go home. We sleep.",
      "We sleep. The sun rises over the hills.",
      "We wake.",
    ]);
  });

  test("is in the unit of measure", () => {
    expect(texts(text, 12, { overlap: 5, measure: countWords })).toEqual([
      "It is late. We go home. We sleep.",
      "We go home. We sleep. The sun rises over the hills.",
      "We wake.",
    ]);
  });
});

test("any text gives sound chunks, cut between clusters", () => {
  const graphemes = new GraphemeClusterSegmenter();
  // The last can shrink as a text grows, as a count of tokens can.
  const measures = [
    undefined,
    (part) => Buffer.byteLength(part) / 3,
    (part) => part.length - (part.length % 7 ? 0 : 5),
  ];
  const options = fc.record({
    markup: fc.constantFrom("none", "markdown", "html"),
    measure: fc.constantFrom(...measures),
    overlap: fc.constantFrom(0, 0, 8, 19),
  });
  const property = fc.property(
    fc.oneof(trickyText(80), anyMarkup(50)),
    fc.integer({ min: 20, max: 60 }),
    options,
    (text, max, given) => {
      fc.pre(graphemes.split(text).every((cluster) => cluster.length <= 20));
      for (const { end } of expectSound(text, max, given))
        if (/\S/.test(text[end] ?? "")) expect(graphemes.isBoundary(text, end)).toBe(true);
    },
  );
  fc.assert(property, runs(300));
});

test.each([
  ["sentences", "It is late. We go home to bed.\n\n"],
  ["one sentence", "and so on "],
  ["one word", "abcdefghij"],
])("measure reads %s a few times over, however long", (_, unit) => {
  const text = unit.repeat(100_000 / unit.length);
  let read = 0;
  const measure = (part) => {
    read += part.length;
    return part.length / 4;
  };
  expect(chunk(text, 100, { measure, overlap: 20 }).length).toBeGreaterThan(200);
  expect(read / text.length).toBeLessThan(20);
});

outsideTest("labelled sentences fill their chunks, and are seldom cut", () => {
  let [count, inside, length] = [0, 0, 0];
  for (const set of "cs de en en-GUM es fi fr nl pl pt ru".split(" ")) {
    const lines = readOutside(`gold/sentences-${set}.txt`).replace(/\n+/g, "\n");
    for (const { start, end } of expectSound(lines.replaceAll("\n", " "), 500, { locale: set.slice(0, 2) })) {
      const sentenceLength = lines.indexOf("\n", end) - lines.lastIndexOf("\n", end) - 1;
      if (lines[end] !== "\n" && sentenceLength <= 500) inside++;
      length += end - start;
      count++;
    }
  }
  expect(inside / count).toBeLessThan(0.02);
  expect(length / count).toBeGreaterThan(0.75 * 500);
});

outsideTest.each(["th", "zh", "ja", "km"])("a novel in %s is cut between words", (locale) => {
  const text = corpus(locale).slice(0, 60).join("\n");
  const boundaries = new Set(new WordSegmenter({ locale }).breakpoints(text));
  expect(expectSound(text, 40, { locale }).filter(({ end }) => !boundaries.has(end))).toEqual([]);
});

test("a segmenter of your own finds the sentences, and is required in segmentry/text/core", () => {
  const segmenter = new SentenceSegmenter({ style: "prose", markup: "markdown", abbreviations: ["Zork."] });
  const expected = ["It is late.", "Ask Zork. Owl `a. B`."];
  expect(texts(expected.join(" "), 30, { segmenter })).toEqual(expected);
  expect(core.chunk(expected.join(" "), 30, { segmenter }).map(({ text }) => text)).toEqual(expected);
  expect(core.chunk("ab cdefgh", 4, { segmenter }).map(({ text }) => text)).toEqual(["ab", "cdef", "gh"]);
  expect(() => core.chunk("a", 5)).toThrow(/segmenter is required/);
});

test.each([
  [["a 👩🏽‍🚀", 3], RangeError, /too small for the cluster at index 2/],
  [["a", 1, { measure: () => 2 }], RangeError, /too small for the cluster/],
  [["a", 0], RangeError, /max must be/],
  [["a", 2.5], RangeError, /max must be an integer/],
  [["a", 5, { overlap: 5 }], RangeError, /overlap must be/],
  [["a", 5, { overlap: -1 }], RangeError, /overlap must be/],
  [["a", 5, { markup: "tex" }], RangeError, /markup must be one of/],
  [["a", 5, { measure: async () => 1 }], TypeError, /measure must return a number/],
  [["a", 5, { segmenter: {} }], TypeError, /segmenter must be/],
  [[5, 5], TypeError, /text must be/],
  [["a"], TypeError, /max must be/],
])("chunk(...%j) is an error", (parameters, type, message) => {
  expect(() => chunk(...parameters)).toThrow(type);
  expect(() => chunk(...parameters)).toThrow(message);
});
