// Texts on which a careless parser takes quadratic time, which would take many minutes.
import { IncrementalSegmenter } from "segmentry";
import { chunk } from "segmentry/text";
import { expect, test } from "vitest";
import { reading } from "./support.js";

const LENGTH = 150_000;

const UNITS = [
  ...[
    "[",
    "![",
    "[a](",
    "[a](<",
    '[a](b "',
    "[a](b (",
    "[a][",
    "[a]: ",
    "[^",
    "【",
    "*a ",
    "_",
    "|",
    "a|",
    "&",
    "&#",
  ],
  ...[
    "$a ",
    "$1",
    "${",
    "\\(",
    "\\[",
    "\\begin{align}",
    "> ",
    "- ",
    "1. ",
    "-",
    " ",
    "\n",
    "\r",
    "> a\n",
    "`a\n",
  ],
  ...[
    "<",
    "<a ",
    '<a b="',
    `<a b='<a c="' d="`,
    "<!--",
    "<?",
    "<!a",
    "<![CDATA[",
    "<b>",
    "<p>",
    "\n<!--",
    "\n<pre>",
  ],
  ...["$", '$a<a b="', "\\(<a ", "<p>a<svg>", "<p>a<!--\n\n", "<svg><svg></svg>", '<a b="",'],
  ...["<code>", "a<sup>", "<script>", "<code><pre><svg><math>", "<script><!--<script></script>", "Mr. ", "a"],
];

const TEXTS = [
  ...UNITS.map((unit) => [unit, unit.repeat(LENGTH / unit.length)]),
  ["runs of backticks", Array.from({ length: 800 }, (_, index) => "`".repeat(800 - index)).join(" a ")],
  ["deep lists", `${"- ".repeat(LENGTH / 4)}a${"\n".repeat(LENGTH / 2)}`],
  ...["`", "```\n", "<pre>", '<a b="', "\\[", "![", "$$"].map((opener) => [
    `one ${opener}`,
    opener + "Go on. ".repeat(LENGTH / 7),
  ]),
];

test.each(TEXTS)("time is linear for %j", (_, text) => {
  for (const markup of ["markdown", "html"]) {
    const segmenter = reading(markup, "space");
    const [streaming, flushing] = [new IncrementalSegmenter(segmenter), new IncrementalSegmenter(segmenter)];
    let count = 0;
    let flushed = 0;
    for (let at = 0; at < text.length; at += 32) {
      count += streaming.push(text.slice(at, at + 32)).length;
      for (const { segment } of [...flushing.push(text.slice(at, at + 32)), ...flushing.flush()])
        flushed += segment.length;
    }
    expect(count + streaming.finish().length).toBe(segmenter.count(text));
    expect([...segmenter.segment(text).reverse()]).toHaveLength(segmenter.count(text));
    expect(flushed).toBe(text.length);
    expect(chunk(text, 100, { markup }).at(-1)?.end ?? 0).toBe(text.trimEnd().length);
  }
});
