import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { DatagenError as ReaderError } from "@segmentry/datagen/error";
import { blobOf } from "@segmentry/datagen/export/blob";
import { frame } from "@segmentry/datagen/export/contents";
import { readWordList } from "@segmentry/datagen/sources/word-list";
import { crc32 } from "@segmentry/provider/checksum";
import { BLOB_MAGIC } from "@segmentry/provider/frame";
import fc from "fast-check";
import { DataError } from "segmentry/core";
import { DatagenError, datagen, inspect } from "segmentry/datagen";
import { LocaleCanonicalizer, LocaleFallbacker, LocaleParseError } from "segmentry/locale";
import { BlobDataProvider, forkProviders, HttpDataProvider } from "segmentry/provider";
import { FsDataProvider } from "segmentry/provider/fs";
import { describe, expect, test } from "vitest";
import { inRepository, openBlob, scratchFolder, sharedExport, tailor } from "../support/files.js";
import { pushAll } from "../support/routes.js";
import { create, failureOf, SEGMENTERS } from "../support/segmenters.js";
import { SAMPLE } from "../support/text.js";

/** `bytes` cut off, or with a few bytes changed: often near the start, where the counts and offsets are. */
function mutations(bytes, values = fc.nat(255)) {
  const place = fc.oneof(fc.nat(Math.min(bytes.length - 1, 100)), fc.noBias(fc.nat(bytes.length - 1)));
  const changed = fc.array(fc.tuple(place, values), { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, value] of changes) copy[at] = value;
    return copy;
  });
  return fc.oneof(
    { arbitrary: changed, weight: 4 },
    { arbitrary: place.map((at) => bytes.slice(0, at)), weight: 1 },
  );
}

/** SEGMENTRY_FUZZ=100 makes each test a hundred times as long. */
const ROUNDS = Number(process.env.SEGMENTRY_FUZZ ?? 1);

function* sample(inputs, count) {
  const { seed } = fc.readConfigureGlobal();
  for (let round = 0; round < ROUNDS; round++)
    yield* fc.sample(inputs, { numRuns: count, seed: seed + round });
}

/** Each input works, or fails with `type`. Some must fail, or the mutations reach nothing. */
async function fuzz(inputs, count, use, type = DataError) {
  let refused = 0;
  for (const input of sample(inputs, count)) {
    try {
      await use(input);
    } catch (error) {
      if (!(error instanceof type)) throw error;
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(0);
}

/** On data that loaded, segmenting may be wrong, but it ends, never throws, and covers the text. */
function expectUsable(segmenter) {
  const text = SAMPLE.repeat(3);
  const use = () => {
    const breakpoints = segmenter.breakpoints(text);
    expect(breakpoints).toEqual([...new Set([0, ...breakpoints, text.length])].sort((a, b) => a - b));
    for (const segments of [[...segmenter.segment(text).reverse()].reverse(), pushAll(segmenter, [text])]) {
      expect(segments.length).toBeLessThanOrEqual(text.length);
    }
    segmenter.count(text);
  };
  expect(use).not.toThrow();
}

const all = openBlob(sharedExport("all.blob"));

/** The full export, with one payload replaced by `bytes` in a blob of their own. */
function replacing(name, { locale = "und", attribute }, bytes) {
  const listing = { key: attribute ? "attribute" : "locale", entries: { [attribute ?? locale]: 0 } };
  const blob = blobOf({ versions: {}, markers: { [name]: listing }, payloads: [bytes] });
  return forkProviders(new BlobDataProvider(blob), all);
}

const smallExport = async (format) => {
  const out = scratchFolder()("export");
  await datagen({
    input: sharedExport("all.blob"),
    markers: "SegmenterSuppressionsV1",
    locales: "el,en",
    format,
    out,
  });
  return out;
};
const useSentences = async (provider) =>
  expectUsable(await SEGMENTERS.sentence.load({ provider, locale: "el-GR-u-ss-standard" }));

test("a damaged blob", async () => {
  const blob = new Uint8Array(readFileSync(await smallExport("blob")));
  await fuzz(mutations(blob), 300, (bytes) => useSentences(new BlobDataProvider(bytes)));
  for (let length = 0; length < blob.length; length += 37) {
    expect(() => new BlobDataProvider(blob.subarray(0, length))).toThrow(/cut off/);
  }
});

test("a damaged blob index with its checksum repaired", async () => {
  const blob = readFileSync(await smallExport("blob"));
  const end = 16 + blob.readUInt32LE(8);
  await fuzz(mutations(new Uint8Array(blob.subarray(16, end))), 2000, (index) =>
    useSentences(new BlobDataProvider(Buffer.concat([frame(BLOB_MAGIC, index), blob.subarray(end)]))),
  );
});

test.each([
  ["a huge array", "ddffffffff"],
  ["a huge map", "dfffffffff"],
  ["nested huge arrays", "dd00ffffff".repeat(2000)],
  ["deep nesting", "91".repeat(200_000)],
  ["a record definition", "d4724091a161"],
])("a blob index that claims %s", (_, hex) => {
  expect(() => new BlobDataProvider(frame(BLOB_MAGIC, Buffer.from(hex, "hex")))).toThrow(DataError);
});

const JSON_CHARACTERS = fc.constantFrom(...Buffer.from('019az-/.\\"{}[],: '));

test("a damaged manifest", async () => {
  const folder = await smallExport("fs");
  const manifest = new Uint8Array(readFileSync(`${folder}/manifest.json`));
  await fuzz(mutations(manifest, JSON_CHARACTERS), 1500, (bytes) => {
    const fetch = async (url) => new Response(url.endsWith("manifest.json") ? bytes : readFileSync(url));
    return useSentences(new HttpDataProvider(folder, { fetch, retries: 0 }));
  });
});

describe("an export of format 2", () => {
  const fixture = (name) => inRepository("test/fixtures/format-2", name);
  const askForDays = async (provider) => {
    for (const locale of ["es-AR", "spa", "nb", "zh-TW"])
      await provider.load("DaysV1", { locale, attribute: "d7" });
  };
  const path = scratchFolder();
  const inspectBytes = (bytes) => {
    writeFileSync(path("export"), bytes);
    return inspect(path("export"));
  };

  test("with a damaged blob index, its checksum repaired", async () => {
    const blob = readFileSync(fixture("all.blob"));
    const end = 16 + blob.readUInt32LE(8);
    await fuzz(mutations(new Uint8Array(blob.subarray(16, end))), 500, async (index) => {
      const bytes = Buffer.concat([frame(BLOB_MAGIC, index, 2), blob.subarray(end)]);
      await inspectBytes(bytes);
      await askForDays(new BlobDataProvider(bytes));
    });
  });

  test.each([true, false])(
    "with a damaged part of its manifest, its checksum repaired: %s",
    async (repaired) => {
      const manifest = JSON.parse(readFileSync(fixture("directory/manifest.json")));
      const listed = manifest.payloads[manifest.parts.es];
      const part = new Uint8Array(readFileSync(fixture(`directory/${listed.file}`)));
      await fuzz(mutations(part, JSON_CHARACTERS), repaired ? 300 : 50, async (bytes) => {
        if (repaired) listed.crc32 = crc32(bytes);
        const files = { "manifest.json": JSON.stringify(manifest), [listed.file]: bytes };
        const fetch = async (url) =>
          new Response(files[url.slice(2)] ?? readFileSync(fixture(`directory/${url}`)));
        await askForDays(new HttpDataProvider(".", { fetch, retries: 0 }));
        if (!repaired) expect(bytes).toEqual(part);
      });
    },
  );

  test("with a damaged baked module, its checksum repaired", async () => {
    const [header] = readFileSync(fixture("baked.js"), "utf8").split("\n");
    const [records] = readFileSync(fixture("baked.js"), "utf8").match(/^\{.*"DaysV1".*\}/m);
    await fuzz(mutations(Buffer.from(records), JSON_CHARACTERS), 500, (bytes) =>
      inspectBytes(`${header}\n// {"crc32":${crc32(bytes)}}\n${Buffer.from(bytes)}\n`),
    );
  });
});

test.each([
  ["ICU's", "# Words\n研究\t25\n生命\t200 # common\n命\n"],
  ["jieba's", "研究 2500 n\n生命 3\nT恤 4 n\n命 nz\n"],
  ["Hunspell's", "3\n研究/A,1\tpo:noun\n生\\/命\n命\n"],
  ["a spreadsheet's", 'sep=;\nword;count;note\n"研究";"1.234,5";"a ""b""\nc"\n生命;2E+3;\n'],
])("a damaged word list in %s form", async (_, list) => {
  const file = scratchFolder()("list.txt");
  const edit = fc.tuple(
    fc.nat(list.length),
    fc.nat(3),
    fc.constantFrom(...'\t\n ,;"#/\\.-e059研\u200d\u3099', "", "𠮷"),
  );
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 6 })
    .map((edits) =>
      edits.reduce((text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length), list),
    );
  const use = ([text, numbers]) => {
    writeFileSync(file, text);
    const entries = readWordList(file, "cj", () => {}, numbers);
    for (const { word, cost = 0 } of entries) {
      expect(word).toMatch(/^[研究生命恤𠮷\u3099]+$/u);
      expect(cost).toBe(cost & 255);
    }
  };
  await fuzz(fc.tuple(edited, fc.constantFrom(undefined, "cost", "frequency")), 300, use, ReaderError);
});

test.each([
  ["SegmenterGraphemeV1", {}, "grapheme", {}],
  ["SegmenterWordV1", {}, "word", {}],
  ["SegmenterSentenceV1", {}, "sentence", { abbreviations: ["Mr."] }],
  ["SegmenterLineV1", {}, "line", { lineBreak: "loose" }],
  ["SegmenterSuppressionsV1", { locale: "en" }, "sentence", { locale: "en-u-ss-standard" }],
  ["SegmenterProseV1", { locale: "en" }, "sentence", { locale: "en", style: "prose" }],
  ["SegmenterPhraseV1", { locale: "ja" }, "line", { locale: "ja", wordBreak: "auto-phrase" }],
  ["SegmenterDictionaryV1", { attribute: "thai" }, "word", { model: "dictionary" }],
  ["SegmenterHybridV1", { attribute: "khmer" }, "word", { model: "hybrid" }],
  ["SegmenterLstmV1", { attribute: "thai" }, "word", { model: "lstm" }],
])("a damaged %s payload with a good checksum", async (name, request, kind, options) => {
  await fuzz(mutations(all.load(name, request).payload), 400, (bytes) => {
    expectUsable(create(kind, { ...options, provider: replacing(name, request, bytes) }));
  });
});

test.each(["LocaleAliasesV1", "LocaleLikelySubtagsV1", "LocaleParentsV1"])(
  "a damaged %s payload",
  async (name) => {
    await fuzz(mutations(all.load(name).payload), 300, (bytes) => {
      const provider = replacing(name, {}, bytes);
      try {
        new LocaleFallbacker({ provider }).chain(
          new LocaleCanonicalizer({ provider }).canonicalize("aar-SU"),
        );
      } catch (error) {
        if (!(error instanceof LocaleParseError)) throw error;
      }
    });
  },
);

test("a damaged rule file", async () => {
  const rules = new Uint8Array(readFileSync(inRepository("data/rules/18/grapheme.rules")));
  const characters = fc.constantFrom(...Buffer.from("$[]()|*+?^-&\\{}=;#'.a1 \n"));
  const use = async (bytes) =>
    expectUsable(create("grapheme", { provider: await tailor("grapheme", bytes) }));
  await fuzz(mutations(rules, characters), 200, use, DatagenError);
});

test.each([
  ["doubling variables", `$A = a b\n${"$A = $A $A\n".repeat(60)}5) $A ×`, /too large/],
  ["deep brackets", `$A = ${"[".repeat(10_000)}`, /nest more than 100/],
  ["exponentially many states", `3.5) a${" [ab]".repeat(40)} ÷`, /too complex/],
  ["too much text", "#".repeat(300_000), /longer than/],
])("a rule file with %s meets a limit", async (_, rules, message) => {
  await expect(tailor("word", rules)).rejects.toThrow(message);
});

test.each([
  "../outside.bin",
  "/outside.bin",
  "//other/a.bin",
  "A/../../0123456789abcdef.bin",
  "..\\a.bin",
  "%2e%2e/a.bin",
])("a manifest cannot point to %s", async (file) => {
  const markers = { SegmenterWordV1: { key: "locale", entries: { und: 0 } } };
  const manifest = JSON.stringify({
    format: 1,
    versions: {},
    markers,
    payloads: [{ size: 0, crc32: 0, file }],
  });
  const refusal = { kind: "invalid-data", message: expect.stringContaining("payloads.0.file") };
  expect(
    await failureOf(() => new FsDataProvider(scratchFolder({ "manifest.json": manifest })())),
  ).toMatchObject(refusal);
  const provider = new HttpDataProvider("data", { fetch: async () => new Response(manifest) });
  await expect(provider.load("SegmenterWordV1")).rejects.toMatchObject(refusal);
});

test.each([
  [null, "index"],
  [{ format: 1.5 }, "format"],
  [{ versions: [] }, "versions"],
  [{ markers: { "a/b": {} } }, "markers.a/b"],
  [{ markers: { AV1: { key: "script", entries: {} } } }, "markers.AV1.key"],
  [{ markers: { AV1: { key: "locale", entries: { en: "0" } } } }, "markers.AV1.entries.en"],
  [{ fallback: { aliases: { iw: "h" }, scripts: {}, parents: {} } }, "fallback.aliases.iw"],
  [{ parts: { en: -1 } }, "parts.en"],
  [{ payloads: [{ size: 2 ** 30, crc32: 0 }] }, "payloads.0.size"],
])("a manifest with %j is refused for its %s", (change, path) => {
  const manifest = change && { format: 2, versions: {}, markers: {}, payloads: [], ...change };
  const folder = scratchFolder({ "manifest.json": JSON.stringify(manifest) })();
  expect(() => new FsDataProvider(folder)).toThrow(`has a bad or missing "${path}"`);
});

test("a link cannot lead out of a directory", async () => {
  const folder = await smallExport("fs");
  rmSync(`${folder}/SegmenterSentenceV1`, { recursive: true });
  symlinkSync(sharedExport("all/SegmenterSentenceV1"), `${folder}/SegmenterSentenceV1`, "junction");
  expect(() => create("sentence", { provider: new FsDataProvider(folder) })).toThrow(/leads outside/);
});
