// Words in everyday and technical text, which the models must not fuse or shred. The cases are model-labelled.
import { expect, test } from "vitest";
import { create } from "../support/segmenters.js";

test.each([
  ["zh", "我們搭捷運去台北", "捷運"],
  ["zh", "他来自黑龙江", "黑龙江"],
  ["ja", "りんごとみかんをかう", "りんご"],
  ["th", "เซิร์ฟเวอร์ล่ม", "เซิร์ฟเวอร์"],
  ["th", "กรุณาดาวน์โหลดแอปพลิเคชัน", "ดาวน์โหลด"],
  ["th", "โปรแกรมเมอร์แก้บั๊ก", "โปรแกรมเมอร์"],
])("in %s, %s has the word %s", (locale, text, word) => {
  expect(create("word", { locale }).split(text)).toContain(word);
});

// Other cuts than the marked ones may fall either way.
test.each([
  ["zh", "我們搭|捷運去台北"],
  ["zh", "这个路由会|懒加载"],
  ["zh", "这件T恤|打八折"],
  ["yue", "我好鍾意|食|菠蘿包"],
  [undefined, "ฉันอยู่จังหวัด|ขอนแก่น"],
  ["th", "ไปประเทศ|จีน"],
  ["th", "นาย|สมชายเรียนที่มหาวิทยาลัย|เชียงใหม่"],
])("in %s, words part at the bars of %s", (locale, marked) => {
  const pieces = marked.split("|");
  const breakpoints = create("word", { locale }).breakpoints(pieces.join(""));
  for (let count = 1; count < pieces.length; count++)
    expect(breakpoints).toContain(pieces.slice(0, count).join("").length);
});

test("a repeated Burmese word has places to wrap", () => {
  expect(create("line").count("မြန်မာစာ".repeat(12))).toBeGreaterThanOrEqual(6);
});
