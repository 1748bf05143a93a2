export { type DataFilter, filterProvider, forkProviders } from "./adapters.ts";
export { type BakedData, BakedDataProvider, type BakedRecord } from "./baked.ts";
export { decodeBaked, encodeBaked } from "./baked-text.ts";
export { checkAwaited, checkProvider } from "./check-provider.ts";
export { checkData, DataError, type DataErrorDetails, type DataErrorKind } from "./error.ts";
export { type DataMarker, defineMarker, type MarkerKey } from "./marker.ts";
export { isPromise } from "./maybe-async.ts";
export type { AsyncDataProvider, DataProvider, DataRequest, DataResponse, MaybePromise } from "./provider.ts";
export { readSections, writeSections } from "./sections.ts";
