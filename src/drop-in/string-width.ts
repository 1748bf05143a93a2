import { widthOf } from "@segmentry/text/string-width";
import { metrics } from "../text-metrics.ts";

/** The options of the `string-width` package. */
export type Options = {
  /** `false` gives two columns to the ambiguous characters of UAX #11, such as "±". Default: `true`. */
  readonly ambiguousIsNarrow?: boolean;
  /** `true` measures escape codes as if they were text. Default: `false`. */
  readonly countAnsiEscapeCodes?: boolean;
};

/** The columns that a terminal gives `string`; 0 for anything but a string. */
export default function stringWidth(string: string, options?: Options): number {
  if (typeof string !== "string") return 0;
  if (!options) return widthOf(metrics, string);
  const { ambiguousIsNarrow = true, countAnsiEscapeCodes } = options;
  return widthOf(metrics, string, Boolean(ambiguousIsNarrow), Boolean(countAnsiEscapeCodes));
}
