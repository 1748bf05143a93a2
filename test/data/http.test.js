import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { DataError, SegmentStream, SentenceSegmenter, WordSegmenter } from "segmentry/core";
import { BlobDataProvider, HttpDataProvider } from "segmentry/provider";
import { describe, expect, test } from "vitest";
import { sharedExport } from "../support/files.js";
import { failureOf } from "../support/segmenters.js";
import { serve } from "../support/server.js";

const manifest = JSON.parse(readFileSync(sharedExport("all/manifest.json"), "utf8"));
const pathOf = (marker, identifier = "und") =>
  `/${manifest.payloads[manifest.markers[marker].entries[identifier]].file}`;
const SENTENCE_RULES = pathOf("SegmenterSentenceV1");

/** A provider whose server answers the first `times` requests for `path` with `fault`. */
async function faulty(path, fault, times, options) {
  let left = times;
  const intercept = (requested, response, body) =>
    requested === path && left-- > 0 && (fault(response, body) ?? true);
  const { url, requests } = await serve(sharedExport("all"), { intercept });
  const provider = new HttpDataProvider(url, options);
  const load = () => SentenceSegmenter.load({ provider });
  return { load, url: url + path.slice(1), attempts: () => requests.filter((each) => each === path).length };
}

test("fetches only what is asked for, once, and probes nothing", async () => {
  const { url, requests } = await serve(sharedExport("all"));
  const provider = new HttpDataProvider(url);
  await Promise.all(["el", "el-GR", "el-CY"].map((locale) => SentenceSegmenter.load({ provider, locale })));
  await failureOf(() => provider.load("SegmenterLstmV1", { attribute: "cj" }));
  expect(requests).toEqual(["/manifest.json", pathOf("SegmenterSentenceV1", "el")]);
});

test("uses a custom fetch, and keeps the base URL's query", async () => {
  const { url, requests } = await serve(dirname(sharedExport("all")));
  const seen = [];
  const recording = (address, init) => seen.push(address) && fetch(address, init);
  await SentenceSegmenter.load({ provider: new HttpDataProvider(`${url}all?v=1`, { fetch: recording }) });
  expect(requests).toEqual(["/all/manifest.json?v=1", `/all${SENTENCE_RULES}?v=1`]);
  expect(seen).toHaveLength(2);
});

const notFound = (response) => response.writeHead(404).end();
const htmlPage = (response) => response.end("<!doctype html><title>Oops</title>");
const half = (response, body) => response.end(body.subarray(0, body.length >> 1));
const dropped = (response, body) => {
  response
    .writeHead(200, { "content-length": body.length })
    .write(body.subarray(0, 20), () => response.destroy());
};
const otherPayload = (response) =>
  response.end(readFileSync(sharedExport(`all${pathOf("SegmenterSentenceV1", "el")}`)));

test.each([
  ["/manifest.json", "io", /404/, notFound],
  ["/manifest.json", "invalid-data", /HTML page/, htmlPage],
  ["/manifest.json", "invalid-data", /cut off/, half],
  [SENTENCE_RULES, "io", /404/, notFound],
  [SENTENCE_RULES, "invalid-data", /HTML page/, htmlPage],
  [SENTENCE_RULES, "invalid-data", /cut off/, half],
  [SENTENCE_RULES, "io", /cut off/, dropped],
  [SENTENCE_RULES, "inconsistent-data", /another export/, otherPayload],
  [SENTENCE_RULES, "io", /timed out/, () => {}],
])("a fault in %s gives %s, %s, with the URL, and is not cached", async (path, kind, message, fault) => {
  // A response that arrives whole and is wrong is asked for twice.
  const { load, url } = await faulty(path, fault, kind === "io" ? 1 : 2, { retries: 0, timeout: 2000 });
  const error = await failureOf(load);
  expect(error).toBeInstanceOf(DataError);
  expect(error).toMatchObject({ kind, message: expect.stringMatching(message) });
  expect(error.message).toContain(url);
  expect((await load()).count("A. B")).toBe(2);
});

test("retries a passing fault a bounded number of times, and no other", async () => {
  const busy = (response) => response.writeHead(503).end();
  const passing = await faulty(SENTENCE_RULES, busy, 2);
  await passing.load();
  const lasting = await faulty(SENTENCE_RULES, busy, 100);
  await expect(lasting.load()).rejects.toThrow(/503/);
  const missing = await faulty(SENTENCE_RULES, notFound, 100);
  await expect(missing.load()).rejects.toThrow(/404/);
  expect([passing, lasting, missing].map(({ attempts }) => attempts())).toEqual([3, 3, 1]);
});

test("an AbortSignal ends a request", async () => {
  const controller = new AbortController();
  const { load, attempts } = await faulty(SENTENCE_RULES, () => controller.abort("left"), 1, {
    signal: controller.signal,
  });
  await expect(load()).rejects.toMatchObject({ kind: "io", cause: "left" });
  expect(attempts()).toBe(1);
});

test("a constructor says that an asynchronous provider needs load", async () => {
  const provider = new HttpDataProvider((await serve(sharedExport("all"))).url);
  expect(await failureOf(() => new WordSegmenter({ provider }))).toMatchObject({ kind: "not-loaded" });
  await provider.load("SegmenterWordV1");
});

test("BlobDataProvider.fetch loads a blob, or says why not", async () => {
  const { url } = await serve(dirname(sharedExport("17.blob")));
  expect(
    new SentenceSegmenter({ provider: await BlobDataProvider.fetch(`${url}17.blob`) }).count("A. B"),
  ).toBe(2);
  await expect(BlobDataProvider.fetch(`${url}none.blob`)).rejects.toThrow(/none\.blob: HTTP status 404/);
  await expect(BlobDataProvider.fetch(`${url}package.json`)).rejects.toThrow(/is not a segmentry blob/);
});

describe("a lazy segmenter", () => {
  async function lazy() {
    const { url, requests } = await serve(sharedExport("all"));
    return [await WordSegmenter.load({ provider: new HttpDataProvider(url), lazy: true }), requests];
  }

  test("fetches a model when a text needs it, and never answers without", async () => {
    const [segmenter, requests] = await lazy();
    await segmenter.prepare("Hello world");
    expect(segmenter.count("Hello world")).toBe(3);
    expect(requests).toHaveLength(2);
    expect(await failureOf(() => segmenter.count("ทุกสอง"))).toMatchObject({
      kind: "not-loaded",
      identifier: "thai",
    });
    await Promise.all([segmenter.prepare("ทุกสอง"), segmenter.prepare("แมว")]);
    expect(segmenter.count("ทุกสอง")).toBe(2);
    expect(requests.slice(2)).toEqual([pathOf("SegmenterHybridV1", "thai")]);
  });

  test("fetches models as a stream needs them", async () => {
    const [segmenter] = await lazy();
    const found = [];
    for await (const { segment } of ReadableStream.from(["a ทุ", "กสอง"]).pipeThrough(
      new SegmentStream(segmenter),
    )) {
      found.push(segment);
    }
    expect(found).toEqual(["a", " ", "ทุก", "สอง"]);
  });
});
