// What the command line uses. The entry points in src import each file by name, so that their bundles stay apart.
export { LineWrapper } from "./line-wrapper.ts";
export type { Metrics } from "./metrics.ts";
export { createTypesetter } from "./wrap.ts";
export type { WrapOptions } from "./wrap-options.ts";
