// Nothing but `export *`, so that a bundler can put each part in the chunk that uses it: see tools/build/parts.ts.
export * from "./text/chunk.ts";
export * from "./text/tokenize.ts";
export * from "./text/width.ts";
export * from "./text/wrap.ts";
