import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { corpus, outsideTest } from "../support/outside.js";
import { create } from "../support/segmenters.js";
import { escaped, textOver, trickyText } from "../support/text.js";

const graphemes = create("grapheme");
const ATTACHED = /[\p{M}\p{Cf}\p{Emoji_Modifier}\uff9e]/u;
const SCRIPTS = [
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u,
  ...["Thai", "Lao", "Khmer", "Myanmar"].map((script) => new RegExp(`\\p{sc=${script}}`, "u")),
];

/** Text of one script, with the marks, joiners and punctuation that models are known to mishandle. */
const runText = fc
  .constantFrom(
    [..."กานเแำิ่์ๆฯ", "กิน", "ปลา", "เด็ก"],
    [..."ກາເໍ່ໆຳ", "ພາສາ", "ລາວ"],
    [..."កា្រៗ់", "ភាសា", "ខ្មែរ"],
    [..."ကမာ်္းေ့", "မြန်မာ", "စာ"],
    [..."山のはっカタｶﾞー\u3099𠮷\u{e0100}", "研究", "生命"],
  )
  .chain((letters) => textOver([...letters, ...letters, ..." )\u2060\u200d\u200c\ufe0f\u0301\u0600a"], 24));

describe.each(
  ["word", "line"].flatMap((kind) => ["hybrid", "dictionary", "lstm"].map((model) => [kind, model])),
)("%s breaks with the %s model", (kind, model) => {
  const [modelled, plain] = [create(kind, { model }), create(kind, { model: "none" })];

  function expectOnlyInsideRuns(text) {
    const [ours, rules, clusters] = [modelled, plain, graphemes].map(
      (each) => new Set(each.breakpoints(text)),
    );
    for (const at of new Set([...ours, ...rules])) {
      if (ours.has(at) === rules.has(at)) continue;
      const before = Array.from(text.slice(0, at)).findLast((character) => !ATTACHED.test(character));
      const [after] = text.slice(at, at + 2);
      const where = `at ${at} of ${escaped(text.slice(0, 100))}`;
      // Words of the other scripts without spaces stay whole.
      const inRun = [...SCRIPTS, /\p{sc=Tai_Le}/u].some(
        (script) => script.test(before) && script.test(after),
      );
      expect(inRun, `a change outside a run ${where}`).toBe(true);
      if (!ours.has(at)) continue;
      expect(clusters.has(at), `a split cluster ${where}`).toBe(true);
      expect(text[at - 1] + after, where).not.toMatch(/\u2060|[ฯໆ]$/);
      if (kind === "line" || model !== "hybrid") expect(after, where).not.toBe("ๆ");
    }
    if (kind === "line") expect([...ours]).toEqual(expect.arrayContaining([...rules]));
    else {
      for (const { segment, type } of modelled.segment(text)) {
        if (/^[\p{Lo}]/u.test(segment)) expect(type, segment).toBe("letter");
      }
    }
  }

  test("change only the inside of runs, in generated text", () => {
    fc.assert(fc.property(fc.oneof(runText, trickyText()), expectOnlyInsideRuns), { numRuns: 2000 });
  });

  outsideTest.each(["th", "lo", "km", "my", "ja", "zh"])(
    "change only the inside of runs, in %s",
    (language) => {
      for (const text of corpus(language).slice(0, 150)) expectOnlyInsideRuns(text);
    },
  );

  test("keep the user's words whole", () => {
    const words = ["สองสัป", "กินปลา", "New York"];
    const segmenter = create(kind, { model, words });
    expect(segmenter.split("แมวกินปลา")).toEqual(["แมว", "กินปลา"]);
    expect(segmenter.split("ทุกสองสัปดาห์")).toContain("สองสัป");
    expect(segmenter.count("New York")).toBe(1);
    expect(segmenter.count("New Yorker")).toBeGreaterThan(1);
  });
});
