import { Unpackr } from "msgpackr/unpack-no-eval";
import { checkAwaited } from "./check-provider.ts";
import { crc32 } from "./checksum.ts";
import { checkHttpOptions, download, type HttpOptions } from "./download.ts";
import { DataError, type DataErrorDetails } from "./error.ts";
import { type ExportIndex, MAX_PAYLOAD_SIZE, type PayloadListing, parseIndex } from "./export-index.ts";
import { BLOB_MAGIC, FRAME_HEADER_SIZE, readFrame } from "./frame.ts";
import { IndexReader } from "./index-reader.ts";
import type { DataMarker } from "./marker.ts";
import type { DataProvider, DataRequest, DataResponse } from "./provider.ts";
import { absoluteUrl } from "./url.ts";

/** Sections start at multiples of this, so that any typed array can view them. */
export function alignSection(offset: number): number {
  return Math.ceil(offset / 8) * 8;
}

function parsePacked(bytes: Uint8Array, source: string): ExportIndex {
  // A copy, because TextDecoder refuses shared memory in browsers.
  const unpack = (packed: Uint8Array) => new Unpackr({ useRecords: false }).unpack(new Uint8Array(packed));
  return parseIndex(bytes, unpack, "offset", source);
}

export function openBlob(bytes: Uint8Array, source: string): IndexReader {
  const body = readFrame(bytes, BLOB_MAGIC, source);
  const index = parsePacked(body, source);
  if (bytes[4] !== index.format) {
    throw new DataError(
      "unsupported-version",
      `${source} has format version ${bytes[4]} in its header but ${index.format} in its index; generate it again`,
    );
  }
  const sections = bytes.subarray(alignSection(FRAME_HEADER_SIZE + body.length));
  if (index.payloads.some(({ offset = 0, size }) => offset + size > sections.length)) {
    throw new DataError("invalid-data", `${source} is cut off (truncated) after ${bytes.length} bytes`);
  }
  const read = (listed: PayloadListing, what: string, details?: DataErrorDetails) => {
    const section = sections.subarray(listed.offset).subarray(0, listed.size);
    if (crc32(section) === listed.crc32) return section;
    throw new DataError(
      "invalid-data",
      `${source} is damaged: the checksum of ${what} does not match`,
      details,
    );
  };
  return new IndexReader(index, {
    readPart: (listed) => parsePacked(read(listed, "a part of its index"), source),
    readPayload: ({ listed, marker, identifier }) =>
      read(listed, `${marker} for "${identifier}"`, { marker, identifier }),
  });
}

function viewOf(bytes: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (typeof bytes?.byteLength === "number") return new Uint8Array(bytes);
  throw new TypeError("bytes must be an ArrayBuffer, a SharedArrayBuffer or a view of one");
}

/** Reads a blob written by `segmentry datagen --format blob`, viewing its payloads in place. */
export class BlobDataProvider implements DataProvider {
  readonly #reader: IndexReader;

  /** Reads the index alone. The bytes are not copied, and must not change. `name` is for errors. */
  constructor(bytes: ArrayBufferLike | ArrayBufferView, name = "The blob") {
    checkAwaited("bytes", bytes);
    this.#reader = openBlob(viewOf(bytes), name);
  }

  /** Downloads a blob of up to 256 MiB, with the time limit and retries of `HttpDataProvider`. */
  static async fetch(url: string | URL, init: RequestInit & HttpOptions = {}): Promise<BlobDataProvider> {
    checkHttpOptions(init);
    const { fetch, signal, timeout, retries, onProgress, ...rest } = init;
    const options = { fetch, signal, timeout, retries, onProgress, init: rest, limit: MAX_PAYLOAD_SIZE };
    return download(absoluteUrl(url), options, (bytes, name) => new BlobDataProvider(bytes, name));
  }

  /** See `DataProvider.load`. */
  load<T = Uint8Array>(marker: DataMarker<T> | string, request?: DataRequest): DataResponse<T> {
    return this.#reader.load(marker, request);
  }

  /** See `DataProvider.has`. */
  has(marker: DataMarker | string, request?: DataRequest): boolean {
    return this.#reader.has(marker, request);
  }
}
