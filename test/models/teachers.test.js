// The parts of the built-in models' recipes that need none of Debian's packages.
import { afterEach, expect, test, vi } from "vitest";
import { shreddedNouns } from "../../tools/train/burmese-labels.ts";
import { recoverPairs } from "../../tools/train/teachers/hashed-pairs.ts";
import { dropParticles, respell } from "../../tools/train/teachers/japanese-kana.ts";
import { COMMON_NOUN, repair } from "../../tools/train/teachers/japanese-repairs.ts";
import { readJavaArrays } from "../../tools/train/teachers/java-arrays.ts";
import { analyse } from "../../tools/train/teachers/unidic.ts";
import { detachNameHeads } from "../../tools/train/thai-labels.ts";

afterEach(() => vi.unstubAllEnvs());

test("a missing MeCab is reported with what to install", () => {
  vi.stubEnv("PATH", "");
  expect(() => analyse(["猫"])).toThrow("apt-get install mecab unidic-mecab");
});

test("serialized Java arrays are read, with their classes named once", () => {
  const shortClass = "72 0002 5b53 ef832e06e55db0fa 02 0000 78 70";
  const stream = `aced0005 75 ${shortClass} 00000002 0007 ffff 70 75 71 007e0000 00000001 0100`;
  expect(readJavaArrays(Buffer.from(stream.replaceAll(" ", ""), "hex"))).toEqual([[7, -1], null, [256]]);
});

test("pairs of words are recovered from their hashes", () => {
  const fnv = (text) =>
    [...Buffer.from(text, "utf16le")].reduce(
      (hash, byte) => ((hash ^ BigInt(byte)) * 1099511628211n) % 2n ** 64n,
      14695981039346656037n,
    );
  const counts = new Map([
    [fnv("我们@的"), 9],
    [fnv("的@图书馆"), 4],
  ]);
  const pairs = recoverPairs(counts, new Map(["我们", "的", "图书馆"].map((word) => [word, 100])));
  expect([...pairs].map(([word, followers]) => [word, ...followers])).toEqual([
    ["我们", ["的", 9]],
    ["的", ["图书馆", 4]],
    ["图书馆"],
  ]);
});

test.each([
  ["グリ|ム|ヴァル|ド|が", "グリムヴァルド|が"],
  ["ケ|フィラ|センター", "ケフィラ|センター"],
  ["バス|センター", "バス|センター"],
  ["スマート|フォン|センター", "スマートフォン|センター"],
])("the analysis %s is labelled %s", (analysis, expected) => {
  const tokens = analysis.split("|").map((text) => ({ text, tag: COMMON_NOUN }));
  const repaired = repair(tokens, (word) => ["バス", "センター"].includes(word));
  expect(repaired.map(({ text }) => text).join("|")).toBe(expected);
});

test("Japanese is respelt in hiragana, and loses the particles after its nouns", () => {
  const tokens = [
    { text: "今日", tag: COMMON_NOUN, reading: "キョウ" },
    { text: "は", tag: "助詞", reading: "ハ" },
    { text: "パン", tag: COMMON_NOUN, reading: "パン" },
    { text: "を", tag: "助詞", reading: "ヲ" },
    { text: "買う", tag: "動詞", reading: "カウ" },
    { text: "が", tag: "助詞", reading: "ガ" },
  ];
  expect(respell(dropParticles(tokens), 1, () => 0)).toEqual(["きょう", "パン", "かう", "が"]);
});

test("a Thai name is cut from the noun before it, but a compound is not", () => {
  const line = "จังหวัดขอนแก่น|นางสาวสมศรี|นางฟ้า|นายกสมาคม|วัดดี";
  expect(detachNameHeads(line, new Map([["นางฟ้า", 1]]))).toBe("จังหวัด|ขอนแก่น|นางสาว|สมศรี|นางฟ้า|นายกสมาคม|วัดดี");
});

test("a Burmese noun is told from a negated verb by what follows it", () => {
  const lines = ["မ|နက်|က| |မ|ဟုတ်|ဘူး", "မ|နက်| |အထိ|မ|ဟုတ်|ပါ"];
  expect(shreddedNouns(lines, new Set(["မနက်", "မဟုတ်"]))).toEqual(new Set(["မနက်"]));
});
