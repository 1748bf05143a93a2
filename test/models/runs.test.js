import { describe, expect, test } from "vitest";
import { corpus, outsideTest } from "../support/outside.js";
import { runModule } from "../support/processes.js";
import { create } from "../support/segmenters.js";

test.each([
  "และ|ฉัน|ก็|ไม่|ได้|ใช้",
  "จะ|ทำ|ยัง|ไง|ได้|ล่ะ",
  "ฉัน|จะ|ทำ|ยัง|ไง|กับ|เจ้า|สัตว์",
  "ดัชเชส|พูด|กับ|อลิซ",
  "ให้|อลิซ|อยู่|กับ|แม่",
])("an unknown word does not swallow the short words of %s", (marked) => {
  expect(create("word", { model: "dictionary" }).split(marked.replaceAll("|", "")).join("|")).toBe(marked);
});

test.each(["ใช้", "⚠️", "👍🏽", "1️⃣ ", "か\u3099", "葛\u{e0100}"])(
  "a user's word counts after the mark of %s",
  (before) => {
    expect(create("word", { words: ["C++"] }).split(`${before}C++`)).toContain("C++");
  },
);

test("the user's words work in Chinese and across scripts", () => {
  const segmenter = create("word", { words: ["生命起源", "C++", "卡拉OK"] });
  expect(segmenter.words("研究生命起源 C++ 唱卡拉OK")).toEqual(["研究", "生命起源", "C++", "唱", "卡拉OK"]);
});

describe.each(["hybrid", "dictionary"])("with the %s model, equivalent spellings segment alike", (model) => {
  const segmenter = create("word", { model });
  const normalisedWords = (text) => segmenter.split(text).map((word) => word.normalize("NFKC"));

  test.each([
    ["デジタルカメラがありがとう", "デジタルカメラがありがとう".normalize("NFD")],
    ["デジタルカメラケースです", "ﾃﾞｼﾞﾀﾙｶﾒﾗｹｰｽです"],
    ["金曜日に旅行", "\uf90a曜日に\uf983行"],
    ["彼は丸を書く", "彼は\u{2f801}を書く"],
    ["彼は\u{20122}を書く", "彼は\u{2f803}を書く"],
    ["น้ำทำงาน", "น้\u0e4d\u0e32ท\u0e4d\u0e32งาน"],
    ["ผู้ใหญ่อยู่บ้าน", "ผ\u0e49\u0e39ใหญ่อย\u0e48\u0e39บ้าน"],
    ["သည\u1037\u103aဦးစွာ", "သည\u103a\u1037\u1025\u102eးစွာ"],
  ])("%s", (text, equivalent) => {
    expect(normalisedWords(equivalent)).toEqual(normalisedWords(text));
    expect(segmenter.count(text)).toBeGreaterThan(1);
  });

  outsideTest.each(["th", "lo", "km", "my", "ja", "zh"])("in the %s corpus", (language) => {
    for (const text of corpus(language)) {
      expect(normalisedWords(text.normalize("NFD"))).toEqual(normalisedWords(text.normalize("NFC")));
    }
  });
});

describe.each(["word", "line"].flatMap((kind) => ["hybrid", "dictionary"].map((model) => [kind, model])))(
  "%s breaks with the %s model",
  (kind, model) => {
    const segmenter = create(kind, { model });

    test.each([
      ["ฉันซื้อกาแฟแล้ว", "แ", "เเ"],
      ["ຂ້ອຍກິນເຂົ້າແລະແກງແລ້ວ", "ແ", "ເເ"],
    ])("are the same in %s with %s typed as %s", (text, meant, typed) => {
      const expected = segmenter.split(text).map((word) => word.replaceAll(meant, typed));
      expect(expected.length).toBeGreaterThan(2);
      expect(segmenter.split(text.replaceAll(meant, typed))).toEqual(expected);
    });

    test.each([
      ["ฯลฯ", "ฯลฯ"],
      ["ผักปลาไข่ฯลฯส่งถึงบ้าน", "ฯลฯ"],
      ["ขอเชิญฯพณฯนายก", "ฯพณฯ"],
      ["ຜັກປາໄຂ່ຯລຯສົ່ງ", "ຯລຯ"],
    ])("in %s leave %s whole", (text, sign) => {
      expect(segmenter.split(text).join("|")).toContain(sign);
    });
  },
);

test("resolvedOptions shows the model of each script", () => {
  expect(create("word").resolvedOptions().models).toMatchObject({ cj: "hybrid", thai: "hybrid" });
  expect(create("word", { model: "lstm" }).resolvedOptions().models).toMatchObject({
    cj: "none",
    lao: "lstm",
  });
});

test("English text decodes no model", () => {
  const [english, chinese] = runModule(
    `import { WordSegmenter } from "segmentry";
    const segmenter = new WordSegmenter();
    const usedAfter = (text) => (segmenter.count(text), gc(), gc(), process.memoryUsage().arrayBuffers);
    console.log(JSON.stringify([usedAfter("Hello"), usedAfter("研究")]));`,
    ["--expose-gc"],
  );
  // The engine's arena takes 2 MiB, and the smallest model's cache alone 256 KiB.
  expect(english).toBeLessThan(2 ** 21 + 300_000);
  expect(chinese - english).toBeGreaterThan(800_000);
});
