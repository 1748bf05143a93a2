import { writeFileSync } from "node:fs";
import { DatagenError } from "@segmentry/datagen/error";
import { readLabelledText } from "@segmentry/datagen/train/labelled-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SAVED_FORMS, scratchFolder } from "../support/files.js";
import { textOver } from "../support/text.js";
import { THAI } from "./training.js";

describe("labelled text", () => {
  const read = (contents, script = "thai", warn = () => {}) =>
    readLabelledText(scratchFolder({ "in.txt": contents })("in.txt"), script, warn);
  const wordsOf = (lines) => lines.map((line) => line.split("|").filter(Boolean));
  const row = (id, form, misc = "_") => [id, form, ..."_______", misc].join("\t");

  test.each(Object.entries(SAVED_FORMS))("may be saved as %s", (_, save) => {
    expect(read(save(THAI))).toEqual(read(THAI));
  });

  test.each([
    ["bars", "แมว|กิน|ปลา"],
    ["spaces", " แมว กิน  ปลา "],
    ["spaced bars", "แมว | กิน | ปลา"],
    ["tabs and ideographic spaces", "แมว\tกิน\u3000ปลา"],
    ["full-width bars and zero-width spaces", "แมว｜กิน\u200bปลา"],
    ["the bars of segmentry split", "|แมว|กิน|ปลา|\n|\n|English| |only|\n"],
    [
      "CoNLL-U",
      `# text = x\n${[row("1-2", "แมวกิน"), row(1, "แมว"), row(2, "กิน"), row(2.1, "ไป"), row(3, "ปลา")].join("\n")}\n\n`,
    ],
  ])("may have %s", (_, text) => {
    expect(wordsOf(read(text))).toEqual([["แมว", "กิน", "ปลา"]]);
  });

  test("keeps the text's own spaces", () => {
    const conllu = [row(1, "แมว", "SpaceAfter=No"), row(2, "กิน"), row(3, "ปลา", "SpaceAfter=No")].join("\n");
    for (const text of [conllu, "แมว|กิน| |ปลา"])
      expect(wordsOf(read(text))).toEqual([["แมว", "กิน", " ", "ปลา"]]);
  });

  const RAW = "วันนี้อากาศดีมากฉันจึงออกไปเดินเล่นที่สวนสาธารณะ";
  test.each([
    ["", "thai", /in\.txt has no text/],
    ["\nแมวกินปลา", "thai", /in\.txt:2: this text is not labelled/],
    [`${RAW} ${RAW}`, "thai", /in\.txt:1: this text is not labelled/],
    [`${THAI}${RAW}\n`, "thai", /in\.txt:3: this text is not labelled/],
    [
      "今日は天気がいいので、 公園を散歩しました 明日も行きます",
      "cj",
      /in\.txt:1: this text is not labelled/,
    ],
    [THAI, "khmer", /in\.txt:1: this is text for the thai model, not for khmer/],
    [`${THAI}ຂ້ອຍ|ກິນ|ເຂົ້າ`, "thai", /in\.txt:3: this is text for the lao model/],
    ["\nthe|cat", "thai", /in\.txt:2: this text is not in the script of the thai model/],
    [`${row(1, "แมว")}\n2\tกิน`, "thai", /in\.txt:2: expected a word of CoNLL-U/],
    [Buffer.from([0xe1, 0xc1, 0xc7]), "thai", /not UTF-8/],
  ])("is refused if it is %j, for %s", (text, script, message) => {
    expect(() => read(text, script)).toThrow(message);
  });

  test("may have a few odd lines among many, which are left out with a warning", () => {
    const warnings = [];
    expect(read(`${THAI.repeat(200)}${RAW}`, "thai", (warning) => warnings.push(warning))).toHaveLength(400);
    expect(warnings).toEqual([expect.stringMatching(/in\.txt:401: .*not labelled.*1 such line is left out/)]);
  });

  test("of any kind is read with its letters, or refused with its place", () => {
    const file = scratchFolder()("in.txt");
    const pieces = [
      ..."|| \t\n\r#_1\u200b\ufeff｜ๆ่เa山𠮷",
      "แมว",
      "กิน|ปลา",
      `${row(1, "แมว")}\n`,
      "SpaceAfter=No",
    ];
    fc.assert(
      fc.property(textOver(pieces, 16), (text) => {
        writeFileSync(file, text);
        let lines;
        try {
          lines = readLabelledText(file, "thai", () => {});
        } catch (error) {
          expect(error).toBeInstanceOf(DatagenError);
          expect(error.message).toMatch(/in\.txt(:\d+: | has no text)/);
          return;
        }
        const thai = (some) => some.replace(/\P{sc=Thai}/gu, "");
        if (!/^1\t/m.test(text.replace("\ufeff", ""))) expect(thai(lines.join(""))).toBe(thai(text));
      }),
      { numRuns: Number(process.env.SEGMENTRY_FUZZ_RUNS ?? 150) },
    );
  });
});
