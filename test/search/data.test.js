import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { DataError } from "segmentry/core";
import * as baked from "segmentry/data";
import { datagen } from "segmentry/datagen";
import { BakedDataProvider, HttpDataProvider } from "segmentry/provider";
import { FsDataProvider } from "segmentry/provider/fs";
import { SearchTokenizer } from "segmentry/search";
import { SearchTokenizer as CoreTokenizer } from "segmentry/search/core";
import { beforeAll, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { openBlob, scratchFolder } from "../support/files.js";
import { serve } from "../support/server.js";
import { SAMPLE } from "../support/text.js";

const TEXT = `${SAMPLE} Đà Nẵng 電腦`;
const path = scratchFolder();

beforeAll(async () => {
  writeFileSync(path("app.js"), await bundle('export { SearchTokenizer } from "segmentry/search/core";'));
  await datagen({ markersFor: path("app.js"), out: path("search.blob") });
  await datagen({ input: path("search.blob"), markers: "TextSearchV1", format: "fs", out: path("data") });
});

test("the entry point without data has none", () => {
  expect(readFileSync(path("app.js")).length).toBeLessThan(20_000);
});

test.each(["vi-VN", "tr", "en"])("every provider gives the built-in terms for %s", async (locale) => {
  const { url } = await serve(path("data"));
  const builtIn = await SearchTokenizer.load({ locale });
  for (const tokenizer of [
    new CoreTokenizer({
      locale,
      provider: new BakedDataProvider(baked.TextSearchV1, baked.TextSearchLocaleV1),
    }),
    new CoreTokenizer({ locale, provider: openBlob(path("search.blob")) }),
    await CoreTokenizer.load({ locale, provider: new FsDataProvider(path("data")) }),
    await SearchTokenizer.load({ locale, provider: new HttpDataProvider(url) }),
  ]) {
    expect(tokenizer.resolvedOptions()).toEqual(builtIn.resolvedOptions());
    expect(tokenizer.tokenize(TEXT)).toEqual(builtIn.tokenize(TEXT));
  }
});

test("reports its options", () => {
  expect(new SearchTokenizer({ locale: "VI-vn-u-nu-latn" }).resolvedOptions()).toEqual({
    locale: "vi-VN",
    dataLocale: "vi",
    unicodeVersion: "18.0.0",
    accents: "keep",
  });
});

test("names what is wrong with its arguments", async () => {
  const { terms } = new SearchTokenizer();
  const slow = { load: () => new Promise(() => {}) };
  expect(() => new SearchTokenizer({ accents: "drop" })).toThrow(/^accents must be one of fold, keep/);
  expect(() => new SearchTokenizer("ja")).toThrow("options must be of type object");
  expect(() => new SearchTokenizer({ locale: "no such" })).toThrow(/no such/);
  expect(() => new SearchTokenizer().terms(1)).toThrow("text must be of type string");
  expect(() => terms("a")).toThrow(/needs its object/);
  expect(() => new CoreTokenizer()).toThrow(/^provider must be/);
  expect(() => new SearchTokenizer({ provider: Promise.resolve(slow) })).toThrow(/await/);
  expect(() => new SearchTokenizer({ provider: slow })).toThrow(/needs await load/);
  const lacking = new BakedDataProvider(baked.TextSearchLocaleV1);
  await expect(SearchTokenizer.load({ provider: lacking })).rejects.toThrow(/TextSearchV1/);
});

test("damaged data is refused, or else gives terms", () => {
  const blob = openBlob(path("search.blob"));
  const bytes = blob.load("TextSearchV1").payload;
  const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(edits, (changes) => {
    const damaged = Uint8Array.from(bytes);
    for (const [fromEnd, value] of changes) damaged[bytes.length - 1 - fromEnd] = value;
    const load = (marker, request) =>
      marker.key === "singleton" ? { payload: marker.decode(damaged) } : blob.load(marker, request);
    let tokenizer;
    try {
      tokenizer = new CoreTokenizer({ provider: { load } });
    } catch (error) {
      expect(error).toBeInstanceOf(DataError);
      return;
    }
    expect(tokenizer.tokenize(TEXT).filter(({ end }) => !(end <= TEXT.length))).toEqual([]);
  });
  fc.assert(property, { numRuns: 40 * (process.env.SEGMENTRY_FUZZ ?? 1) });
});
