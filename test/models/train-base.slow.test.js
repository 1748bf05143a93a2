import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { segmenterOf, THAI, trainOn } from "./training.js";

// Release 0.2 trained these from nothing, on two lines each.
const baseOf = (script) => inRepository("test/fixtures/base-0.2", `${script}.model`);

test.each([
  ["thai", "หมา|วิ่ง|เร็ว", "หมา|เห็น|แมวกิน"],
  ["cj", "駅|へ|行く", "今日|は|東京都庁|へ|行く"],
])("goes on from a %s model of release 0.2", async (script, text, marked) => {
  const { out } = await trainOn(text, { script, base: baseOf(script) });
  expect((await segmenterOf(script, out))(marked)).toBe(marked);
});

test.each([
  ["thai", THAI, "ภูเก็ต", 32],
  ["cj", "東京都庁|へ|行く", "京都", 20],
])("a %s model has a limit on unknown words, whatever it starts from", async (script, text, word, limit) => {
  const longestIn = async (file) => {
    const words = (await segmenterOf(script, file))(word.repeat(30)).split("|");
    return Math.max(...words.map(({ length }) => length));
  };
  expect(await longestIn(baseOf(script))).toBeGreaterThan(limit);
  for (const base of ["none", baseOf(script)])
    expect(await longestIn((await trainOn(text, { script, base })).out)).toBeLessThanOrEqual(limit);
});
