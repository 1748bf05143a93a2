import { existsSync, readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGold, scoreWords } from "../../bench/gold.ts";
import { openBlob, scratchFolder } from "../support/files.js";
import { OUTSIDE, outsideTest, readOutside } from "../support/outside.js";
import { segmentry } from "../support/processes.js";
import { create } from "../support/segmenters.js";
import { segmenterOf, sentences, THAI, trainOn } from "./training.js";

test.each([
  ["thai", THAI, "ฉัน|เห็น|แมวกิน|ทุก|วัน", "เรา|ไป|โรง|เรียน"],
  ["cj", "東京都庁|へ|行く\n今日|は|東京都庁|で|働く", "明日|も|東京都庁|に|いる", "寿司|を|食べ|まし|た"],
  ["khmer", "ខ្ញុំ|ចូលចិត្ត|ការ|អាន\nការ|រៀន|ល្អ", "គាត់|ចូលចិត្ត|ការ|សរសេរ", "ខ្ញុំ|ទៅ|ផ្សារ"],
])(
  "learns a correction for %s, and keeps what the built-in model knows",
  async (script, text, learnt, other) => {
    const builtIn = (marked) => create("word").split(marked.replaceAll("|", "")).join("|");
    const split = await segmenterOf(script, (await trainOn(text, { script })).out);
    expect(builtIn(learnt)).not.toBe(learnt);
    expect(split(learnt)).toBe(learnt);
    expect(split(other)).toBe(builtIn(other));
  },
);

test("learns characters that the built-in model has never seen", async () => {
  const { out } = await trainOn("私|は|㐂㐃|を|見|た\n㐂㐃|が|ある\n㐄|㐅|が|ある", { script: "cj" });
  const split = await segmenterOf("cj", out);
  expect([split("㐂㐃がある"), split("㐄㐅がある")]).toEqual(["㐂㐃|が|ある", "㐄|㐅|が|ある"]);
});

test("is repeatable, shows progress, and scores held-out lines", async () => {
  const stages = new Set();
  const first = await trainOn(sentences(200), { onProgress: ({ stage }) => stages.add(stage) });
  const second = await trainOn(sentences(200));
  expect(readFileSync(second.out).equals(readFileSync(first.out))).toBe(true);
  expect([...stages]).toEqual(["reading", "trial", "final"]);
  expect(first).toMatchObject({ lines: 200, size: statSync(first.out).size });
  expect(first.heldOut.lines).toBeGreaterThan(5);
  expect(first.heldOut.f1).toBeGreaterThan(first.heldOut.builtInF1);
});

test.each([
  ["thai", THAI, 30_000, "ฉัน|เห็น|แมวกิน|ทุก|วัน"],
  ["cj", "東京都庁|へ|行く", 120_000, "寿司|を|食べ|まし|た"],
])("keeps a %s model within its size limit", async (script, text, maxSize, marked) => {
  const { size, out } = await trainOn(text, { script, maxSize });
  expect(size).toBeLessThanOrEqual(maxSize);
  expect(size).toBeGreaterThan(0.8 * maxSize);
  expect((await segmenterOf(script, out))(marked)).toBe(marked);
});

outsideTest("scores 93 on one half of the Khmer labelled set, from the other", async () => {
  const text = readOutside("gold/km.txt");
  const { heldOut } = await trainOn(text, { script: "khmer", holdOut: 0.5 });
  expect(heldOut.f1).toBeGreaterThan(93);
});

outsideTest("segmentry train learns Khmer from half of the labelled set", () => {
  const lines = readGold(OUTSIDE, "km");
  const [seen, unseen] = [0, 1].map((half) => lines.filter((_, index) => index % 2 === half));
  const at = scratchFolder({ "labelled.txt": seen.join("\n") });
  const commands = [
    ["train", "--script", "khmer", "--out", at("my.model"), at("labelled.txt")],
    ["datagen", "--hybrid", `khmer=${at("my.model")}`, "--locales", "km", "--out", at("my.blob")],
  ];
  for (const command of commands) expect(segmentry(command)).toMatchObject({ status: 0 });
  const segmenter = create("word", { provider: openBlob(at("my.blob")) });
  expect(scoreWords(unseen, (text) => segmenter.split(text)).f1).toBeGreaterThanOrEqual(90);
});

describe("segmentry train", () => {
  test("reports its progress, and the scores", () => {
    const path = scratchFolder({ "in.txt": sentences(100) });
    const flags = ["--script", "thai", "--max-size", "40KB", "--hold-out", "20%", "--out", path("my.model")];
    const { status, stdout, stderr } = segmentry(["train", ...flags, path("in.txt")]);
    expect(status).toBe(0);
    expect(stderr).toContain("Training the final model: pass 1 of");
    expect(stdout).toMatch(
      /from 100 lines\nWord F1 on \d+ held-out lines: [\d.]+ \(built-in model: [\d.]+\)\n$/,
    );
    expect(statSync(path("my.model")).size).toBeLessThanOrEqual(40_000);
  });

  test.each([
    [[], 1, /^segmentry: .*in\.txt:1: this text is not labelled/],
    [["--max-size", "big"], 2, /Expected a size such as 80KB/],
    [["--hold-out", "0.9"], 2, /Expected a share/],
  ])("writes nothing if it fails, with %j", (flags, code, message) => {
    const path = scratchFolder({ "in.txt": "แมวกินปลา" });
    const { status, stderr } = segmentry([
      "train",
      "--quiet",
      "--script",
      "thai",
      "--out",
      path("my.model"),
      ...flags,
      path("in.txt"),
    ]);
    expect([status, existsSync(path("my.model"))]).toEqual([code, false]);
    expect(stderr).toMatch(message);
  });
});
