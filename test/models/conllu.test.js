import { DatagenError } from "@segmentry/datagen/error";
import { isConllu, readConllu } from "@segmentry/datagen/train/conllu";
import fc from "fast-check";
import { expect, test } from "vitest";
import { textOver } from "../support/text.js";

const NO_SPACE = "SpaceAfter=No";
const row = (id, form, misc = "_") => [id, form, ..."_______", misc].join("\t");
const textsOf = (rows) => readConllu(rows, "in.conllu").map(({ text }) => text);

test("a blank row ends a sentence, and each has the line of its first word", () => {
  const rows = ["# one", row(1, "แมว"), row(2, "กิน"), "", "# two", row(1, "ปลา"), ""];
  expect(readConllu(rows, "in.conllu")).toEqual([
    { text: "แมว|กิน|", line: 2 },
    { text: "ปลา|", line: 6 },
  ]);
});

test.each([
  [
    "SpaceAfter=No on a multiword token",
    [row("1-2", "แมวกิน", NO_SPACE), row(1, "แมว"), row(2, "กิน"), row(3, "ปลา")],
    ["แมว|กิน|ปลา| |"],
  ],
  [
    "a space after a multiword token, whatever its words say",
    [row("1-2", "แมวกิน"), row(1, "แมว"), row(2, "กิน", NO_SPACE), row(3, "ปลา", NO_SPACE)],
    ["แมว|กิน| |ปลา|"],
  ],
  [
    "a multiword token that its words do not spell",
    [row(1, "食べ"), row("2-3", "ちゃう"), row(2, "て"), row(3, "しまう"), row(4, "よ")],
    ["食べ|ちゃう|よ|"],
  ],
  [
    "empty nodes at the start, inside a token and at the end",
    [row(0.1, "ฉัน"), row("1-2", "กินปลา"), row(1, "กิน"), row(1.1, "ไป"), row(2, "ปลา"), row("2.10", "มา")],
    ["กิน|ปลา|"],
  ],
  [
    "SpaceAfter=No among other attributes, and not inside one",
    [row(1, "แมว", `Gloss=cat|${NO_SPACE}|X=1`), row(2, "กิน", `Correct${NO_SPACE}`), row(3, "ปลา", NO_SPACE)],
    ["แมว|กิน| |ปลา|"],
  ],
  ["SpaceAfter=No in a comment alone", [`# no ${NO_SPACE}`, row(1, "แมว"), row(2, "กิน")], ["แมว|กิน|"]],
  ["a form with a space or a bar", [row(1, "ต่าง ๆ"), row(2, "ก|ข"), row(3, "#")], ["ต่าง| |ๆ|ก| |ข|#|"]],
  [
    "sentences with no blank row between them",
    [row(1, "แมว"), row(1, "กิน"), row(2, "ปลา"), row("1-2", "ไปมา"), row(1, "ไป"), row(2, "มา")],
    ["แมว|", "กิน|ปลา|", "ไป|มา|"],
  ],
  ["an excerpt that starts inside a sentence", [row(7, "กิน"), row(8, "ปลา")], ["กิน|ปลา|"]],
  [
    "the columns of CoNLL-U Plus",
    ["# global.columns = FORM ID MISC", `แมว\t1\t${NO_SPACE}`, "กิน\t2\t_"],
    ["แมว|กิน| |"],
  ],
])("reads %s", (_, rows, texts) => {
  expect(isConllu(rows)).toBe(true);
  expect(textsOf(rows)).toEqual(texts);
});

test.each([
  [[row(1, "แมว").replaceAll("\t", "  ")], /:1: expected a word of CoNLL-U.*tabs/],
  [[row("1-2", "ก"), row(1, "ก"), row("2-3", "ข")], /:3: the multiword token 2-3 overlaps/],
  [["# global.columns = ID LEMMA", "1\tแมว"], /:1: global.columns must name ID and FORM/],
])("refuses %j", (rows, message) => {
  expect(isConllu(rows)).toBe(true);
  expect(() => textsOf(rows)).toThrow(message);
});

test("text that starts with a number is not taken for CoNLL-U", () => {
  expect(isConllu(["1 月 に 東京 で 会議 が 3 回 ある"])).toBe(false);
});

const numRuns = Number(process.env.SEGMENTRY_FUZZ_RUNS ?? 150);

test("any sentence gives back its text", () => {
  const token = fc.record({
    words: fc.array(fc.constantFrom("แมว", "กิน", "_", "#", "1"), { minLength: 1, maxLength: 3 }),
    misc: fc.constantFrom("_", NO_SPACE),
    followsEmptyNode: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(token), (some) => {
      const tokens = [...some, { words: ["ปลา"], misc: NO_SPACE }];
      let id = 0;
      const rows = tokens.flatMap(({ words, misc, followsEmptyNode }) => [
        ...(followsEmptyNode ? [row(`${id}.1`, "ไป")] : []),
        ...(words.length > 1 ? [row(`${id + 1}-${id + words.length}`, words.join(""), misc)] : []),
        ...words.map((word) => row(++id, word, words.length > 1 ? "_" : misc)),
      ]);
      const pieces = tokens.flatMap(({ words, misc }) => (misc === NO_SPACE ? words : [...words, " "]));
      expect(isConllu(rows)).toBe(true);
      expect(textsOf(rows)).toEqual([`${pieces.join("|")}|`]);
    }),
    { numRuns },
  );
});

test("rows in any order are read, or refused with their line", () => {
  const rows = [0, 0.1, 1, 2, "1-2", "2-1", "2-9", "1-", ""].map((id) => `${row(id, "ก")}\n`);
  fc.assert(
    fc.property(textOver([...rows, "\n", "\t", "#", "# global.columns = ID FORM\n"], 10), (text) => {
      let texts;
      try {
        texts = textsOf(text.split("\n"));
      } catch (error) {
        expect(error).toBeInstanceOf(DatagenError);
        expect(error.message).toMatch(/^in\.conllu:\d+: /);
        return;
      }
      for (const sentence of texts) expect(sentence).toMatch(/^(ก\|)+$/);
    }),
    { numRuns },
  );
});
