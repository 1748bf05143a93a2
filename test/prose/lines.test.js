import { ruleSetsOf } from "@segmentry/datagen/sources/rules";
import { lineSlot, proseOverlaySlots } from "@segmentry/segmenter/rules/slots";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inRepository, openBlob, tailor } from "../support/files.js";
import { oracleBreakpoints } from "../support/oracle.js";
import { expectAllRoutesAgree } from "../support/routes.js";
import { CSS_OPTIONS, create, failureOf } from "../support/segmenters.js";
import { textOver, trickyText } from "../support/text.js";

const prose = (options) => create("line", { style: "prose", ...options });
const marked = (segmenter, text) => segmenter.split(text.replaceAll("|", "")).join("|");

// Each text has "|" at its boundaries.
test.each([
  ["en", "Gusts |reached |90 |km/h |along |the |coast."],
  ["en", "5 |mg/kg/day, |9.8m/s², |3 €/kg |(mmol/L) |7 |l/100 |км/ч |km/h"],
  ["en", "input/|output |https://|a.io/|en/|doc/|a"],
  ["en", "Add |--force |to |replace |a |well-|known |file."],
  ["en", "--dry-run |(--no-x11-gui) |`--all` |-v |so--|then"],
  ["en", "She |teaches |C++ |and |reads |.txt |files."],
  ["en", "C/C++, |g++ |Notepad++ |.NET |( .a) |wait . . . |end ."],
  ["hi", "वह |घर |गया । |फिर |सो |गया ॥"],
  ["bn", "সে |গেল ।\n|। |আ \u200b|।"],
  ["th", "เด็ก ๆ |เล่น"],
  ["lo", "ເດັກ ໆ |ດີ"],
  ["km", "ត្រី ។ល។ |ត្រី ។ |ត្រី ៗ"],
  ["th", "ส่ง|ไฟล์|PDF|ให้|ลูกค้า"],
  ["lo", "ສົ່ງ|MP3|ໃຫ້"],
  ["th", "OKๆ |5บาท"],
  ["es", "—Ya |voy |—dijo |ella—. |Espera."],
  ["es-MX", "—¿Qué? |—gritó—, |y\n|―¡No! |a |— |b"],
  ["en", "—|Ya |voy |—|dijo |ella|—."],
  ["zh", "请|点|击|“OK”|按|钮|继|续"],
  ["und", "说：|“Go!”|和|‘5%’|（好）"],
  ["ko", "“OK”를"],
  ["cs", "Bydlí |v Praze |s rodinou."],
  ["cs-CZ", "A v  lese |(u řeky) |lev |a\n|pes"],
  ["sk", "Išiel |k domu |o piatej"],
  ["pl", "W domu |i w pracy, |5 |s |temu"],
  ["en", "I |saw |a |cat"],
])("%s: %s", (locale, text) => {
  expect(marked(prose({ locale }), text)).toBe(text);
});

test.each([
  [{ wordBreak: "break-all" }, "k|m/|h |C|++"],
  [{ wordBreak: "break-all", locale: "cs" }, "v l|e|s|e"],
  [{ wordBreak: "keep-all" }, "km/h |ไฟล์PDF |바다"],
  [{ lineBreak: "loose", locale: "ja" }, "あ|っ|〜|“OK”|と|km/h"],
  [{ lineBreak: "anywhere" }, "C|+|+"],
  [{ model: "none" }, "ส่งไฟล์|PDF|ให้ลูกค้า"],
  [{ words: ["New York"] }, "New York |km/h"],
])("combines with %o", (options, text) => {
  expect(marked(prose(options), text)).toBe(text);
});

test("the default is the plain rules", () => {
  expect(create("line", { locale: "en" }).split("80 km/h --all")).toEqual(["80 ", "km/", "h ", "--", "all"]);
  expect(create("line", { locale: "cs" }).split("v lese")).toEqual(["v ", "lese"]);
  expect([create("line"), prose()].map((each) => each.resolvedOptions().style)).toEqual([
    "standard",
    "prose",
  ]);
});

test("a user's rules apply too, and win; their sets reach the rules of prose", async () => {
  const provider = await tailor(
    "line:sl",
    "17.5) [_ /] ÷\n17.6) $SP × \\.\n$ProseOneLetterWord = [$ProseOneLetterWord v]",
  );
  const text = "a_|b |km/|h |C++ .txt |v gozdu";
  expect(marked(prose({ provider, locale: "sl" }), text)).toBe(text);
});

test.each(["word", "line"])("an export of version 0.1 says that it lacks prose for a %s", async (kind) => {
  const provider = openBlob(inRepository("test", "fixtures", "format-1", "all.blob"));
  expect(create(kind, { provider }).split("a b").length).toBeGreaterThan(1);
  const error = await failureOf(() => create(kind, { provider, style: "prose" }));
  expect(error).toMatchObject({ name: "DataError", message: expect.stringContaining("generate them again") });
});

const PIECES = [..."av1 .-/+—“”(山กๆ।\n\u200b\u200d\u0301", " v ", "km/", " --", "។ល"];
const texts = fc.oneof(textOver(PIECES, 24), trickyText());
const ruleSets = ruleSetsOf("line", "18");

test.each([
  ["cs", CSS_OPTIONS[0]],
  ["es", CSS_OPTIONS[1]],
  ["ja", CSS_OPTIONS[8]],
])("in %s with %o, the table is the three rule sets combined, on every route", (locale, options) => {
  const slot = lineSlot(options.lineBreak, options.wordBreak);
  const slots = [slot, ...proseOverlaySlots(slot), lineSlot("anywhere", "normal")];
  const [plain, withModels] = [prose({ ...options, locale, model: "none" }), prose({ ...options, locale })];
  const property = fc.property(texts, (text) => {
    const [standard, added, left, clusters] = slots.map((each) =>
      oracleBreakpoints(ruleSets.get(locale)[each], text),
    );
    const allowed = slot === 0 ? left : clusters;
    const expected = allowed.filter(
      (at) => (standard.includes(at) || added.includes(at)) && left.includes(at),
    );
    expect(plain.breakpoints(text)).toEqual(expected);
    for (const { segment, index, mandatory } of plain.segment(text)) {
      expect(mandatory).toBe(/[\n-\r\x85\u2028]$/.test(segment) || index + segment.length === text.length);
    }
    expectAllRoutesAgree(withModels, text, [text.length >> 1]);
  });
  fc.assert(property, { numRuns: 200 });
});
