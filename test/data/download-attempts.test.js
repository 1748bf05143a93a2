// What one download does with unusual responses, signals and options.
import { getEventListeners } from "node:events";
import { readFileSync } from "node:fs";
import { BlobDataProvider, HttpDataProvider } from "segmentry/provider";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { sharedExport } from "../support/files.js";

const blob = readFileSync(sharedExport("17.blob"));
const fetchBlob = (options) => BlobDataProvider.fetch("a.blob", options);

test.each([
  [403, 1],
  [408, 2],
  [410, 1],
  [429, 2],
  [500, 2],
])("status %i gets %i of two attempts", async (status, attempts) => {
  const fetch = vi.fn(async () => new Response("", { status }));
  await expect(fetchBlob({ fetch, retries: 1 })).rejects.toThrow(`HTTP status ${status}`);
  expect(fetch).toHaveBeenCalledTimes(attempts);
});

test("the pause between attempts doubles, up to five seconds", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const times = [];
  const fetch = async () => new Response(blob, { status: times.push(Date.now()) <= 8 ? 503 : 200 });
  await Promise.all([fetchBlob({ fetch, retries: 8 }), vi.runAllTimersAsync()]);
  const pauses = times.slice(1).map((time, at) => time - times[at]);
  expect(pauses).toEqual([150, 300, 600, 1200, 2400, 4800, 5000, 5000]);
});

test("a signal that has aborted refuses a request before it is sent", async () => {
  const fetch = vi.fn(async () => new Response(blob));
  await expect(fetchBlob({ fetch, signal: AbortSignal.abort("left") })).rejects.toMatchObject({
    kind: "io",
    cause: "left",
  });
  expect(fetch).not.toHaveBeenCalled();
});

test("a finished download leaves no listener on the signal", async () => {
  const { signal } = new AbortController();
  await fetchBlob({ fetch: async () => new Response(blob), signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a response without a stream, as in React Native, is read whole", async () => {
  const fetch = async () => ({ ok: true, status: 200, arrayBuffer: async () => new Uint8Array(blob).buffer });
  expect((await fetchBlob({ fetch })).has("SegmenterWordV1")).toBe(true);
});

test.each([
  ["is", {}, blob.length],
  ["is not", { "content-encoding": "gzip" }, undefined],
])("Content-Length %s the total of the progress with %j", async (_, headers, total) => {
  const calls = [];
  await fetchBlob({
    fetch: async () => new Response(blob, { headers: { ...headers, "content-length": blob.length } }),
    onProgress: (progress) => calls.push(progress),
  });
  expect([calls[0].total, calls.at(-1).total]).toEqual([total, blob.length]);
});

test("a body far longer than its listing is not read to its end", async () => {
  const megabyte = new Uint8Array(1 << 20);
  let mostSent = 0;
  const fetch = async (path) => {
    if (path.endsWith(".json")) return new Response(readFileSync(path));
    let sent = 0;
    const pull = (controller) => {
      mostSent = Math.max(mostSent, ++sent);
      if (sent < 40) controller.enqueue(megabyte);
      else controller.close();
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
  };
  const provider = new HttpDataProvider(sharedExport("all"), { fetch });
  await expect(provider.load("SegmenterWordV1")).rejects.toMatchObject({ kind: "invalid-data" });
  expect(mostSent).toBeLessThan(12);
});

test("in a worker, a relative URL goes by the worker's own", async () => {
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal("location", { href: "https://example.com/scripts/worker.js" });
  const fetch = vi.fn(async () => new Response(blob));
  await fetchBlob({ fetch });
  expect(fetch.mock.calls[0][0]).toBe("https://example.com/scripts/a.blob");
});

test.each([
  ["retries", -1, RangeError],
  ["retries", 1.5, RangeError],
  ["timeout", 0, RangeError],
  ["timeout", Number.NaN, RangeError],
  ["fetch", "get", TypeError],
  ["onProgress", true, TypeError],
])("%s may not be %s", (name, value, type) => {
  const create = () => new HttpDataProvider("data", { [name]: value });
  expect(create).toThrow(type);
  expect(create).toThrow(`${name} must be`);
});

describe("where a body has no stream", () => {
  const later = (time, value) => new Promise((resolve) => setTimeout(resolve, time, value));
  const respond = (body) => ({ ok: true, status: 200, arrayBuffer: () => body });
  const bytes = new Uint8Array(blob).buffer;
  async function outcome(fetch) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const result = fetchBlob({ fetch, retries: 0 }).catch((error) => error);
    await vi.runAllTimersAsync();
    return result;
  }

  test("a slow download outlasts the timeout", async () => {
    expect(await outcome(async () => respond(later(300_000, bytes)))).toBeInstanceOf(BlobDataProvider);
  });

  test("so does one whose response comes only with the whole body", async () => {
    vi.stubGlobal("Response", class {});
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await outcome(() => later(300_000, respond(bytes)))).toBeInstanceOf(BlobDataProvider);
  });

  test("a body that never comes still fails", async () => {
    expect((await outcome(async () => respond(new Promise(() => {})))).message).toContain("timed out");
  });
});
