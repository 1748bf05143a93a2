import { IncrementalSegmenter, LineSegmenter, WordSegmenter } from "segmentry";
import { LocaleExpander } from "segmentry/locale";
import { BakedDataProvider, BlobDataProvider, filterProvider, forkProviders } from "segmentry/provider";
import { SearchTokenizer } from "segmentry/search";
import { expect, test } from "vitest";
import { failureOf } from "../support/segmenters.js";

const promise = Promise.resolve(new BakedDataProvider());

test.each([
  ["a constructor", () => new WordSegmenter({ provider: promise })],
  ["load", () => WordSegmenter.load({ provider: promise })],
  ["the option hyphenation", () => new LineSegmenter({ hyphens: "auto", hyphenation: promise })],
  ["SearchTokenizer", () => new SearchTokenizer({ provider: promise })],
  ["a stream", () => new IncrementalSegmenter(WordSegmenter.load())],
  ["a locale service", () => new LocaleExpander({ provider: promise })],
  ["forkProviders", () => forkProviders(new BakedDataProvider(), promise)],
  ["filterProvider", () => filterProvider(promise, () => true)],
  ["BakedDataProvider", () => new BakedDataProvider(import("segmentry/data"))],
  ["BlobDataProvider", () => new BlobDataProvider(new Response("").arrayBuffer())],
])("%s names a forgotten await", async (_, use) => {
  const error = await failureOf(use);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(/is a promise: await it/);
});
