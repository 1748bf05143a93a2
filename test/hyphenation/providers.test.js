import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { SegmenterHyphenationV1 } from "@segmentry/segmenter/hyphenation/data";
import fc from "fast-check";
import { DataError, LineSegmenter } from "segmentry";
import { datagen } from "segmentry/datagen";
import hyphenation from "segmentry/hyphenation";
import german from "segmentry/hyphenation/de";
import english from "segmentry/hyphenation/en";
import french from "segmentry/hyphenation/fr";
import { forkProviders, HttpDataProvider } from "segmentry/provider";
import { FsDataProvider } from "segmentry/provider/fs";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { inRepository, openBlob, scratchFolder } from "../support/files.js";
import { failureOf } from "../support/segmenters.js";
import { serve } from "../support/server.js";
import { hyphenator, marked } from "./support.js";

const MARKER = "SegmenterHyphenationV1";
const modeOf = (locale, options) => hyphenator(locale, options).resolvedOptions().hyphens;

describe("the built-in patterns", () => {
  test.each([
    ["en-US", "en"],
    ["en-AU", "en-001"],
    ["de-AT", "de"],
    ["de-CH", "de"],
    ["de-AT-1901", "de-1901"],
    ["de-CH-1901", "de-CH-1901"],
    ["deu", "de"],
    ["pt-PT", "pt"],
    ["nb-NO", "nb"],
    ["el-polyton", "el-polyton"],
  ])("for %s are those of %s", (locale, found) => {
    expect(hyphenation.load(MARKER, { locale }).locale).toBe(found);
    expect(modeOf(locale)).toBe("auto");
  });

  test.each(["und", "ru", "cs", "ja", "zh", "hi-Latn", "ht", "de-Cyrl", "mn-Mong", "mn-CN", "pa-PK", "gsw"])(
    "leave %s to manual",
    (locale) => {
      expect(modeOf(locale)).toBe("manual");
      expect(marked(hyphenator(locale), "international inter~national")).toBe(
        "international |inter~=national",
      );
    },
  );

  test("of one language serve no other", () => {
    expect(["fr", "en", "de-Cyrl"].map((locale) => modeOf(locale, { hyphenation: german }))).not.toContain(
      "auto",
    );
    expect(modeOf("hi-Latn", { hyphenation: english })).toBe("manual");
    expect(modeOf("ht", { hyphenation: french })).toBe("manual");
  });

  test("of several languages go together", () => {
    const both = forkProviders(german, french);
    expect(["de", "fr", "it"].map((locale) => modeOf(locale, { hyphenation: both }))).toEqual([
      "auto",
      "auto",
      "manual",
    ]);
  });

  test("have an entry point for each set, which require gives as the provider", () => {
    const require = createRequire(import.meta.url);
    const locales = readdirSync(inRepository("data", "generated", "hyphenation")).map((file) =>
      file.slice(0, -3),
    );
    expect(locales).toEqual(expect.arrayContaining(["de", "en", "en-US", "en-GB", "nb", "am"]));
    for (const locale of locales) {
      const [own, all] = [require(`segmentry/hyphenation/${locale}`), hyphenation].map((provider) =>
        Buffer.from(provider.load(MARKER, { locale }).payload),
      );
      expect(own.equals(all), locale).toBe(true);
    }
  });

  test("are in a bundle only if it imports them", async () => {
    const listing = new RegExp(`marker:"${MARKER}"`);
    expect(await bundle('export * from "segmentry/line"; export * from "segmentry/text";')).not.toMatch(
      listing,
    );
    expect(await import("segmentry/data").then(Object.keys)).not.toContainEqual(
      expect.stringContaining(MARKER),
    );
    const one = await bundle('export { default } from "segmentry/hyphenation/it";');
    expect(one).toMatch(listing);
    expect(one).not.toContain('"de":');
  });
});

test("auto without the marker names the import", async () => {
  const options = { locale: "de", hyphens: "auto" };
  for (const create of [
    () => new LineSegmenter(options),
    () => LineSegmenter.load({ ...options, lazy: true }),
  ]) {
    const error = await failureOf(create);
    expect(error).toBeInstanceOf(DataError);
    expect(error).toMatchObject({ kind: "marker-not-found", marker: MARKER });
    expect(error.message).toContain('"segmentry/hyphenation"');
  }
});

describe("exports", () => {
  const path = scratchFolder();
  const whole = datagen({
    out: path("whole.blob"),
    markers: [MARKER, "SegmenterLineV1"],
    locales: "it,fr,en-GB,hi",
  });
  const slice = async (name, options) => {
    await whole;
    return datagen({ input: path("whole.blob"), out: path(name), ...options });
  };
  const entriesOf = (report) =>
    report.markers.find(({ name }) => name === MARKER)?.payloads.map((each) => each.identifier);

  test.each([
    ["it", ["it"]],
    ["ja", []],
  ])("a slice for %s works in every provider", async (locale, entries) => {
    expect(entriesOf(await slice(`${locale}.blob`, { locales: locale }))).toEqual(entries);
    await slice(locale, { locales: locale, format: "fs" });
    await slice(`${locale}.js`, { locales: locale });
    const { url } = await serve(path(locale));
    const providers = [
      openBlob(path(`${locale}.blob`)),
      new FsDataProvider(path(locale)),
      new HttpDataProvider(url),
      (await import(pathToFileURL(path(`${locale}.js`)))).default,
    ];
    const expected = marked(hyphenator(locale), "università");
    for (const provider of providers) {
      for (const options of [{ provider }, { provider, lazy: true }, { hyphenation: provider }]) {
        const segmenter = await LineSegmenter.load({ locale, hyphens: "auto", ...options });
        expect(marked(segmenter, "università")).toBe(expected);
      }
    }
  });

  test.each([
    ["en-GB", ["en", "en-001", "en-GB", "hi-Latn"], "hi-Latn"],
    ["fr-CA", ["fr", "ht"], "ht"],
    ["hi", ["hi", "hi-Latn"], "hi-Latn"],
  ])("a slice for %s lends nothing to another language", async (locales, entries, other) => {
    expect(entriesOf(await slice(`${locales}.blob`, { locales }))).toEqual(entries);
    expect(modeOf(other, { hyphenation: openBlob(path(`${locales}.blob`)) })).toBe("manual");
  });

  test("HTTP fetches one language's patterns, and none for manual", async () => {
    await slice("site", { format: "fs" });
    const { url, requests } = await serve(path("site"));
    const fetched = () => requests.filter((request) => request.includes(MARKER));
    const provider = new HttpDataProvider(url);
    await LineSegmenter.load({ provider, locale: "fr", hyphens: "manual" });
    expect(fetched()).toHaveLength(0);
    await LineSegmenter.load({ provider, locale: "fr", hyphens: "auto" });
    expect(fetched()).toHaveLength(1);
    expect(await failureOf(() => hyphenator("it", { hyphenation: provider }))).toMatchObject({
      kind: "not-loaded",
    });
  });

  test("a bundle that names the marker does not bring it in", async () => {
    const app = scratchFolder({ "app.js": await bundle('export { LineSegmenter } from "segmentry/core";') })(
      "app.js",
    );
    expect(entriesOf(await slice("app.blob", { markersFor: app }))).toBeUndefined();
  });
});

test("damaged data is refused at load, or segments any text", () => {
  const { payload } = hyphenation.load(MARKER, { locale: "it" });
  const text =
    "Università dell’arte, pre\u0301cipitevolissimevolmente a\u00adb 東京 https://a.it/bella 😀 ".repeat(2);
  const edits = fc.array(fc.tuple(fc.nat(payload.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const outcomes = new Set();
  fc.assert(
    fc.property(edits, (changes) => {
      const bytes = payload.slice();
      for (const [at, value] of changes) bytes[at] = value;
      let data;
      try {
        data = SegmenterHyphenationV1.decode(bytes);
      } catch (error) {
        expect(error.kind).toBe("invalid-data");
        outcomes.add("refused");
        return;
      }
      const segmenter = hyphenator("it", { hyphenation: { load: () => ({ payload: data, locale: "it" }) } });
      expect(segmenter.split(text).join("")).toBe(text);
      outcomes.add("ran");
    }),
    { numRuns: 400 * Number(process.env.SEGMENTRY_FUZZ ?? 1) },
  );
  expect([...outcomes].sort()).toEqual(["ran", "refused"]);
  for (const length of [0, 3, 28, payload.length - 4])
    expect(() => SegmenterHyphenationV1.decode(payload.subarray(0, length))).toThrow("Damaged data");
});
