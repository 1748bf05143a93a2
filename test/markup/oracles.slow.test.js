// Markdown against micromark, a CommonMark parser, and HTML against parse5.
import spec from "commonmark-spec";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { outsideTest } from "../support/outside.js";
import { answers, BLOCK_PIECES, LINK_PIECES, NEWLINES, reading, runs, textOf } from "./support.js";

const OPAQUE = new Set(["code", "inlineCode", "image", "imageReference", "definition", "tableRow"]);
const STARTING = new Set(["heading", "listItem", "blockquote", "code", "tableRow", "thematicBreak"]);

function* descendants(node, children) {
  yield node;
  for (const child of node[children] ?? []) yield* descendants(child, children);
}

/** The stretch of a node in which nothing may end. */
function opaqueRange({ type, position: { start, end }, children }, text, parent) {
  const isTag = type === "html" && parent === "paragraph";
  if (OPAQUE.has(type) || isTag)
    return [start.offset, start.offset + text.slice(start.offset, end.offset).trimEnd().length];
  if (type === "link") return [children.at(-1)?.position.end.offset ?? start.offset, end.offset];
  return undefined;
}

/** Where the segmenter and the parser disagree. */
function markdownFaults(segmenter, text) {
  const tree = fromMarkdown(text, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] });
  const boundaries = segmenter.breakpoints(text);
  const faults = [];
  for (const parent of descendants(tree, "children")) {
    for (const node of parent.children ?? []) {
      const [from, to] = opaqueRange(node, text, parent.type) ?? [];
      if (boundaries.some((at) => at > from && at < to)) faults.push(`cut: ${text.slice(from, to)}`);
      const start = node.position.start.offset;
      const before = boundaries.findLast((at) => at <= start);
      // Only white space and the markers of containers may come between.
      const isAtStart = /^(?:[\s>*+-]|\d+[.)])*$/.test(text.slice(before, start));
      if (STARTING.has(node.type) && !isAtStart) faults.push(`missed: ${text.slice(start, start + 30)}`);
    }
  }
  return faults;
}

describe.each(NEWLINES)("with newlines: %s, Markdown agrees with a CommonMark parser", (newlines) => {
  const segmenter = reading("markdown", newlines);

  test("on the specification's examples, with a sentence's end in every word", () => {
    const faults = spec.tests.flatMap(({ markdown, number }) => {
      const text = markdown.replaceAll("→", "\t");
      const variants = [
        text,
        text.replace(/foo|bar|baz|aaa|title/g, "$&? Yes"),
        text.replace(/foo|bar|ur[il]/g, "$&!A"),
      ];
      return variants.flatMap((variant) =>
        markdownFaults(segmenter, variant).map((fault) => `${number} ${fault}`),
      );
    });
    expect(faults).toEqual([]);
  });

  test("on generated text", () => {
    const property = fc.property(textOf([...BLOCK_PIECES, ...LINK_PIECES]), (text) => {
      // A formula is no part of CommonMark, and comes before its escapes.
      fc.pre(!/\\[([]/.test(text));
      expect(markdownFaults(segmenter, text)).toEqual([]);
    });
    fc.assert(property, runs(300));
  });

  outsideTest("on the answers of language models, where no formula is cut either", () => {
    for (const text of answers()) {
      expect(markdownFaults(segmenter, text)).toEqual([]);
      const boundaries = segmenter.breakpoints(text);
      const withoutCode = text.replace(/```[\s\S]*?```|`.*?`/g, (code) => " ".repeat(code.length));
      for (const { index, 0: formula } of withoutCode.matchAll(
        /\\\[[\s\S]*?\\\]|\\\(.*?\\\)|\$\$[\s\S]*?\$\$/g,
      ))
        expect(boundaries.filter((at) => at > index && at < index + formula.length)).toEqual([]);
    }
  });
});

const { document } = fc.letrec((tie) => {
  const element = (names, content) =>
    fc
      .tuple(
        fc.constantFrom(...names),
        fc.constantFrom("", ' a="B. <c> D"', " a='\"! B' c", "\na=b?C "),
        content,
      )
      .map(([name, attributes, inside]) => `<${name}${attributes}>${inside}</${name}>`);
  const several = (item) => fc.array(item, { maxLength: 4 }).map((items) => items.join(""));
  const words = fc.constantFrom(
    "Go on. ",
    "Yes! ",
    "so",
    "\n",
    "a &lt; B&#46; C",
    "1 < 2. No",
    "<!-- A. <p>\n\nB -->",
  );
  const raw = element(["script", "style"], fc.constantFrom("a<b. C", '"</p>". D\n\nE', "<!-- a. B -->"));
  return {
    inline: several(
      fc.oneof({ maxDepth: 2 }, words, words, raw, element(["b", "SPAN", "x-y"], tie("inline"))),
    ),
    phrase: several(fc.oneof(tie("inline"), element(["code"], tie("inline")))),
    document: several(
      fc.oneof(
        { maxDepth: 2 },
        element(["p", "h2", "pre"], tie("phrase")),
        tie("phrase"),
        element(["div", "blockquote"], tie("document")),
      ),
    ),
  };
});

test.each(NEWLINES)("with newlines: %s, HTML agrees with a parser", (newlines) => {
  const segmenter = reading("html", newlines);
  const property = fc.property(document, (text) => {
    const boundaries = segmenter.breakpoints(text);
    const within = ({ startOffset, endOffset }) =>
      boundaries.filter((at) => at > startOffset && at < endOffset);
    const nodes = [...descendants(parseFragment(text, { sourceCodeLocationInfo: true }), "childNodes")].slice(
      1,
    );
    const texts = nodes.filter((node) => node.value?.trim()).map((node) => node.sourceCodeLocation);
    for (const { nodeName, sourceCodeLocation: place } of nodes) {
      if (/^(?:script|style|pre|code|#comment)$/.test(nodeName)) expect(within(place)).toEqual([]);
      for (const tag of [place.startTag, place.endTag]) if (tag) expect(within(tag)).toEqual([]);
      // A boundary parts the prose before a block from the prose after its start.
      const isProse = ({ startOffset }) =>
        !/<(?:script|style)[^>]*(?:> D")?>$/.test(text.slice(0, startOffset));
      const before = texts.findLast((each) => each.endOffset <= place.startOffset && isProse(each));
      const after = texts.find((each) => each.startOffset > place.startOffset && isProse(each));
      if (/^(?:p|h2|pre|div|blockquote)$/.test(nodeName) && before && after)
        expect(within({ startOffset: before.endOffset - 1, endOffset: after.endOffset })).not.toEqual([]);
    }
  });
  fc.assert(property, runs(150));
});
