import type { DataMarker } from "@segmentry/provider";
import { decodeRules, type RuleData } from "@segmentry/segmenter/rules/decode";
import { arithmeticCode } from "@segmentry/segmenter/rules/released-codes";

/*
 * Widths are a transducer over one cluster, stored like a segmenter's rules. The actions of a cell are the
 * columns that the code point adds. There is a table for each way to count ambiguous characters.
 */
export const NARROW_SLOT = 0;
export const WIDE_SLOT = 1;
/** State 0 is unused: the layout allows it no actions. */
export const CLUSTER_START = 1;
export const COLUMNS = 3;
/** With the bit above, the columns are a signed number: a variation selector can take one back. */
export const SIGNED_COLUMNS = 7;

// The roles of a class. The low three bits are the segmenters'.
/** It may put a second code point with columns into a cluster, or change the columns of the first. */
export const CONTEXT_ROLE = 8;
/** Dropped at the end of a line. */
export const SPACE_ROLE = 16;
export const HARD_BREAK_ROLE = 32;
export const SOFT_HYPHEN_ROLE = 64;
/** Of a script that is written without spaces between its words. */
export const UNSPACED_ROLE = 128;

export const TextWidthV1: DataMarker<RuleData> = {
  name: "TextWidthV1",
  key: "singleton",
  decode: (bytes) => decodeRules(bytes, arithmeticCode),
};
