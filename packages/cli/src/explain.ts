// `segmentry split --explain`.
import type { Explanation, SentenceSegmenter } from "@segmentry/segmenter";
import type { Consumer } from "./streaming.ts";
import { escapeControls } from "./terminal.ts";

/** How many code points show on each side of a possible end. */
const CONTEXT = 24;

const quoted = (codePoints: string[]): string => JSON.stringify(codePoints.join(""));

function describe(text: string, { index, breaks, rule, entry }: Explanation): string {
  // Twice as many units always hold that many whole code points.
  const before = [...text.slice(Math.max(index - 2 * CONTEXT - 1, 0), index)].slice(-CONTEXT);
  const after = [...text.slice(index, index + 2 * CONTEXT + 1)].slice(0, CONTEXT);
  const reason = entry === undefined ? rule : `${rule} (${entry})`;
  return `${index}  ${breaks ? "break   " : "no break"}  ${quoted(before)} ${quoted(after)}  ${reason}`;
}

/** Gives a line for each possible end, when it has the whole text. `file` tells several inputs apart. */
export function explanations(segmenter: SentenceSegmenter, asJson: boolean, file?: string): Consumer<string> {
  let text = "";
  const lineOf = (each: Explanation) =>
    asJson
      ? JSON.stringify({ ...each, file })
      : `${file === undefined ? "" : `${file}:`}${describe(text, each)}`;
  return {
    push(chunk) {
      text += chunk;
      return "";
    },
    finish: () =>
      escapeControls(
        segmenter
          .explain(text)
          .map((each) => `${lineOf(each)}\n`)
          .join(""),
      ),
  };
}
