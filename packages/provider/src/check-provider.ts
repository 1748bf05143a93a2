import { isPromise } from "./maybe-async.ts";

/** Names a forgotten `await`, which would otherwise be told as a wrong type, or pass as an empty object. */
export function checkAwaited(name: string, value: unknown): void {
  if (isPromise(value)) throw new TypeError(`${name} is a promise: await it first`);
}

export function checkProvider(name: string, provider: { load?: unknown } | undefined): asserts provider {
  if (typeof provider?.load === "function") return;
  checkAwaited(name, provider);
  throw new TypeError(`${name} must be of type DataProvider: an object with a load method`);
}
