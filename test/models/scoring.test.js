import { builtInModelFile, readHybridModel } from "@segmentry/datagen/models/hybrid";
import { wordF1 } from "@segmentry/datagen/train/evaluate";
import { expect, test } from "vitest";
import { scoreWords } from "../../bench/gold.ts";

const thai = readHybridModel(builtInModelFile("thai"), "thai");

// The model finds the three words of the first row.
test.each([
  ["ทุก|สอง|สัปดาห์", 100],
  ["ทุกสอง|สัปดาห์", 40],
  ["ทุก|สองสัปดาห์", 40],
  ["ทุกสองสัปดาห์", 0],
])("a word is right only if both of its ends are: the F1 on %s is %i", (labelled, score) => {
  expect(wordF1(thai, "thai", [labelled])).toBe(score);
});

test.each([
  ["我|搭|捷運|去", "我|搭|捷運|去", 100, []],
  ["我|搭|捷運|去", "我|搭捷運|去", 400 / 7, []],
  ["我|搭|捷運|去", "我搭捷運|去", 200 / 6, ["我搭捷運"]],
  ["我|搭|捷運|去", "我搭捷|運去", 0, []],
  ["T|恤|打|折| |了", "T恤打折| |了", 200 / 7, []],
])("against %s, the benchmark scores %s", (labelled, found, f1, fused) => {
  expect(scoreWords([labelled], () => found.split("|"))).toEqual({ f1, fused });
});
