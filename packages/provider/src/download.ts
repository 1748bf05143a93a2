import { DataError } from "./error.ts";
import { withoutSecrets } from "./url.ts";

/** How much of one file has arrived. Sizes are in bytes, after decompression. */
export interface DownloadProgress {
  /** Without its query and credentials. */
  url: string;
  /** The marker of a payload; none for an index or a blob. */
  marker?: string | undefined;
  /** The payload's locale or attribute. */
  identifier?: string | undefined;
  /** So far; from 0 again in a further attempt. */
  loaded: number;
  /** Always known for a payload, and in the last call for any file. */
  total: number | undefined;
}

/** How data is fetched. */
export interface HttpOptions {
  /** Used in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Ends running requests and refuses later ones, with an `io` error whose `cause` is the reason. */
  signal?: AbortSignal | null | undefined;
  /**
   * Milliseconds without a byte, after which an attempt fails. Default: 30,000. Where the bytes cannot be seen arriving,
   * as in React Native, an attempt gets a further 30 seconds and a second for each kilobyte of the file.
   */
  timeout?: number | undefined;
  /** Further attempts after a network fault, a timeout, or status 408, 429 or 5xx. Default: 2. */
  retries?: number | undefined;
  /** Called when a response starts, and as its body arrives. */
  onProgress?: ((progress: DownloadProgress) => void) | undefined;
}

export interface Download extends HttpOptions {
  init?: RequestInit;
  /** Reading stops once the body is longer, so that a wrong URL cannot fill the memory. */
  limit: number;
  /** What an index says of the file. */
  size?: number;
  details?: { marker: string; identifier: string } | undefined;
}

/** For a file of unknown size: that of a large blob. */
const ASSUMED_SIZE = 4_000_000;

/** The milliseconds that a download gets beyond the timeout if its progress cannot be seen. */
const blindAllowance = (size: number | undefined): number => 30_000 + (size || ASSUMED_SIZE);

/** React Native's `fetch` has no streams, and gives the response only when all the body has arrived. */
const fetchIsBlind = (): boolean => typeof Response === "function" && !("body" in Response.prototype);

const FIRST_RETRY_DELAY = 150;
const MAX_RETRY_DELAY = 5000;
const MAX_RETRY_AFTER = 30_000;

export function checkHttpOptions({ fetch, onProgress, timeout = 1, retries = 0 }: HttpOptions): void {
  for (const [name, value] of Object.entries({ fetch, onProgress })) {
    if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
  }
  if (!(timeout > 0)) throw new RangeError("timeout must be a positive number of milliseconds");
  if (!Number.isInteger(retries) || retries < 0) throw new RangeError("retries must be a whole number");
}

/** The milliseconds that a busy server asks for: `Retry-After` is seconds or a date (RFC 9110 section 10.2.3). */
function retryAfter({ headers }: Response): number {
  const value = headers?.get("retry-after") ?? "";
  // The server's own clock, where it shows it. The oldest form of date leaves out its "GMT".
  const now = Date.parse(headers?.get("date") ?? "") || Date.now();
  const delay = /^[\d.]+$/.test(value)
    ? 1000 * Number(value)
    : Date.parse(value.replace(/\d{4}$/, "$& GMT")) - now;
  return Math.min(delay || 0, MAX_RETRY_AFTER);
}

async function readBody(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  limit: number,
  arrived: (size: number) => void,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= limit) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
    arrived(size);
  }
  const bytes = new Uint8Array(size);
  size = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes;
}

/**
 * Runs `task` until it settles, goes `time` without calling `alive`, or `outer` aborts, even if it ignores its signal.
 * It may give `alive` some extra time for the next wait.
 */
function bounded<T>(
  task: (signal: AbortSignal, alive: (extra?: number) => void) => Promise<T>,
  time: number,
  outer?: AbortSignal | null,
): Promise<T> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout>;
  let abort: () => void;
  return new Promise<T>((resolve, reject) => {
    const alive = (extra = 0) => {
      const stall = () => reject(new Error(`timed out: nothing arrived for ${time + extra} ms`));
      controller.signal.throwIfAborted?.();
      clearTimeout(timer);
      timer = setTimeout(stall, Math.min(time + extra, 2 ** 31 - 1));
    };
    alive();
    abort = () => reject(outer?.reason);
    outer?.addEventListener("abort", abort);
    if (outer?.aborted) abort();
    else task(controller.signal, alive).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    outer?.removeEventListener("abort", abort);
    controller.abort();
  });
}

/** A server's answer that a further attempt would not change, such as 404. */
export class Refusal extends Error {}

async function fetchBytes(url: string, name: string, options: Download): Promise<Uint8Array> {
  const { fetch = globalThis.fetch, signal, timeout = 30_000, retries = 2, onProgress, details } = options;
  // As with an event listener, a fault in the callback is not the download's.
  const report = (loaded: number, total?: number) =>
    onProgress && queueMicrotask(() => onProgress({ url: name, ...details, loaded, total }));
  for (let attempt = 0; ; attempt++) {
    let response: Response | undefined;
    const request = async (attemptSignal: AbortSignal, alive: (extra?: number) => void) => {
      if (fetchIsBlind()) alive(blindAllowance(options.size));
      response = await fetch(url, { ...options.init, signal: attemptSignal });
      const { ok, status, headers } = response;
      if (!ok) throw new (/408|429|5../.test(`${status}`) ? Error : Refusal)(`HTTP status ${status}`);
      // Content-Length counts compressed bytes.
      const total =
        options.size ?? (headers?.get("content-encoding") ? 0 : Number(headers?.get("content-length")));
      const reader = response.body?.getReader?.();
      const arrived = (loaded: number) => {
        alive(reader ? 0 : blindAllowance(total));
        if (!total || loaded !== total) report(loaded, loaded < total ? total : undefined);
      };
      arrived(0);
      const bytes = reader
        ? await readBody(reader, options.limit, arrived)
        : new Uint8Array(await response.arrayBuffer());
      report(bytes.length, bytes.length);
      return bytes;
    };
    try {
      return await bounded(request, timeout, signal);
    } catch (error) {
      if (signal?.aborted)
        throw new DataError("io", `Cannot fetch ${name}: aborted`, { ...details, cause: error });
      if (error instanceof Refusal || attempt >= retries) {
        // `fetch` quotes a URL that it refuses, and loggers print causes.
        const given = `${(error as Error)?.message}`;
        const problem = withoutSecrets(given.replaceAll(url, () => name));
        const message = `Cannot fetch ${name}: ${response?.ok ? "the body was cut off: " : ""}${problem}`;
        throw new DataError("io", message, {
          ...details,
          cause: problem === given ? error : new Error(problem),
        });
      }
    }
    const backOff = Math.min(FIRST_RETRY_DELAY * 2 ** attempt, MAX_RETRY_DELAY);
    const delay = Math.max(backOff, response && !response.ok ? retryAfter(response) : 0);
    await bounded(() => new Promise(() => {}), delay, signal).catch(() => {});
  }
}

/** Fetches a file, and has `read` check it. `name` is the URL as errors may show it. */
export async function download<T>(
  url: string,
  options: Download,
  read: (bytes: Uint8Array, name: string) => T,
): Promise<T> {
  const name = withoutSecrets(url.split(/[?#]/)[0]);
  const bytes = await fetchBytes(url, name, options);
  try {
    return read(bytes, name);
  } catch {
    // The browser may have cached an error page or a cut-off file, and would give it for ever.
    return read(
      await fetchBytes(url, name, { ...options, init: { ...options.init, cache: "reload" } }),
      name,
    );
  }
}
