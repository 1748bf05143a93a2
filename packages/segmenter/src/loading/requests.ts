import {
  type AsyncDataProvider,
  DataError,
  type DataErrorKind,
  type DataMarker,
  type DataRequest,
  type DataResponse,
  isPromise,
} from "@segmentry/provider";
import { isNotFound } from "@segmentry/provider/error";

/** Data that a stage needs. */
export interface Request<T = unknown> extends DataRequest {
  /** One marker; or, if it is optional, several, of which the first that the provider has answers it. */
  markers: readonly DataMarker<T>[];
  /** Whether having none of them is an answer, not an error. */
  optional?: boolean;
  /** Whether `load` may leave it unfetched if it is `lazy`. */
  deferrable?: boolean;
  /** Who to ask, if not the segmenter's provider. */
  provider?: AsyncDataProvider | undefined;
}

/** A provider's answer to a `Request`. */
export interface Answer<T = unknown> {
  /** None if the provider has no data for an optional request. */
  marker?: DataMarker<T>;
  /** Its payload may be a getter that decodes, so read it when it is needed. */
  response?: DataResponse<T>;
  /** In place of a response that was deferred. */
  fetch?(): Promise<Answer<T>>;
  /** Without a marker: whether the provider lacks the last one altogether, or only this identifier. */
  missing?: DataErrorKind | undefined;
}

/** Asks a provider that has to answer at once. */
export function loadNow<T>(
  provider: AsyncDataProvider,
  marker: DataMarker<T>,
  request: DataRequest,
): DataResponse<T> {
  const response = provider.load(marker, request);
  if (!isPromise(response)) return response;
  response.catch(() => {});
  throw new DataError("not-loaded", "An async provider needs await load(options)");
}

export function answerNow<T>(
  usual: AsyncDataProvider,
  { markers, optional, deferrable, provider = usual, ...request }: Request<T>,
): Answer<T> {
  let missing: DataErrorKind | undefined;
  for (const marker of markers) {
    try {
      return { marker, response: loadNow(provider, marker, request) };
    } catch (error) {
      if (!optional || !isNotFound(error)) throw error;
      missing = (error as DataError).kind;
    }
  }
  return { missing };
}

export async function answerLater<T>(
  usual: AsyncDataProvider,
  asked: Request<T>,
  lazy = false,
): Promise<Answer<T>> {
  const { markers, optional, deferrable, provider = usual, ...request } = asked;
  let missing: DataErrorKind | undefined;
  for (const marker of markers) {
    if (lazy && deferrable) {
      if ((await provider.has?.(marker, request)) ?? true)
        return { marker, fetch: () => answerLater(provider, asked) };
      continue;
    }
    try {
      return { marker, response: await provider.load(marker, request) };
    } catch (error) {
      if (!optional || !isNotFound(error)) throw error;
      missing = (error as DataError).kind;
    }
  }
  return { missing };
}
