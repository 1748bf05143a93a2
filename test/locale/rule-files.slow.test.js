import { readFileSync } from "node:fs";
import { datagen } from "segmentry/datagen";
import { describe, expect, test } from "vitest";
import { inRepository, openBlob, SAVED_FORMS, scratchFolder } from "../support/files.js";
import { create } from "../support/segmenters.js";

/** The provider for `rules` over one kind, and the warnings without the file's path. */
async function compile(kind, rules, options) {
  const path = scratchFolder({ "my.rules": rules });
  const tailorings = [`${kind}=${path("my.rules")}`];
  const { warnings } = await datagen({ markers: [], tailorings, out: path("out.blob"), ...options });
  return {
    provider: openBlob(path("out.blob")),
    warnings: warnings.map((warning) => warning.replaceAll(`${path("my.rules")}:`, "")),
  };
}

/** Compiles the lines as one file. Each must draw just the warnings that follow it, in any order. */
async function expectWarnings(kind, lines) {
  const { warnings } = await compile(kind, lines.map(([line]) => line).join("\n"));
  lines.forEach(([line, ...expected], index) => {
    const found = warnings.filter((warning) => warning.startsWith(`${index + 1}: `));
    expect(found, line).toEqual(
      expect.arrayContaining(expected.map((each) => expect.stringContaining(each))),
    );
    expect(found, line).toHaveLength(expected.length);
  });
}

describe("a rule of ours that is not the standard's", () => {
  const thai = (provider) => create("word", { provider }).split("ทุกสอง#a");
  const withModel = { markers: "SegmenterDictionaryV1", models: "thai" };

  test("stays beside a user's rule of its number", async () => {
    const { provider, warnings } = await compile("word", "13.5) \\# × $AHLetter", withModel);
    expect(thai(provider)).toEqual(["ทุก", "สอง", "#a"]);
    expect(warnings).toEqual([expect.stringMatching(/^1: .* numbered 13\.5 .* they stay/)]);
  });

  test("is removed by its bare number", async () => {
    const { provider, warnings } = await compile("word", "13.5)\n13.5) \\# × $AHLetter", withModel);
    expect([thai(provider), warnings]).toEqual([["ทุ", "ก", "ส", "อ", "ง", "#a"], []]);
  });

  test("keeps its variables when a user takes their names, and so do the CSS options", async () => {
    const { provider } = await compile("line", "$KeepAll = [_]\n$Wide = [=]\n30.9) 山 × $KeepAll $Wide");
    const split = (options, text) => create("line", { provider, ...options }).split(text);
    expect(split({ wordBreak: "keep-all" }, "바다 山_=")).toEqual(["바다 ", "山_="]);
    expect(split({ locale: "ja", lineBreak: "loose" }, "山％山_=")).toEqual(["山", "％", "山_="]);
  });

  test("lends its variables to a user's rules, in the slots without it too", async () => {
    const { provider, warnings } = await compile("word", "13.6) $RunThai × $Numeric");
    const count = (model) => create("word", { provider, model }).count("ก1");
    expect([count("auto"), count("none"), warnings]).toEqual([1, 2, []]);
  });
});

test.each([
  ["word", "LB5)", /my\.rules:1: LB5 names a line rule, .* Write WB5, or give the file as line=FILE/],
  ["word", "\nSB6) a × \\!", /my\.rules:2: SB6 names a sentence rule/],
  ["grapheme", "WB99)", /my\.rules:1: WB99 names a word rule/],
])("a %s file may not touch a rule by another kind's name: %j", async (kind, rules, message) => {
  await expect(compile(kind, rules)).rejects.toThrow(message);
});

test("notation that is probably a slip draws a warning, with the likely meaning", () =>
  expectWarnings("word", [
    ["$ExtendNumLet = [$ExtendNumLet - _]", 'write "- [_]"'],
    ["$MidNum = [$MidNum & ,]", 'write "& [,]"'],
    ["$MidLetter = [$MidLetter -- [:]]", 'a single "-"'],
    ["$MidNumLet = [$MidNumLet | [=]]", "A union needs no operator"],
    ["$WSegSpace = [$WSegSpace .-_]", 'from "." to "_"'],
    ["5.1) ALetter × \\%", 'Did you mean "$ALetter"?'],
    ["5.2) U+00E9 × \\%", "write \\x{00E9}"],
    ["5.3) q × #", "starts a comment"],
    ["13.1) z × \\%", "13.1 is the number of WB13a"],
    ["LB5.4) y × \\%", "names a line rule"],
    ["5.5) [-+ a-z !-~ \\- & * \\u0021 - \\u0030 $Numeric-[1] -] × \\^ # a comment"],
    ["WB13b) 'ALetter' × \\^"],
  ]));

test("a variable that does nothing draws a warning", () =>
  expectWarnings("word", [
    ["$Midletter = [$MidLetter - [:]]", 'no rule uses $Midletter. Did you mean "$MidLetter"?'],
    ["$Part = [x]", "no rule uses $Part"],
    ["$Whole = $Part $Part", "no rule uses $Whole"],
    ["$Mandatory = [x]", "no rule uses $Mandatory"],
    ["$MidNum = [$MidNum - [q]]", "leaves $MidNum as it was"],
    ["$Mine = [%]"],
    ["$Mine = [=]", "discards the $Mine of line 6"],
    ["$Break = [\\n]", "also changes the built-in rules that use $Break"],
    ["5.1) $Mine × ($Mine | $Break)"],
    ["$TypeLetter = [$TypeLetter $Mine]"],
    ["$MidWord = [=]"],
  ]));

test("a rule that changes no boundary draws a warning, with the reason", () =>
  expectWarnings("word", [
    ["20) a ÷ b", "rule WB5 decides the other way first"],
    ["4.6) c × d", "the other rules give the same result"],
    ["21) \\{ ÷ \\}", "the other rules give the same result"],
    ["4.7) a × \\: b", "the other rules give the same result"],
    ["22) [] × a", "matches no text"],
    ["23) $sot × a", "matches no text"],
    ["24) \\u0301 \\u0301 × \\%", "matches no text"],
    ["WB8) $Numeric × $Numeric", "repeats the built-in WB8"],
    ["25) \\= × \\="],
    ["26) \\= × \\=", "the other rules give the same result"],
    // The exception agrees with the built-in rules, but not with the next.
    ["27) \\^ ÷ \\^"],
    ["28) \\^ × [\\^ \\|]"],
    ["29) a × \\: $eot"],
    ["WB13) $Katakana ÷ $Katakana"],
  ]));

test("a line rule that only overrules prose has an effect", () =>
  expectWarnings("line", [
    ["40) \\/ ÷"],
    ["18.5) 山 × “"],
    ["42) a ÷ b", "rule LB28 decides the other way first"],
    ["17.5) c × \\)", "the other rules give the same result"],
  ]));

test("an empty file draws a warning", async () => {
  expect((await compile("grapheme", "# to do\n")).warnings).toEqual([" there is no rule or variable in it"]);
});

test("the example draws no warning, however it is saved", async () => {
  const rules = readFileSync(inRepository("examples", "search-tokenizer.rules"), "utf8");
  for (const save of [SAVED_FORMS.CRLF, SAVED_FORMS["UTF-16LE"]]) {
    expect((await compile("word", save(rules))).warnings).toEqual([]);
  }
});

test("rules that clash only with those of prose are exported without it", async () => {
  // The rule looks past a place where prose breaks.
  const { provider, warnings } = await compile("word", "20) \\% × a 를 b");
  expect(create("word", { provider }).split("%a를b %a를c")).toEqual(["%a를b", " ", "%", "a를c"]);
  expect(warnings).toContainEqual(expect.stringMatching(/without style "prose".* two pending positions/));
  expect(() => create("word", { provider, style: "prose" })).toThrow(/generate them again/);
});
