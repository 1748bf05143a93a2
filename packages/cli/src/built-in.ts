// The package's own data, which a command imports only when it needs it.
import type { DataProvider } from "@segmentry/provider";
import type * as core from "@segmentry/segmenter";
import type { Metrics } from "@segmentry/text";

export interface BuiltIn {
  /** Imports the four classes, each with its data. */
  segmenters(): Promise<Pick<typeof core, `${"GraphemeCluster" | "Word" | "Sentence" | "Line"}Segmenter`>>;
  /** Imports the hyphenation patterns. */
  hyphenation(): Promise<DataProvider>;
}

/** Imports the widths of characters. */
export type BuiltInWidths = () => Promise<{ metrics: Metrics }>;
