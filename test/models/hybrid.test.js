import { classifierSections, weightsOfGrams } from "@segmentry/datagen/models/classifier";
import {
  buildHybrid,
  builtInModelFile,
  hybridWeightsOf,
  readHybridModel,
} from "@segmentry/datagen/models/hybrid";
import { DataError, readSections, writeSections } from "@segmentry/provider";
import { EDGE, readClassifier } from "@segmentry/segmenter/models/classifier";
import { decodeHybrid } from "@segmentry/segmenter/models/hybrid";
import { useRun } from "@segmentry/segmenter/models/memory";
import { createRun } from "@segmentry/segmenter/models/run";
import { createVoting } from "@segmentry/segmenter/models/voting";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { create } from "../support/segmenters.js";

const SCRIPTS = ["cj", "thai", "lao", "khmer", "burmese"];
const payloadOf = (script) => readHybridModel(builtInModelFile(script), script);
const words = create("word", { model: "hybrid" });

describe("the built-in models", () => {
  test.each([
    ["Japanese short units", "寿司|を|食べ|まし|た"],
    ["loanwords", "サブスクリプション|の|画面|を|デプロイ|する"],
    ["compounds of loanwords", "データベース|サーバー|と|デジタル|カメラ"],
    ["half-width loanwords", "ﾃﾞｰﾀﾍﾞｰｽ|ｻｰﾊﾞｰ|を|ﾃﾞﾌﾟﾛｲ|する"],
    ["an unknown name in katakana", "昨日|ヴォルケンシュタイン|に|会っ|た"],
    ["an ideograph past U+FFFF", "𩸽|を|食べる"],
    ["Simplified Chinese", "我们|研究|生命|起源"],
    ["Traditional Chinese", "我們|研究|經濟|發展"],
    ["an unknown Thai name", "ให้|ซเวตลานา|อยู่|กับ|แม่"],
    ["the Thai repetition mark", "เด็ก|ๆ|กิน|ข้าว"],
    ["Lao", "ຂ້ອຍ|ມັກ|ແມວ"],
    ["a Khmer prefix", "ខ្ញុំ|ចូលចិត្ត|ការអាន"],
    ["a Burmese suffix", "သူ|သည်|လေ့လာခြင်း|ကို|ကြိုက်|သည်"],
  ])("find %s", (_, marked) => {
    expect(words.split(marked.replaceAll("|", "")).join("|")).toBe(marked);
  });

  test("start no line with the repetition mark", () => {
    expect(create("line", { model: "hybrid" }).split("เด็กๆกินข้าว")).toEqual(["เด็กๆ", "กิน", "ข้าว"]);
  });

  test.each(SCRIPTS)("lose nothing of %s on the way to the trainer and back", (script) => {
    const payload = payloadOf(script);
    expect(Buffer.compare(buildHybrid(hybridWeightsOf(payload)), payload)).toBe(0);
  });
});

test("the classifier's votes are the sums of its features' weights", () => {
  const symbol = fc.integer({ min: 2, max: 4 });
  const spelling = (minLength, maxLength, unit) =>
    fc.array(unit, { minLength, maxLength }).map((units) => String.fromCharCode(...units));
  const weight = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -1e5, max: 1e5 }));
  const grams = fc.array(fc.tuple(spelling(1, 3, symbol), fc.integer({ min: -3, max: 2 }), weight), {
    size: "medium",
  });
  const known = fc.uniqueArray(spelling(4, 5, fc.constantFrom(2, 3)));
  const texts = spelling(1, 12, fc.constantFrom(0, 2, 2, 3, 3, 4));
  const [atStart, inside, atEnd] = [3, -5, 7];
  fc.assert(
    fc.property(grams, known, weight, texts, (triples, knownWords, bias, text) => {
      const weights = {
        ...weightsOfGrams(triples, bias, 5),
        words: new Map(knownWords.map((word) => [word, 1])),
        wordWeights: [0, 0, 0, atStart, inside, atEnd],
      };
      const classifier = readClassifier(readSections(writeSections(classifierSections(weights))));
      // What lies outside the range must not count.
      const symbols = Uint16Array.from([2, 3, ...Array.from(text, (unit) => unit.charCodeAt(0)), 2, EDGE]);
      const votes = new Int32Array(symbols.length).fill(99);
      useRun({ ...createRun(symbols.length), symbols, votes });
      createVoting(classifier)(2, 2 + text.length);

      const isAt = (part, start) => start >= 0 && text.startsWith(part, start);
      for (let at = 1; at < text.length; at++) {
        let sum = bias;
        for (const [gram, offset, value] of triples) if (isAt(gram, at + offset)) sum += value;
        for (const word of knownWords) {
          for (let start = at - word.length; start <= at; start++)
            if (isAt(word, start))
              sum += start === at ? atStart : start + word.length === at ? atEnd : inside;
        }
        expect(votes[2 + at]).toBe(sum);
      }
    }),
    { numRuns: 300 },
  );
});

describe.each(["cj", "burmese"])("a damaged %s payload", (script) => {
  const payload = payloadOf(script);
  const header = new Uint32Array(payload.buffer, payload.byteOffset, 1 + payload[0]);

  test("is refused if it is cut short", () => {
    for (const length of [0, 3, header.byteLength, payload.length >> 1, payload.length - 4])
      expect(() => decodeHybrid(payload.slice(0, length))).toThrow();
  });

  test("is refused, or segments to the end", () => {
    // Most bytes are weights, so the damage goes to the header, and to the start of each section.
    const starts = [0, 32];
    let offset = header.byteLength;
    for (const size of header.subarray(1)) {
      starts.push(offset);
      offset += (size + 3) & ~3;
    }
    const place = fc.tuple(fc.constantFrom(...starts), fc.oneof(fc.nat(24), fc.nat(4000)));
    const damage = fc.array(fc.tuple(place, fc.nat(255), fc.constantFrom(1, 4, 300)), {
      minLength: 1,
      maxLength: 3,
    });
    const run = createRun(64);
    let loaded = 0;
    fc.assert(
      fc.property(damage, fc.array(fc.nat(90), { minLength: 1, maxLength: 60 }), (changes, symbols) => {
        const bytes = payload.slice();
        for (const [[start, at], byte, count] of changes) bytes.fill(byte, start + at, start + at + count);
        let model;
        try {
          model = decodeHybrid(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(DataError);
          return;
        }
        loaded++;
        run.symbols.set(symbols);
        model.findBreaks(run, 0, symbols.length, false);
        expect(run.breaks.every((flag) => flag <= 1)).toBe(true);
      }),
      { numRuns: Number(process.env.SEGMENTRY_FUZZ_RUNS ?? 300) },
    );
    expect(loaded).toBeGreaterThan(0);
  });
});
