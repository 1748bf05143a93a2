// Only re-exports: a bundler can then put each of these files in the chunk that uses it.
export type {
  BreakOptions,
  StringWidthOptions,
  Token,
  TokenizeOptions,
  TruncateOptions,
  TruncateUnit,
  WrapOptions,
} from "@segmentry/text";
export { markBreaks, wrap } from "./text-lines.ts";
export { tokenize } from "./text-tokenize.ts";
export { slice, stringWidth, truncate } from "./text-width.ts";
