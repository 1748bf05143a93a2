import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { datagen } from "segmentry/datagen";
import { describe, expect, test } from "vitest";
import { openBlob, SAVED_FORMS, scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";
import { failureOf } from "../support/segmenters.js";
import { textOver } from "../support/text.js";
import { hyphenator, remarked } from "./support.js";

/** Compiles the first of `files` for `locale`. */
async function compile(locale, files, given = Object.keys(files).slice(0, 1)) {
  const path = scratchFolder(files);
  const hyphenations = { [locale]: given.map((name) => path(name)) };
  const { warnings } = await datagen({ out: path("out.blob"), markers: [], locales: locale, hyphenations });
  const segmenter = hyphenator(locale, { hyphenation: openBlob(path("out.blob")) });
  return { segmenter, warnings: warnings.map((warning) => warning.replace(`${path()}/`, "")) };
}

async function check(locale, files, expected, given) {
  const { segmenter, warnings } = await compile(locale, files, given);
  expect(remarked(segmenter, expected)).toBe(expected);
  return warnings;
}

/** Russian text in the encoding whose table has `letters` from `first` on. */
const encoded = (text, first, letters) =>
  Buffer.from(
    Array.from(text, (letter) => (letter < "\x80" ? letter.charCodeAt(0) : first + letters.indexOf(letter))),
  );
const ALPHABET = "абвгдежзийклмнопрстуфхцчшщъыьэюя";
const KOI8 = "юабцдефгхийклмнопярстужвьызшэщчъ";

const TEX = "% о1 is a comment\n\\patterns{ % so is this\n1ло 1ко\n1ва}\n\\hyphenation{ко-рова}\n";
const DIC = "%s\n% a comment\n1ло\n1ко\n1ва\n.ко9ро8ва.\n";
const RUSSIAN = "мо=ло=ко |Мо=ло=ко |ко=рова |го=ло=ва";

describe("each form gives the same breaks", () => {
  test.each([
    ["TeX", { "ru.tex": TEX }],
    ["TeX, gzipped", { "ru.tex.gz": gzipSync(TEX) }],
    ["TeX under another name", { "ruhyph.txt": TEX }],
    [
      "TeX with \\input",
      { "main.tex": "\\message{Russian}\\input ru \\endinput\n\\patterns{1о}", "ru.tex": TEX },
    ],
    [
      "TeX with carets and a comment in a word",
      { "ru.tex": TEX.replace("1ло", "1^^^^043b%\n  о").replace("1ко", "^^31ко") },
    ],
    ["lists", { "ru.pat.txt": "1ло\n1ко\n1ва\n", "ru.hyp.txt": "Ко-рова\n" }],
    ["UTF-8", { "ru.dic": DIC.replace("%s", "UTF-8") }],
    ["KOI8-R", { "ru.dic": encoded(DIC.replace("%s", "KOI8-R"), 0xc0, KOI8) }],
    ["ISO 8859-5", { "ru.dic": encoded(DIC.replace("%s", "ISO8859-5"), 0xd0, ALPHABET) }],
    ["Windows-1251", { "RU.DIC": encoded(DIC.replace("%s", "microsoft-cp1251"), 0xe0, ALPHABET) }],
    [
      "LibreOffice's, with what is left of TeX's groups",
      { "ru.dic": "UTF-8\n1ло\n}\n\\hyphenation{\nко-рова % го-лова\n}\n\\patterns{\n1ко\n1ва\n}\n" },
    ],
    [
      "digits in a row, of which LibreOffice takes the last",
      { "ru.dic": DIC.replace("%s", "UTF-8").replace("1ло", "21ло") },
    ],
  ])("%s", async (_, files) => expect(await check("ru", files, RUSSIAN)).toEqual([]));

  test.each(Object.entries(SAVED_FORMS))("saved as %s", async (_, save) => {
    await check("ru", { "ru.tex": save(TEX) }, RUSSIAN);
    await check("ru", { "ru.dic": save(DIC.replace("%s", "UTF-8")) }, RUSSIAN);
  });
});

test.each([
  [
    "ru.tex",
    `% hyphenmins:\n%     generation:\n%         left: 1\n%         right: 1\n%     typesetting:\n%         left: 3\n%         right: 4\n${TEX}`,
  ],
  ["ru.tex", `\\lefthyphenmin=3 \\righthyphenmin = 4 ${TEX}`],
  ["ru.dic", "UTF-8\nLEFTHYPHENMIN 3\nRIGHTHYPHENMIN 4\n1ло"],
])("the minima are read from %s", async (name, text) => {
  const { segmenter } = await compile("ru", { [name]: text });
  expect(segmenter.resolvedOptions().hyphenateLimitChars).toEqual([5, 3, 4]);
});

test("a line may have millions of characters", () =>
  check("ru", { "ru.tex": `${"x".repeat(1e7)} ${TEX.slice(TEX.indexOf("\\"))}` }, RUSSIAN));

test("Turkish has its own capitals", () =>
  check("tr", { "tr.pat.txt": "ı1l 1li i2l" }, "kırı=lma |KIRI=LMA |KİRİLMA |KI\u0307RI\u0307LMA"));

test("exceptions alone are added to the patterns that the locale has", async () => {
  const files = { "mine.hyp.txt": "univer-sità\nitaliano\n" };
  await check("it", files, "univer=sità |italiano |ita=lia=na");
  await check("it-CH", files, "univer=sità |italiano |ita=lia=na");
});

test("patterns replace the built-in ones, and several files add up", () =>
  check("it", { "a.pat.txt": "1li", "b.pat.txt": "1no" }, "ita=lia=no", ["a.pat.txt", "b.pat.txt"]));

describe("what cannot be honoured is reported with its line", () => {
  test("a replacement pattern, which then allows no break", async () => {
    const warnings = await check(
      "hu",
      { "hu.dic": "UTF-8\n1sz\n1ny\ns3sz/sz=sz,1,3\n" },
      "asszo=nyok |ka=szak",
    );
    expect(warnings).toEqual([expect.stringMatching(/^hu.dic:4: replacement patterns are not supported/)]);
  });

  test("NEXTLEVEL", async () => {
    const dic = "UTF-8\nCOMPOUNDLEFTHYPHENMIN 2\nNOHYPHEN -,'\nNOHYPHEN x\nab1\nNEXTLEVEL\n1de\n";
    expect(await check("sv", { "sv.dic": dic }, "abc=def")).toEqual([
      expect.stringMatching(/^sv.dic:2: COMPOUNDLEFTHYPHENMIN/),
      expect.stringMatching(/^sv.dic:4: NOHYPHEN/),
      expect.stringMatching(/^sv.dic:6: NEXTLEVEL .*1 are left out/),
    ]);
  });

  test("an encoding that the file is no longer in", async () => {
    const warnings = await check("ru", { "ru.dic": DIC.replace("%s", "KOI8-R") }, RUSSIAN);
    expect(warnings).toEqual(["ru.dic:1: it says KOI8-R, but is in UTF-8, and is read so"]);
  });

  test("patterns that no word can match, up to a number", async () => {
    const warnings = await check("sv", { "sv.pat.txt": `1de\na1𝒜\n${"a1?\n".repeat(30)}` }, "abc=def");
    expect(warnings).toHaveLength(21);
    expect(warnings[0]).toMatch(/^sv.pat.txt:2: .*U\+FFFF/);
    expect(warnings[1]).toBe('sv.pat.txt:3: "a1?" is left out: "?" is not a letter');
    expect(warnings[20]).toBe("sv.pat.txt:22: 11 more warnings start here");
  });
});

test.each([
  ["ru", { "a.tex": "\n\\patterns{1ло" }, 'a.tex:2: this \\patterns has no closing "}"'],
  ["ru", { "a.tex": "\\patterns 1ло" }, 'a.tex:1: \\patterns needs a "{"'],
  ["ru", { "a.tex": "\\patterns{\n\\vowel{1ло}}" }, "a.tex:2: \\vowel inside \\patterns needs TeX"],
  ["ru", { "a.tex": "\\patterns{\n\nл12о}" }, 'a.tex:3: the pattern "л12о" has two digits in a row'],
  ["ru", { "a.tex": "\\input b" }, 'a.tex:1: \\input names "b", which is not beside'],
  ["ru", { "a.tex": "\\input b", "b.tex": "\\input{a.tex}" }, 'b.tex:1: \\input of "a.tex" goes in a circle'],
  ["ru", { "a.tex": "% nothing" }, "a.tex: it has no patterns"],
  ["ru", { "a.tex": encoded(TEX, 0xc0, KOI8) }, "is not UTF-8"],
  ["ru", { "a.dic": "2\nкорова/A\nмолоко\n" }, "a.dic:1: this is a spelling dictionary"],
  ["ru", { "a.dic": "1ло\n" }, "a.dic:1: the first line must name a known encoding"],
  ["ru", { "a.dic": encoded("UTF-8\n\n1ло\n", 0xc0, KOI8) }, "a.dic:3: this is not UTF-8"],
  ["ru", { "a.dic": "UTF-8\nLEFTHYPHENMIN two\n" }, "a.dic:2: LEFTHYPHENMIN needs a number"],
  ["ru", { "a.txt": "1ло" }, "must end in .tex, .pat.txt, .hyp.txt or .dic"],
  ["ru", { "a.hyp.txt": "ко-рова" }, 'there are no patterns for "ru"'],
  ["sr-Latn", { "a.tex": TEX }, '"sr-Latn" is written in the script Latn'],
  ["und", { "a.tex": TEX }, "patterns need a language"],
])("%s from %j is refused", async (locale, files, message) => {
  const error = await failureOf(() => compile(locale, files));
  expect(error.name).toBe("DatagenError");
  expect(error.message).toContain(message);
});

test("any file compiles to data that loads, or is refused as the user's mistake", async () => {
  const pieces = [
    ...[
      "\\patterns{",
      "\\hyphenation{",
      "}",
      "{",
      "\\input ",
      "\\endinput",
      "\\lefthyphenmin",
      "\\",
      "^^",
      "^^e9",
      "%",
    ],
    ...[
      "NEXTLEVEL",
      "LEFTHYPHENMIN ",
      "/",
      "=",
      ",",
      "\n",
      "\n",
      " ",
      " ",
      "1",
      "2",
      "999",
      ".",
      "-",
      "'",
      "\r",
      "\0",
    ],
    ...["a", "b", "a1b", "1c", "É", "\u0301", "ﬁ", "İ", "ŉ", "ำ", "𝒜", "я"],
  ];
  const forms = [
    ["a.tex", "\\patterns{1b} \\patterns{", "}"],
    ["a.tex", "\\patterns{1b} \\hyphenation{", "}"],
    ["a.dic", "UTF-8\n1b\n", ""],
    ["a.pat.txt", "1b ", ""],
  ];
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...forms), textOver(pieces, 8), async ([name, start, end], text) => {
      const { segmenter, error } = await compile("sv", { [name]: start + text + end }).catch((error) => ({
        error,
      }));
      outcomes.add(error?.name ?? segmenter.split("abcabé\u0301ﬁ").join(""));
      expect(["DatagenError", "abcabé\u0301ﬁ"], error?.stack).toEqual(expect.arrayContaining([...outcomes]));
    }),
    { numRuns: 30 * Number(process.env.SEGMENTRY_FUZZ ?? 1) },
  );
  expect(outcomes.size).toBe(2);
});

test("the command line compiles a file that a config names, and wraps with it", () => {
  const config = {
    out: "ru.blob",
    markers: "SegmenterLineV1",
    locales: "ru",
    hyphenations: { ru: "ru.tex" },
  };
  const path = scratchFolder({ "ru.tex": TEX, "config.json": JSON.stringify(config) });
  expect(segmentry(["datagen", "--config", path("config.json")]).status).toBe(0);
  const flags = ["--width", "6", "--locale", "ru", "--hyphens", "auto", "--data", path("ru.blob")];
  expect(segmentry(["wrap", ...flags], { input: "молоко голова\n" }).stdout).toBe("молоко\nголова\n");
  expect(segmentry(["wrap", ...flags], { input: "да молоко\n" }).stdout).toBe("да мо-\nлоко\n");
});

test("an exception among patterns is reported", async () => {
  expect(await check("ru", { "ru.pat.txt": "1ло\n8-8\nмол-око\n" }, "мо=локо")).toEqual([
    'ru.pat.txt:3: "мол-око" is left out: it is an exception, which belongs in a .hyp.txt file',
  ]);
});
