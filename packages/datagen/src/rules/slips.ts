import type { Place } from "../error.ts";
import type { Doubt } from "./syntax.ts";

/** What these need of the reader of a rule file. */
interface Reader {
  readonly place: Place;
  readonly doubts: Doubt[];
  sees(pattern: RegExp): RegExpExecArray | null;
}

// Notation that has a meaning, but seldom the one intended. Each function looks at the reader's position, and
// notes a doubt. None is an error, since a file that does mean it must keep compiling.

function doubt(reader: Reader, problem: string, variable?: string): void {
  reader.doubts.push({ place: reader.place, problem, ...(variable && { variable }) });
}

/** After a term of a set: `[$A - _]`, `[$A && $B]`, `[$A | $B]`. An operator's operand must be a set. */
export function doubtSetOperator(reader: Reader): void {
  const doubled = reader.sees(/([&-])\1/y);
  if (doubled) {
    doubt(
      reader,
      `"${doubled[0]}" adds the character "${doubled[1]}" to the set; the operator is a single "${doubled[1]}"`,
    );
    return;
  }
  // "&" among other punctuation is plainly a character.
  const bare = reader.sees(/(?:-|(?<=(?:[\]}]|\$\w{1,80})\s{0,9})&)\s*([^\s\]]{1,20})/y);
  if (bare) {
    const [[sign], operand] = bare;
    const meaning = sign === "-" ? "remove" : "keep only";
    doubt(
      reader,
      `this adds "${sign}" and ${operand} to the set. To ${meaning} ${operand}, write "${sign} [${operand}]"; for the character, "\\${sign}"`,
    );
    return;
  }
  const separator = reader.sees(/(?<=(?:[\]}]|\$\w{1,80})\s{0,9})([|,+])\s*(?:\[|\$\w|\\[pP]\{)/y)?.[1];
  if (separator) {
    doubt(
      reader,
      `this adds "${separator}" to the set. A union needs no operator; for the character, write "\\${separator}"`,
    );
  }
}

/** `[.-_]` and `[. - _]` are meant as three characters, but hold the digits and the capitals. */
export function doubtRange(reader: Reader): void {
  const [written, first, last] = reader.sees(/([!-/:-@_`])\s*-\s*([!-#%-/:-@^_`])/y) ?? [];
  if (
    written &&
    first < last &&
    (/\s/.test(written) || (first < "0" && last > "9") || (first < "A" && last > "Z"))
  ) {
    doubt(
      reader,
      `this is the range of all characters from "${first}" to "${last}"; for a hyphen, write "\\-"`,
    );
  }
}

/** Letters that were meant as a name: `ALetter` for `$ALetter`, or `U+00E9` for `\u00E9`. */
export function doubtWord(reader: Reader): void {
  const [, digits, word] = reader.sees(/(?<!\w)(?:U\+([\dA-F]{4,6})|([A-Za-z]\w{1,80}))/y) ?? [];
  if (digits) doubt(reader, `U+${digits} is read as single characters; write \\x{${digits}}`);
  if (word) doubt(reader, `${word} is read as single characters. Did you mean "$${word}"?`, word);
}

/** In `$Letter × #` and `$Letter × # $Letter`, the sign was meant as a character. */
export function doubtComment(reader: Reader): void {
  if (reader.sees(/(?<=[^\s#][^\S\n]{0,9})#[^\S\n]*(?:\$\w+[^\S\n]*)?(?:\n|$)/y)) {
    doubt(reader, '"#" starts a comment; for the character, write "\\#"');
  }
}
