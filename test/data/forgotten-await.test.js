import { LocaleExpander } from "segmentry/locale";
import { BakedDataProvider, BlobDataProvider, filterProvider, forkProviders } from "segmentry/provider";
import { expect, test } from "vitest";
import { failureOf } from "../support/segmenters.js";

const promise = Promise.resolve(new BakedDataProvider());

test.each([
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
