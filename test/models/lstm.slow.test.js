import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { WordSegmenter as Icu4xSegmenter } from "icu";
import { describe, expect, test, vi } from "vitest";
import { udhrParagraphs } from "../../bench/texts.js";
import { inRepository, openBlob, sharedExport } from "../support/files.js";
import { corpus, outsideTest, readOutside } from "../support/outside.js";
import { create } from "../support/segmenters.js";
import { textOver } from "../support/text.js";

describe.each([
  ["thai", "th", "tha", /[\u0e01-\u0e3a\u0e40-\u0e4e]+/g],
  // ICU4X ends a Lao run at U+0EA3.
  ["lao", "lo", "lao", /[\u0e81-\u0ea2\u0ea4-\u0ece]+/g],
  ["khmer", "km", "khm", /[\u1780-\u17d3]+/g],
  ["burmese", "my", "mya", /[\u1000-\u103f]+/g],
])("the %s LSTM", (script, language, udhrCode, run) => {
  const segmenter = create("word", { model: "lstm" });
  const runsIn = (paragraphs) =>
    paragraphs
      .join("\n")
      .match(run)
      .filter((text) => /^\p{L}/u.test(text));

  function expectIcu4xBreaks(runs) {
    const [peer, graphemes] = [Icu4xSegmenter.createLstm(), create("grapheme")];
    for (const text of runs) {
      const clusters = graphemes.breakpoints(text);
      const iterator = peer.segment(text);
      const expected = [];
      for (let at = iterator.next(); at >= 0; at = iterator.next()) {
        // A mark that is a cluster of its own, such as Myanmar's visarga, does not start a word either.
        if (!at || (clusters.includes(at) && !/^[\p{M}ๆฯໆຯ]/u.test(text.slice(at)))) expected.push(at);
      }
      expect(segmenter.breakpoints(text), text).toEqual(expected);
    }
  }

  outsideTest("has the upstream weights", () => {
    const imported = JSON.parse(
      gunzipSync(readFileSync(inRepository("data/sources/lstm", `${script}.json.gz`))),
    );
    const upstream = JSON.parse(readOutside(`lstm/${script}.json`));
    expect(imported.dic).toEqual(upstream.dic);
    for (let number = 1; number <= 9; number++) {
      const [ours, theirs] = [imported, upstream].map((weights) => weights[`mat${number}`]);
      expect([ours.dim, ours.data.map(Math.fround)]).toEqual([theirs.dim, theirs.data.map(Math.fround)]);
    }
  });

  test("gives ICU4X's breaks in the UDHR", () => expectIcu4xBreaks(runsIn(udhrParagraphs(udhrCode))));

  outsideTest("gives ICU4X's breaks in the corpus", () =>
    expectIcu4xBreaks(runsIn(corpus(language).slice(0, 200))),
  );

  test("gives the same breaks with and without WebAssembly", () => {
    const runs = runsIn(udhrParagraphs(udhrCode));
    const texts = [runs.join(""), ...runs, ...fc.sample(textOver([...new Set(runs.join(""))], 40), 200)];
    const breaksWith = (wasm) => {
      const instances = vi.spyOn(WebAssembly, "Instance");
      const fresh = create("word", { model: "lstm", wasm, provider: openBlob(sharedExport("all.blob")) });
      const found = texts.map((text) => fresh.breakpoints(text));
      expect(instances.mock.results.map(({ type }) => type)).toEqual(wasm ? ["return"] : []);
      instances.mockRestore();
      return found;
    };
    expect(breaksWith(false)).toEqual(breaksWith(true));
  });
});
