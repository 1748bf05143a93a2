import { createLineBreakIterator, initialize } from "@echogarden/icu-segmentation-wasm";
import { expect, test } from "vitest";
import { browserTest, openPage } from "../support/browser.js";
import { openBlob, sharedExport } from "../support/files.js";
import { create } from "../support/segmenters.js";

// A character of each line breaking class that can stand alone, and of each group that CSS Text singles out.
// biome-ignore format: a table
const CLASSES = {
  AL: "a", AI: "§", HL: "א", NU: "1", ID: "山", emoji: "😀", EB: "👋", H2: "가", H3: "각", AK: "ᬓ",
  CJ: "っ", kanaIteration: "ゞ", iteration: "々", wave: "〜", centred: "・", wideEX: "！", EX: "!", IN: "…",
  HH: "‐", HY: "-", BA: "|", BB: "´", B2: "—", PO: "%", widePO: "％", PR: "$", widePR: "￥",
  OP: "(", wideOP: "「", CL: "。", CP: ")", QU: '"', IS: ",", SY: "/", GL: "\u00a0", CB: "\ufffc",
};
const PAIRS = Object.entries(CLASSES).flatMap(([left, first]) =>
  Object.entries(CLASSES).map(([right, second]) => ({ left, right, text: first + second })),
);

const provider = openBlob(sharedExport("17.blob"));

function breaksOf(options) {
  const segmenter = create("line", { ...options, provider });
  return PAIRS.map(({ text }) => segmenter.count(text) > 1);
}

/** Our verdicts that the peer does not share, leaving out the pairs on which the two differ without options. */
function differences(options, peer, peerWithoutOptions) {
  const [ours, plain] = [breaksOf(options), breaksOf({})];
  return PAIRS.flatMap(({ left, right }, at) =>
    ours[at] !== peer[at] && plain[at] === peerWithoutOptions[at]
      ? [`${left} ${ours[at] ? "÷" : "×"} ${right}`]
      : [],
  );
}

const icuBreaks = (locale) =>
  PAIRS.map(({ text }) => [...createLineBreakIterator(text, `${locale};zz=z`)].length > 2);

// docs/segmenters.md gives the reason for each difference that these tests allow.

test.each([
  ["en", "strict", /^$/],
  ["en", "normal", /^$/],
  ["en", "loose", /^(ID|emoji|CJ) ÷ HH$/],
  ...["ja", "zh"].flatMap((locale) => [
    [locale, "strict", /^$/],
    [locale, "normal", /^$/],
    [locale, "loose", /^(AL|AI|HL) (÷ widePO|× widePR)$/],
  ]),
])("line-break in %s, %s, is ICU4C's, class by class", async (locale, lineBreak, deliberate) => {
  await initialize();
  const found = differences(
    { locale, lineBreak },
    icuBreaks(`${locale}@lb=${lineBreak}`),
    icuBreaks("en@lb=strict"),
  );
  expect(found.filter((difference) => !deliberate.test(difference))).toEqual([]);
});

browserTest.each([
  [{ wordBreak: "break-all" }, /^\w+ × (HY|BA)$|^(HH|HY) ÷ (AL|AI|HL)$/],
  [{ wordBreak: "keep-all" }, /^(AI|emoji) × | × (AI|emoji)$/],
  [{ lineBreak: "anywhere" }, /^$/],
])("%o is Chromium's, class by class", async (options, deliberate) => {
  const { page } = await openPage();
  const wraps = ({ lineBreak = "strict", wordBreak = "normal" }) =>
    page.evaluate(
      ([texts, style]) => {
        const boxes = texts.map((textContent) =>
          Object.assign(document.createElement("p"), { textContent, style }),
        );
        document.body.replaceChildren(...boxes);
        return boxes.map((box) => box.offsetHeight > 150);
      },
      [
        PAIRS.map(({ text }) => text),
        `width:0;line-height:100px;line-break:${lineBreak};word-break:${wordBreak}`,
      ],
    );
  const [peer, plain] = [await wraps(options), await wraps({})];
  expect(peer).not.toEqual(plain);
  expect(differences(options, peer, plain).filter((difference) => !deliberate.test(difference))).toEqual([]);
});
