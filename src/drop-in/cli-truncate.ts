import * as core from "@segmentry/text/drop-in/cli-truncate";
import { metrics } from "../text-metrics.ts";

/** The options of the `cli-truncate` package. */
export type Options = {
  /** Which part is cut. Default: "end". */
  readonly position?: "start" | "middle" | "end";
  /** `true` puts a space between the text and the ellipsis, if there is room. Default: `false`. */
  readonly space?: boolean;
  /** `true` cuts at a space that is within three columns. Default: `false`. */
  readonly preferTruncationOnSpace?: boolean;
  /** The ellipsis. Default: "…". */
  readonly truncationCharacter?: string;
};

/** In the words of the original's errors, which its users' tests may match. */
function refuse(name: string, expected: string, got: unknown): never {
  throw new TypeError(`Expected \`${name}\` to be ${expected}, got ${String(got)}`);
}

/** `text` if it fits in `columns`; else as much as fits with an ellipsis. */
export default function cliTruncate(text: string, columns: number, options?: Options): string {
  const {
    position = "end",
    space = false,
    preferTruncationOnSpace = false,
    truncationCharacter = "…",
  } = options ?? {};
  if (typeof text !== "string") refuse("input", "a string", typeof text);
  if (typeof columns !== "number") refuse("columns", "a number", typeof columns);
  if (!Number.isFinite(columns)) refuse("columns", "a finite number", columns);
  if (!core.POSITIONS.includes(position))
    refuse("options.position", "either `start`, `middle` or `end`", position);
  if (typeof truncationCharacter !== "string")
    refuse("options.truncationCharacter", "a string", typeof truncationCharacter);
  return core.cliTruncate(metrics, text, columns, {
    position,
    space,
    preferTruncationOnSpace,
    truncationCharacter,
  });
}
