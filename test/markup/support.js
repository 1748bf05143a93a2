import fc from "fast-check";
import { SentenceSegmenter } from "segmentry";
import { readOutside } from "../support/outside.js";
import { textOver } from "../support/text.js";

export const NEWLINES = ["break", "space"];

export const reading = (markup, newlines = "break") =>
  new SentenceSegmenter({ locale: "en", style: "prose", markup, newlines });

/** Answers of language models, in Markdown. */
export const answers = () => JSON.parse(readOutside("markdown.json"));

/** `SEGMENTRY_FUZZ` multiplies the runs of a property test. */
export const runs = (count) => ({ numRuns: count * Number(process.env.SEGMENTRY_FUZZ ?? 1) });

const PROSE = ["Go on. ", "It works! ", "Yes", "no", "Dr. ", ". ", " ", "  ", "\n", "\n", "\n\n", "好。"];

/** The pieces of which CommonMark's blocks are made. */
export const BLOCK_PIECES = [
  ...PROSE,
  ...[
    "\n- ",
    "\n1. ",
    "\n2) ",
    "\n> ",
    "\n# ",
    "\n  ",
    "\n    ",
    "\n\t",
    "- ",
    "> ",
    ">",
    "\n-",
    "\n===",
    "\n***",
  ],
  ...["\n```", "```", "\n~~~", "````", "\r\n", "`", "``", "\\"],
];

export const LINK_PIECES = [
  "[",
  "]",
  "![",
  "](",
  ")",
  "(",
  ' "',
  '"',
  "<",
  ">",
  "](u?A)",
  '](u "A. B")',
  "<a:B?C>",
];

export const HTML_PIECES = [
  ...PROSE,
  ...[
    "<p>",
    "</p>",
    "<b>",
    "</b>",
    "<li>",
    "<h2>",
    "</h2>",
    "<br>",
    "<img>",
    "<break/>",
    '<a b="A. B">',
    "</a>",
  ],
  ...["<code>", "</code>", "<pre>", "</pre>", "<script>", "</script>", "<sup>", "</sup>", "<!--", "-->"],
  ...["&amp;", "&#46;", "&nbsp;", "&quot;"],
];

const ODD_PIECES = [
  ...[
    "$",
    "$$",
    "$5",
    "\\(",
    "\\)",
    "\\[",
    "\\]",
    "\\begin{align}",
    "\\end{align}",
    "{",
    "}",
    "*",
    "**",
    "_",
    "~~",
  ],
  ...[
    "|",
    "\n|",
    "\n-|-\n",
    "[^1]",
    "]: ",
    "[[1]]",
    "【1†a】",
    "<a ",
    "b=",
    "'",
    "<?",
    "?>",
    "&",
    "&#x",
    ";",
    "•",
  ],
  ...["<s>", "</s>", "<svg>", "</svg>", "[!NOTE]", "[x]", '",', "\ufeff"],
  ...["\r", "\u2029", "\u00a0", "😀", "\ud83d", "1", "ครับ "],
];

const ALL_PIECES = [...BLOCK_PIECES, ...LINK_PIECES, ...HTML_PIECES, ...ODD_PIECES];

/** Texts of prose and a few of `pieces`, so that openers meet their closers. */
export const textOf = (pieces, maxLength = 30) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 3, maxLength: 12, size: "max" })
    .chain((pool) => textOver([...pool, "Go on. ", "\n"], maxLength));

export const anyMarkup = (maxLength) => textOf(ALL_PIECES, maxLength);
