import { readFileSync } from "node:fs";
import { localeAliases } from "@segmentry/datagen/sources/cldr-locales";
import { dependencyFile } from "@segmentry/datagen/sources/package-files";
import { LocaleLikelySubtagsV1, LocaleScriptDirectionV1 } from "segmentry/data";
import {
  Locale,
  LocaleCanonicalizer,
  LocaleDirectionality,
  LocaleExpander,
  LocaleFallbacker,
  LocaleParseError,
} from "segmentry/locale";
import { BakedDataProvider } from "segmentry/provider";
import { expect, test } from "vitest";
import { openBlob, sharedExport } from "../support/files.js";
import { outsideTest, readOutside } from "../support/outside.js";

const canonicalizer = new LocaleCanonicalizer();
const expander = new LocaleExpander();
const canonical = (tag) => `${canonicalizer.canonicalize(tag)}`;

outsideTest("passes CLDR's likely-subtags test", () => {
  const lines = readOutside("cldr/likelySubtags.txt")
    .split("\n")
    .filter((line) => /^\w/.test(line));
  expect(lines.length).toBeGreaterThan(1500);
  for (const line of lines) {
    const [source, added, byScript, byRegion] = line.split(";").map((field) => field.trim());
    const maximal = added === "FAIL" ? source : added;
    const found = [
      expander.maximize(source),
      expander.minimize(source, { favor: "script" }),
      expander.minimize(source),
    ];
    expect(found.map(String), line).toEqual([maximal, byScript || maximal, byRegion || byScript || maximal]);
  }
});

test("likely subtags keep variants and extensions", () => {
  expect(`${expander.maximize("zh-TW-pinyin-u-lb-loose")}`).toBe("zh-Hant-TW-pinyin-u-lb-loose");
  expect(`${expander.minimize("zh-Hant-TW-x-a")}`).toBe("zh-TW-x-a");
  expect(`${expander.minimize("zh-Hant-TW", { favor: "script" })}`).toBe("zh-Hant");
});

test.each([
  ["iw-BU", "he-MM"],
  ["sh-Cyrl", "sr-Cyrl"],
  ["cnr", "sr-ME"],
  ["sgn-BR", "bzs"],
  ["und-Qaai", "und-Zinh"],
  ["hy-SU", "hy-AM"],
  ["en-SU", "en-RU"],
  ["ja-Latn-fonipa-hepburn-heploc", "ja-Latn-alalc97-fonipa"],
  ["art-lojban", "jbo"],
  ["I_Klingon", "tlh"],
  ["zh-yue-HK", "yue-HK"],
  ["zh-cmn-Hans-CN", "zh-Hans-CN"],
  ["ar-arb-EG-u-nu-latn", "ar-EG-u-nu-latn"],
  ["sgn-ase", "ase"],
  ["ms_ZSM", "ms"],
  ["ms-min", "min"],
  ["x-shop", "und-x-shop"],
  ["X-a-B", "und-x-a-b"],
  ["root", "und"],
  ["root_u_cu_usd", "und-u-cu-usd"],
  ["Latn_DE", "und-Latn-DE"],
  ["en-u-ca-islamicc-sd-cn11", "en-u-ca-islamic-civil-sd-cnbj"],
  ["en-t-iw-m0-names", "en-t-he-m0-prprname"],
])("canonicalizes %s", (tag, expected) => {
  expect(canonical(tag)).toBe(expected);
});

test("every grandfathered and extended tag in CLDR becomes its replacement", () => {
  const { languageAlias } = JSON.parse(
    readFileSync(dependencyFile("cldr-core-48", "supplemental", "aliases.json")),
  ).supplemental.metadata.alias;
  const tags = Object.keys(languageAlias).filter((tag) => !Locale.tryParse(tag));
  expect(tags.length).toBeGreaterThan(20);
  expect(tags.map(canonical)).toEqual(tags.map((tag) => languageAlias[tag]._replacement));
});

test.each(["en-USA", "x", "x-toolongsubtag", "i-unknown", "zh-yue-cmn", "i-\u212alingon", "constructor"])(
  "%j is no tag of BCP 47",
  (tag) => {
    expect(() => canonical(tag)).toThrow(LocaleParseError);
  },
);

function tagsUsing(alias) {
  const [kind, name] = alias.split(":");
  if (kind === "language") return [name, name.replace(/^und/, "sv"), `${name}-fonipa`];
  if (kind === "region")
    return ["und", "en", "hy", "az", "sr", "und-Armn"].map((start) => `${start}-${name}`);
  if (kind === "subdivision") return [`en-u-sd-${name}`, `en-u-rg-${name}`];
  return [kind.includes("-") ? `en-${kind}-${name}` : `en-${name}`];
}

test.skipIf(!process.versions.cldr?.startsWith("48"))("every alias canonicalizes as Intl has it", () => {
  const tags = [...localeAliases().keys()].flatMap(tagsUsing);
  const differences = tags.flatMap((tag) => {
    const [theirs] = Intl.getCanonicalLocales(tag);
    return theirs === canonical(tag) ? [] : [`${tag}: ${canonical(tag)}, not ${theirs}`];
  });
  expect(tags.length).toBeGreaterThan(3000);
  // Annex C takes all three from CLDR's aliases. V8 skips them for most two-letter tags, and ICU has IANA's sgn-NO.
  expect([...new Set(differences)]).toEqual([
    "bh: bho, not bh",
    "sgn-NO: nsi, not nsl",
    "sgn-NO-fonipa: nsi-fonipa, not nsl-fonipa",
    "tw: ak, not tw",
  ]);
});

test.each([
  ["es-AR", "es-AR es-419 es und"],
  ["zh-TW", "zh-TW zh-Hant und"],
  ["zh-Hant-MO", "zh-MO zh-HK zh-Hant und"],
  ["ca-ES-valencia", "ca-ES-valencia ca-ES ca-valencia ca und"],
  ["en-Latn-AU-u-ss-standard", "en-AU en-001 en und"],
  ["sr-Latn-RS", "sr-Latn-RS sr-Latn und"],
  ["hi-Latn", "hi-Latn en-IN en-001 en und"],
  ["nb", "nb no und"],
  ["und", "und"],
])("falls back from %s", (tag, chain) => {
  expect([...new LocaleFallbacker().chain(tag)].join(" ")).toBe(chain);
});

test("knows the direction of text", () => {
  const directionality = new LocaleDirectionality();
  const found = ["ar", "he-IL", "pa-PK", "pa", "ar-Latn", "qaa", "und"].map((tag) => directionality.get(tag));
  expect(found).toEqual(["rtl", "rtl", "rtl", "ltr", "ltr", undefined, undefined]);
});

test.each([
  ["prs-AF", "rtl"],
  ["arb", "rtl"],
  ["ydd", "rtl"],
  ["pes", "rtl"],
  ["heb", "rtl"],
  ["ar-arz", "rtl"],
  ["ur-Aran", "rtl"],
  ["syr-Syrj", "rtl"],
  ["pa-586", "rtl"],
  ["prs-Latn", "ltr"],
  ["cmn", "ltr"],
  ["de-Latf", "ltr"],
  ["x-shop", undefined],
])("the direction of %s is that of its canonical form: %s", (tag, direction) => {
  expect(new LocaleDirectionality().get(tag)).toBe(direction);
});

test("directions need no aliases", () => {
  const provider = new BakedDataProvider(LocaleScriptDirectionV1, LocaleLikelySubtagsV1);
  expect(new LocaleDirectionality({ provider }).get("ar")).toBe("rtl");
});

test("reads its data from any synchronous provider", () => {
  const provider = openBlob(sharedExport("all.blob"));
  expect(`${new LocaleCanonicalizer({ provider }).canonicalize("iw")}`).toBe("he");
  expect(() => new LocaleExpander({ provider: new BakedDataProvider() })).toThrow(
    /--markers LocaleLikelySubtagsV1/,
  );
});
