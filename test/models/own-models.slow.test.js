import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { generate, inRepository, SAVED_FORMS, scratchFolder } from "../support/files.js";
import { create } from "../support/segmenters.js";

async function withModel(option, script, contents) {
  const file = scratchFolder({ "model.txt": contents })("model.txt");
  const provider = await generate({
    markers: "SegmenterWordV1",
    models: script,
    [option]: { [script]: file },
  });
  return create("word", { provider });
}

test.each(Object.entries({ plain: (text) => text, ...SAVED_FORMS }))(
  "reads a word list saved as %s",
  async (_, save) => {
    const segmenter = await withModel("dictionaries", "thai", save("# Two words\nแมวกิน\n\nปลา\n"));
    expect(segmenter.split("แมวกินปลา")).toEqual(["แมวกิน", "ปลา"]);
  },
);

test.each([
  ["研究\t10\n生命\t10\n研究生\t90\n命\t90", ["研究", "生命"]],
  ["研究\t90\n生命\t90\n研究生\t10\n命\t10", ["研究生", "命"]],
])("the costs of a word list choose the path", async (list, words) => {
  expect((await withModel("dictionaries", "cj", list)).split("研究生命")).toEqual(words);
});

test.each([
  ["ปลา\nแมว\t999", /model\.txt:2: .*cost from 0 to 255/],
  ["ปลา,12", /model\.txt:1: a tab separates/],
  ["", /has no words/],
  ["fish", /no words in the script of the "thai" model/],
])("names the fault in the word list %j", async (list, message) => {
  await expect(withModel("dictionaries", "thai", list)).rejects.toThrow(message);
});

const thaiWeights = () =>
  JSON.parse(gunzipSync(readFileSync(inRepository("data/sources/lstm/thai.json.gz"))));

test("takes the user's LSTM weights", async () => {
  const weights = thaiWeights();
  // Every character ends a word.
  weights.mat9.data[2] = 1000;
  expect((await withModel("lstms", "thai", JSON.stringify(weights))).split("แมว")).toEqual(["แ", "ม", "ว"]);
});

test("names a matrix of the wrong size", async () => {
  const weights = thaiWeights();
  weights.mat4.data.pop();
  await expect(withModel("lstms", "thai", JSON.stringify(weights))).rejects.toThrow(/mat4 must be 108/);
});
