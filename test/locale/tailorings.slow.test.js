import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate, inRepository, scratchFolder, tailor } from "../support/files.js";
import { create } from "../support/segmenters.js";

const sentences = (text, options) => create("sentence", options).split(text);

test.each(["el", "el-GR", "el-Grek-CY-polyton", "ell", "gre"])(
  "%s ends a sentence at a semicolon",
  (locale) => {
    expect(sentences("Πού; Εδώ.", { locale })).toEqual(["Πού; ", "Εδώ."]);
    expect(create("sentence", { locale }).resolvedOptions().dataLocale).toBe("el");
  },
);

describe("suppressions", () => {
  test.each([
    ["de-AT", "Das ist Frl. Eule. "],
    ["en-GB", "See Mr. Owl. "],
    ["es-MX", "Vino el Sr. Búho. "],
    ["fr", "Voici MM. Hibou. "],
    ["it", "Vedi pag. Dieci. "],
    ["pt-BR", "Veio o Exmo. Mocho. "],
    ["ru", "Пришёл проф. Филин. "],
  ])("%s has CLDR's", (locale, sentence) => {
    expect(sentences(`${sentence}Z`, { locale, suppressions: "standard" })).toEqual([sentence, "Z"]);
    expect(sentences(`${sentence}Z`, { locale })).toHaveLength(3);
  });

  test("an option wins over the locale's keyword", () => {
    expect(sentences("Mr. Owl", { locale: "en-u-ss-standard", suppressions: "none" })).toHaveLength(2);
    expect(sentences("Mr. Owl", { locale: "en-x-u-ss-standard" })).toHaveLength(2);
  });

  test("a language without a list has none", () => {
    expect(sentences("Mr. Owl", { locale: "th-u-ss-standard" })).toHaveLength(2);
  });

  test.each([
    ["See pp. Ten", 1],
    ["See (pp. Ten", 1],
    ["An app. Ten", 2],
    ["An e\u0301pp. Ten", 2],
    ["A 𝒜pp. Ten", 2],
    ["⚠️pp. Ten", 1],
    ["Une e\u0301d. Ten", 1],
    ["It’s. Ten", 2],
    ["See pp.\nTen", 2],
    ["Ask z. B. Ten", 1],
  ])("match whole words only: %j", (text, count) => {
    expect(sentences(text, { abbreviations: new Set(["pp.", "s.", "z. B.", "éd."]) })).toHaveLength(count);
  });
});

describe("a user's rule file", () => {
  test("applies to its locale and that locale's descendants", async () => {
    const provider = await tailor("sentence:es", "$STerm = [$STerm ~]");
    const counts = ["es", "es-AR", "en", "el"].map(
      (locale) => sentences("A~ B", { locale, provider }).length,
    );
    expect(counts).toEqual([2, 2, 1, 1]);
  });

  test("goes over CLDR's tailorings, which stay", async () => {
    const provider = await tailor("sentence", "$STerm = [$STerm ~ - [;]]");
    // CLDR adds both the semicolon and the Greek question mark.
    expect(sentences("A~ B; C\u037e D", { locale: "el", provider })).toEqual(["A~ ", "B; C\u037e ", "D"]);
  });

  test("goes over the CSS options, which stay", async () => {
    const provider = await tailor("line", "$NS = [$NS っ]\n17.5) [_] ÷");
    expect(create("line", { provider, locale: "ja-u-lb-loose" }).split("あっょa_b")).toEqual([
      "あっ",
      "ょ",
      "a_",
      "b",
    ]);
  });

  test("goes over the file for its locale's ancestor, in whichever order they are given", async () => {
    const path = scratchFolder({
      "all.rules": "$STerm = [$STerm ~ =]",
      "es.rules": "$STerm = [$STerm - [~]]",
    });
    const tailorings = [`sentence:es=${path("es.rules")}`, `sentence=${path("all.rules")}`];
    const provider = await generate({ markers: [], tailorings });
    expect(["es", "en"].map((locale) => sentences("A~ B= C", { locale, provider }).length)).toEqual([2, 3]);
  });

  test("replaces and removes numbered rules", async () => {
    const provider = await tailor("word", "WB3d)\nWB8) $Numeric ÷ $Numeric");
    expect(create("word", { provider }).split("12  ab")).toEqual(["1", "2", " ", " ", "ab"]);
  });

  test.each([
    ["\n5) $Nope × a", /my\.rules:2: \$Nope is not defined/],
    ["# note\n\n$A = \\p{Alphabetik}", /my\.rules:3: unknown property .* Did you mean "Alphabetic"/],
    ["13.5)\nWB99)", /my\.rules:2: there is no rule 99 to remove/],
    ["$A = [a-z", /my\.rules:1: missing "]"/],
    ["5) a x b", /my\.rules:1: expected × /],
    ["$A = $B\n$B = $A", /my\.rules:1: \$A is defined in terms of itself/],
    ["$A = [z-a]", /my\.rules:1: a range ends before it starts/],
    ["\n\n3.5) \\! × \\! \\! \\?", /my\.rules:3: .* two pending positions\. For example: "!!!"/],
  ])("reports the mistake in %j with its line", async (rules, message) => {
    await expect(tailor("word", rules)).rejects.toThrow(message);
  });
});

test("the example search tokenizer finds its tokens", async () => {
  const provider = await tailor("word", readFileSync(inRepository("examples", "search-tokenizer.rules")));
  const tokens = {
    "COVID-19 cases...": ["COVID-19", "cases"],
    "user@domain.com": ["user", "domain.com"],
    "$19.99": ["19.99"],
    "Jessica’s": ["Jessica’s"],
    "file_name_v2_final.txt": ["file", "name", "v2", "final.txt"],
  };
  const segmenter = create("word", { provider });
  expect(Object.keys(tokens).map((text) => segmenter.words(text))).toEqual(Object.values(tokens));
});
