import * as core from "@segmentry/text/drop-in/wrap-ansi";
import { lineSegmenters } from "../text-lines.ts";
import { metrics } from "../text-metrics.ts";

/** The options of the `wrap-ansi` package. */
export type Options = {
  /** `true` cuts a word that is wider than a line. Default: `false`. */
  readonly hard?: boolean;
  /** `false` fills every line to its end, cutting words. Default: `true`. */
  readonly wordWrap?: boolean;
  /** `false` keeps the spaces at the ends of lines. Default: `true`. */
  readonly trim?: boolean;
};

const lineSegmenter = () => lineSegmenters(undefined);

/** `string` with a newline wherever a line would pass `columns`. */
export default function wrapAnsi(string: string, columns: number, options?: Options): string {
  return core.wrapAnsi(String(string), {
    width: Number(columns),
    hard: Boolean(options?.hard),
    wordWrap: options?.wordWrap !== false,
    trim: options?.trim !== false,
    metrics,
    lineSegmenter,
  });
}
