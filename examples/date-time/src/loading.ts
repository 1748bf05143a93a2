// All that touches a provider. The rest of the component is synchronous, and written once for both kinds.
import {
  type AsyncDataProvider,
  DataError,
  type DataMarker,
  type DataProvider,
  type DataRequest,
  type DataResponse,
  type MaybePromise,
} from "segmentry/provider";

/** One payload of the locale in hand. */
export interface Need<T = unknown> {
  marker: DataMarker<T>;
  attribute?: string | undefined;
}

const keyOf = ({ marker, attribute = "" }: Need): string => `${marker.name}/${attribute}`;

const isPending = <T>(answer: MaybePromise<T>): answer is Promise<T> =>
  typeof (answer as Promise<T>).then === "function";

export function checkProvider(provider: AsyncDataProvider): void {
  if (provider instanceof Promise) throw new TypeError("provider is a promise: await it first");
  if (typeof provider?.load !== "function") throw new TypeError("provider must be a data provider");
}

/** The payloads that have been loaded for one locale. */
export class Payloads {
  readonly #locale: string;
  readonly #loaded = new Map<string, unknown>();

  constructor(locale: string) {
    this.#locale = locale;
  }

  find<T>(need: Need<T>): T | undefined {
    return this.#loaded.get(keyOf(need)) as T | undefined;
  }

  load<T>(provider: AsyncDataProvider, need: Need<T>): T {
    this.loadAll(provider, [need]);
    return this.find(need) as T;
  }

  /** Keeps all or none. Asks for all before it reads any, so that a remote provider fetches them side by side. */
  loadAll(provider: AsyncDataProvider, needs: Need[]): void {
    const lacking = new Map(needs.filter((need) => !this.find(need)).map((need) => [keyOf(need), need]));
    const answers = [...lacking].map(([key, { marker, attribute }]) => {
      const answer = provider.load(marker, { locale: this.#locale, attribute });
      // Nobody awaits it here, and an unhandled rejection would end a Node process.
      if (isPending(answer)) answer.then(undefined, () => {});
      return { key, marker, answer };
    });
    const payloads = answers.map(({ key, marker, answer }) => {
      if (!isPending(answer)) return { key, payload: answer.payload };
      const advice = "The provider is asynchronous; await one of the load methods";
      throw new DataError("not-loaded", advice, { marker: marker.name });
    });
    for (const { key, payload } of payloads) this.#loaded.set(key, payload);
  }
}

/**
 * Runs synchronous loading code on any provider. Whenever `build` stops at answers that are on their way, this
 * awaits them and runs it again. The provider hears each request once. All requests are for one locale.
 */
export async function whenLoaded<T>(
  provider: AsyncDataProvider,
  build: (provider: DataProvider) => T,
): Promise<T> {
  checkProvider(provider);
  const answers = new Map<string, MaybePromise<DataResponse<unknown>>>();
  const arrivals: Promise<unknown>[] = [];

  function load<P>(marker: DataMarker<P>, request: DataRequest = {}): MaybePromise<DataResponse<P>> {
    const key = keyOf({ marker, attribute: request.attribute });
    const known = answers.get(key);
    if (known) return known as MaybePromise<DataResponse<P>>;
    const answer = provider.load(marker, request);
    answers.set(key, answer);
    if (isPending(answer)) arrivals.push(answer.then((response) => answers.set(key, response)));
    return answer;
  }

  for (;;) {
    try {
      return build({ load } as DataProvider);
    } catch (error) {
      if (arrivals.length === 0) throw error;
      await Promise.all(arrivals.splice(0));
    }
  }
}
