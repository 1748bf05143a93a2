// TeX between the delimiters that MathJax, Pandoc and language models use. Each search gives up at the next opener
// of its own kind, so the searches that fail do not overlap.
import { isBlank, isLineEnd, type Scope } from "./source.ts";
import { type Token, token, WORD, word } from "./token.ts";

/** Whether other markup starts at `at` that no formula holds. */
export type FormulaStop = (scope: Scope, at: number) => boolean;

const ENVIRONMENT =
  /^\\begin\{((?:equation|(?:fl)?align(?:at|ed)?|gather(?:ed)?|multline|split|cases|(?:eqn)?array|[pbBvV]?matrix|displaymath)\*?)\}$/;
const ENVIRONMENT_NAME = /[a-z*]{0,16}/iy;
/** What can end no formula. */
const PLAIN_TEX = /(?:[^\\$`<\n\r]|\\[ac-df-z]){0,1000}/y;
const CURRENCY_SIGNS = /\${0,5}/y;
const LINE_PREFIX = /[ \t>]*/y;
const ENDS_WITH_FULL_STOP = /\.[\s>]*$/;

/** Two letters after a space, or two characters outside ASCII, for scripts without spaces. */
const WORD_START = /^(?:\s[a-z]{2}|[\x80-\uffff]{2})/i;

/** After this many words outside braces, a "$" was no formula's. After a "$" and a digit, one word shows a price. */
const MAX_WORDS = 6;

/** Whether the line after the line ending at `at` is blank, or starts a heading or a fence. */
function endsParagraph(scope: Scope, at: number): boolean {
  const first = scope.skip(LINE_PREFIX, scope.afterLineEnd(at));
  return isLineEnd(scope.char(first)) || scope.char(first) === "#" || scope.startsWith("~~~", first);
}

function readDelimited(
  scope: Scope,
  at: number,
  opener: string,
  closer: string,
  stop: FormulaStop,
): Token | undefined {
  for (let end = at + opener.length; ; end++) {
    end = scope.skip(PLAIN_TEX, end);
    const char = scope.char(end);
    if (char === "\\" || char === "$") {
      if (scope.startsWith(closer, end)) {
        // A displayed formula may hold the full stop of its sentence.
        const isLast = opener !== "\\(" && ENDS_WITH_FULL_STOP.test(scope.text.slice(at, end));
        return token("opaque", end + closer.length, 0, isLast ? `${WORD}.` : WORD);
      }
      if (scope.startsWith(opener, end)) return undefined;
      if (char === "\\" && isEscapable(scope.char(end + 1))) end++;
    } else if (!char || stop(scope, end) || (isLineEnd(char) && endsParagraph(scope, end))) {
      return undefined;
    }
  }
}

const isEscapable = (char: string) => char === "\\" || char === "$";
const isDigit = (char: string) => char >= "0" && char <= "9";
const isWhiteSpace = (char: string) => isBlank(char) || isLineEnd(char);

/** Pandoc's rule: no space inside either "$", and no digit after the second. Counting words spares a stream the wait. */
function readBetweenDollars(scope: Scope, at: number, stop: FormulaStop): Token | undefined {
  if (isWhiteSpace(scope.char(at + 1))) return undefined;
  let wordsLeft = isDigit(scope.char(at + 1)) ? 1 : MAX_WORDS;
  for (let end = at + 1, braces = 0; wordsLeft > 0; end++) {
    const char = scope.char(end);
    if (!char || stop(scope, end) || (isLineEnd(char) && endsParagraph(scope, end))) break;
    if (char === "$")
      return isWhiteSpace(scope.text[end - 1]) || isDigit(scope.char(end + 1)) ? undefined : word(end + 1);
    if (char === "\\" && isEscapable(scope.char(end + 1))) end++;
    else if (char === "{") braces++;
    else if (char === "}") braces--;
    else if (braces <= 0 && WORD_START.test(char + scope.char(end + 1) + scope.char(end + 2))) wordsLeft--;
  }
  return undefined;
}

/** Whether the signs at `at` end a clause, as in "It costs 5$." or "Its rating is $$, so…". */
function endsClause(scope: Scope, at: number): boolean {
  const end = scope.skip(CURRENCY_SIGNS, at);
  const mark = scope.char(end);
  return /[。，、；！？]/.test(mark) || (/[.,;!?]/.test(mark) && isWhiteSpace(scope.char(end + 1)));
}

/**
 * The formula that starts with the "$" or backslash at `at`, and does not hold a `stop`. A displayed one is sought in
 * `wide`, because its lines may look like the items of a list.
 */
export function readFormula(scope: Scope, wide: Scope, at: number, stop: FormulaStop): Token | undefined {
  if (scope.char(at) === "$" && endsClause(scope, at)) return undefined;
  if (scope.startsWith("$$", at)) return readDelimited(wide, at, "$$", "$$", stop);
  if (scope.char(at) === "$") return readBetweenDollars(scope, at, stop);
  if (scope.startsWith("\\(", at)) return readDelimited(scope, at, "\\(", "\\)", stop);
  if (scope.startsWith("\\[", at)) return readDelimited(wide, at, "\\[", "\\]", stop);
  if (!scope.startsWith("\\begin{", at)) return undefined;
  const opener = scope.text.slice(at, scope.skip(ENVIRONMENT_NAME, at + "\\begin{".length) + 1);
  const name = ENVIRONMENT.exec(opener)?.[1];
  return name ? readDelimited(wide, at, opener, `\\end{${name}}`, stop) : undefined;
}
