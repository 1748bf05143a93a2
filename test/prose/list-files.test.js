// The files of data/prose, and those that a user gives to datagen.
import { execFileSync } from "node:child_process";
import { prosePayloads } from "@segmentry/datagen/sources/prose";
import { readProseFile } from "@segmentry/datagen/sources/prose-file";
import { decodeLexicon } from "@segmentry/segmenter/prose/lexicon";
import fc from "fast-check";
import { SentenceSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { inRepository, openBlob, SAVED_FORMS, scratchFolder } from "../support/files.js";
import { textOver } from "../support/text.js";

const fileOf = (text) => scratchFolder({ "xx.txt": text })("xx.txt");

test("--prose adds to our lists, overrules them, and gives lists to a new language", () => {
  const out = scratchFolder()("prose.blob");
  const files = {
    en: "[leading]\nZorb.\n[ordinary]\nDet. Sgt.\n[speech tags]\nchirp-",
    "en-AU": "[leading]\nQuux.",
    haw: "[leading]\nKauka.",
    und: "[leading]\nBlah.",
  };
  const flags = Object.entries(files).flatMap(([locale, text]) => ["--prose", `${locale}=${fileOf(text)}`]);
  const command = ["datagen", "--markers", "SegmenterProseV1", ...flags, "--out", out];
  execFileSync(process.execPath, [inRepository("dist", "cli.js"), ...command], { stdio: "pipe" });
  const provider = openBlob(out);
  for (const [locale, marked] of [
    ["en", 'Ask Zorb. Ames, Mr. Roy or Quux. ¦Ask the Det. ¦Ask the Sgt. ¦Lee came. ¦"Hi!" Ann chirped.'],
    ["en-AU", "Ask Zorb. Ames, Capt. Roy or Quux. Lee."],
    ["haw", "Aia ʻo Kauka. Lani me Prof. Kai me Blah. Noa."],
    ["de", "Frag Blah. Meier oder Zorb. ¦Meier kommt."],
  ]) {
    const segmenter = new SentenceSegmenter({ provider, locale, style: "prose" });
    expect(segmenter.split(marked.replaceAll("¦", "")).join("¦")).toBe(marked);
  }
});

test("a file without entries gets a warning", () => {
  const [file, warnings] = [fileOf("# To do.\n[leading]\n"), []];
  prosePayloads([{ locale: "en", file }], (...warning) => warnings.push(warning));
  expect(warnings).toEqual([[file, "there is no entry in it"]]);
});

test("a list may have any number of different characters", () => {
  const words = Array.from({ length: 1000 }, (_, index) =>
    String.fromCodePoint(0x4e00 + index, 0x20000 + index),
  );
  const payloads = prosePayloads([{ locale: "zh", file: fileOf(`[starters]\n${words.join(" ")}`) }]);
  const { starters } = decodeLexicon(payloads.get("zh"));
  expect(words.map((word) => starters.find({ lowercase: word }))).toEqual(words);
});

test.each(Object.entries(SAVED_FORMS))("a file may be saved as %s", (_, save) => {
  const lists = readProseFile(
    fileOf(save("# Ours.\n[ Leading ]\n\tMr.  Șt. # Titles.\n\n[speech tags]\nask- -ly")),
  );
  expect(lists).toMatchObject({ leading: ["Mr.", "Șt."], "speech tags": ["ask-", "-ly"], closing: [] });
});

test.each([
  ["Mr.", '1: "Mr." comes before any heading'],
  ["[leeding]", '1: unknown section "leeding"'],
  ["[settings]\nordinals", '2: unknown setting "ordinals"'],
  ["[leading]\nMr", '2: "Mr" must end with its full stop'],
  ["[leading]\nMr.\n[closing]\nMr.", '4: "Mr." is listed twice'],
  ["[starters]\n2nd", '2: "2nd" has a digit'],
  ["[leading]\nMr., Mrs.", '2: "Mr.," has a comma'],
  ["[leading]\nMr.\n[closing] etc.", '3: "[closing]" looks like a heading'],
  ["[leading]\nc/o.", '2: "c/o." may have only letters'],
  ["[speech tags]\n-ask-", '2: "-ask-" is no word, stem'],
])("a file with %j is refused", (text, message) => {
  expect(() => readProseFile(fileOf(text))).toThrow(`xx.txt:${message}`);
});

test("any file is read, or refused with its line", () => {
  const pieces = [
    "[leading]\n",
    "[starters]\n",
    "[",
    "]",
    "\n",
    " ",
    "#",
    "a",
    "B",
    "é",
    ".",
    "-",
    "1",
    "😀",
  ];
  const property = fc.property(textOver(pieces, 10), (text) => {
    const file = fileOf(text);
    let lists;
    try {
      lists = readProseFile(file);
    } catch (error) {
      expect(error).toMatchObject({ name: "DatagenError", message: expect.stringMatching(/xx\.txt:\d+: /) });
      return;
    }
    for (const entry of Object.values(lists).flat()) expect(text).toContain(entry);
  });
  fc.assert(property, { numRuns: 100 });
});
