// `segmentry/text` without word, sentence or line data: a function that needs a segmenter is given one.
export * from "./text/core-chunk.ts";
export * from "./text/core-tokenize.ts";
export * from "./text/core-wrap.ts";
export * from "./text/width.ts";
