// Every way in which the package may differ from its earlier releases, beyond additions. Each must be deliberate.

/** Unions that may gain values. A program that passes one of the old values still compiles. */
export const GROWING_UNIONS = ["ModelKind", "WordBreak", "MarkerKey"];

/** Options that take more kinds of value than they did. */
export const WIDENED_OPTIONS = ["DatagenOptions.custom"];

/** Interfaces that programs only receive, so that they may gain required members. */
export const ONLY_RECEIVED = /^Resolved\w*Options$|Report$|^Progress$/;

/** The entry point whose segmenters threw without a provider, and whose types now ask for one. */
export const NEEDS_PROVIDER = "segmentry/core";

/** Results in the samples that a better model has corrected: the release and page, and the text to replace. */
export const CORRECTED_SAMPLES = [
  // An export of everything for Thai now has the hybrid model, which "auto" prefers.
  { page: "0.1.0/providers.md", was: '// => ["dictionary", "none"]', now: '// => ["hybrid", "none"]' },
];
