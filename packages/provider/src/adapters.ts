import { nameOf, notFound } from "./catalog.ts";
import { checkProvider } from "./check-provider.ts";
import { DataError } from "./error.ts";
import type { DataMarker, MarkerKey } from "./marker.ts";
import { after, ifMissing } from "./maybe-async.ts";
import type { AsyncDataProvider, DataProvider, DataRequest, MaybePromise } from "./provider.ts";

/** Asks `provider` without loading, if it can tell. */
function has(
  provider: AsyncDataProvider,
  marker: DataMarker | string,
  request?: DataRequest,
): MaybePromise<boolean> {
  if (provider.has) return provider.has(marker, request);
  return ifMissing(
    () => after(provider.load(marker, request), () => true),
    () => false,
  );
}

/**
 * Tries each provider in turn until one has the data. Damaged or unreachable data is an error, not a reason
 * to go on. The result is synchronous if all its providers are.
 */
export function forkProviders(...providers: DataProvider[]): DataProvider;
/** As above, with asynchronous providers among them. */
export function forkProviders(...providers: AsyncDataProvider[]): AsyncDataProvider;
export function forkProviders(...providers: AsyncDataProvider[]): AsyncDataProvider {
  if (providers.length === 0) throw new TypeError("forkProviders needs at least one provider");
  for (const provider of providers) checkProvider("provider", provider);
  return providers.reduceRight((next, first) => ({
    load: (marker, request) =>
      ifMissing(
        () => first.load(marker, request),
        (firstError) =>
          ifMissing(
            () => next.load(marker, request),
            (error) => {
              // A provider that knows the marker gives the more useful advice.
              throw error instanceof DataError && error.kind === "marker-not-found" ? firstError : error;
            },
          ),
      ),
    has: (marker, request) =>
      after(has(first, marker, request), (found) => found || has(next, marker, request)),
  }));
}

/** Decides, from a marker's name and the request, whether a filtered provider answers. */
export type DataFilter = (marker: string, request: DataRequest) => boolean;

/** The marker's key, or for a bare name the key that the request implies. */
function keyOf(marker: DataMarker | string, { locale, attribute }: DataRequest): MarkerKey {
  if (typeof marker !== "string") return marker.key;
  if (attribute === undefined) return "locale";
  return locale === undefined ? "attribute" : "locale-attribute";
}

/** Hides the data that `allows` refuses, as if the provider lacked it. */
export function filterProvider(provider: DataProvider, allows: DataFilter): DataProvider;
/** As above, for an asynchronous provider. */
export function filterProvider(provider: AsyncDataProvider, allows: DataFilter): AsyncDataProvider;
export function filterProvider(provider: AsyncDataProvider, allows: DataFilter): AsyncDataProvider {
  checkProvider("provider", provider);
  if (typeof allows !== "function") throw new TypeError("The filter must be a function");
  return {
    load(marker, request = {}) {
      if (allows(nameOf(marker), request)) return provider.load(marker, request);
      const missing = notFound(nameOf(marker), keyOf(marker, request), request);
      missing.message = `A filter hides ${missing.marker} for "${missing.identifier}"`;
      throw missing;
    },
    has: (marker, request = {}) => allows(nameOf(marker), request) && has(provider, marker, request),
  };
}
