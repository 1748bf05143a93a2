import { decodeBaked } from "./baked-text.ts";
import { checkFormat, find, type MarkerListing, nameOf, notFound, PayloadCache } from "./catalog.ts";
import { checkAwaited } from "./check-provider.ts";
import type { DataMarker } from "./marker.ts";
import type { DataProvider, DataRequest, DataResponse } from "./provider.ts";

/** Payloads of one marker as JavaScript: an export of `segmentry/data`. Only `marker` is for reading. */
export interface BakedData {
  /** The marker's name. */
  readonly marker: string;
}

export interface BakedRecord extends BakedData, MarkerListing {
  format: number;
  payloads: string[];
}

// Shared, so that providers over the same baked data share their tables.
const cache = /* @__PURE__ */ new PayloadCache();

/** Serves data that is compiled into the application. Nothing is decoded until it is used. */
export class BakedDataProvider implements DataProvider {
  readonly #records: BakedRecord[];

  /** Takes exports of `segmentry/data`: one by one, in an array, or in an object such as the module. */
  constructor(...data: (BakedData | readonly BakedData[] | Readonly<Record<string, BakedData>>)[]) {
    for (const item of data) checkAwaited("data", item);
    this.#records = data.flatMap((item) =>
      item && !("marker" in Object(item)) ? Object.values(item) : [item],
    );
    for (const record of this.#records) {
      // Not read yet: in the CommonJS build, a model's `payloads` is a getter that loads its file.
      if (!("payloads" in Object(record)))
        throw new TypeError("BakedDataProvider takes exports of segmentry/data");
      checkFormat(record.format, record.marker);
    }
  }

  /** See `DataProvider.load`. */
  load<T = Uint8Array>(marker: DataMarker<T> | string, request?: DataRequest): DataResponse<T> {
    const name = nameOf(marker);
    const records = this.#records.filter((record) => record.marker === name);
    for (const record of records) {
      const at = find(name, record, request);
      if (!at) continue;
      return {
        locale: at.locale,
        get payload() {
          const text = record.payloads[at.payload];
          return cache.get(marker, at, () => decodeBaked(text), text);
        },
      };
    }
    throw notFound(name, records[0]?.key, request);
  }

  /** See `DataProvider.has`. */
  has(marker: DataMarker | string, request?: DataRequest): boolean {
    const name = nameOf(marker);
    return this.#records.some((record) => record.marker === name && find(name, record, request));
  }
}
