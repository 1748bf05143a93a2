import { errorAt, type Place, type Warn } from "../error.ts";
import type { PatternSet } from "./pattern-set.ts";

/** A command, a brace, or a run of other characters up to a space. */
interface Token {
  text: string;
  place: Place;
}

/** ^^e9, ^^^^00e9 and ^^Y, which stand for one character each. */
const CARET_FORM = /\^\^(?:\^\^([\da-f]{4})|([\da-f]{2})|([!-~]))/g;

function expandCarets(line: string, place: Place, warn: Warn): string {
  return line.replace(CARET_FORM, (form, long?: string, short?: string, shifted?: string) => {
    const code = shifted ? shifted.charCodeAt(0) ^ 64 : Number.parseInt(long ?? (short as string), 16);
    if (short && code > 127)
      warn(
        place,
        `${form} is read as a Unicode code point, which is wrong if the file is for an 8-bit font encoding`,
      );
    return String.fromCharCode(code);
  });
}

function* tokensOf(text: string, file: string, warn: Warn): Generator<Token> {
  /** A word that a comment interrupts goes on in the next line, because the comment takes the line's end with it. */
  let unfinished: Token | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const place = { file, line: index + 1 };
    const code = line.split(/(?<!\\)%/, 1)[0];
    const expanded = expandCarets(code, place, warn).trimStart();
    const tokens = (expanded.match(/\\(?:[a-zA-Z]+|.?)|[{}]|[^\s\\{}]+/gs) ?? []).map((text) => ({
      text,
      place,
    }));
    const isWord = (token: Token | undefined) => token !== undefined && !/^[\\{}]/.test(token.text);
    const hasComment = code.length < line.length;
    if (unfinished && hasComment && tokens.length === 0) continue;
    if (unfinished && isWord(tokens[0]))
      tokens[0] = { ...unfinished, text: unfinished.text + tokens[0].text };
    else if (unfinished) yield unfinished;
    unfinished = hasComment && /\S$/.test(expanded) && isWord(tokens.at(-1)) ? tokens.pop() : undefined;
    yield* tokens;
  }
  if (unfinished) yield unfinished;
}

/** The minima in the comment that heads a file of hyph-utf8. Those for typesetting come before those for generation. */
function readHeaderMinima(text: string, set: PatternSet): void {
  const section = /^% ?hyphenmins:.*\n((?:%[ \t]{2}.*\n)*)/m.exec(text)?.[1] ?? "";
  const chosen = section.slice(Math.max(section.indexOf("typesetting:"), 0));
  const read = (side: string) => new RegExp(`${side}: *(\\d+)`).exec(chosen)?.[1];
  const [left, right] = [read("left"), read("right")];
  if (left) set.minBefore = +left;
  if (right) set.minAfter = +right;
}

/** The words of the group that follows `command`. */
function* groupAfter(command: Token, next: () => Token | undefined): Generator<Token> {
  if (next()?.text !== "{") throw errorAt(command.place, `${command.text} needs a "{" after it`);
  for (let token = next(); token?.text !== "}"; token = next()) {
    if (!token) throw errorAt(command.place, `this ${command.text} has no closing "}"`);
    if (/^[\\{]/.test(token.text)) {
      throw errorAt(
        token.place,
        `${token.text} inside ${command.text} needs TeX to expand it; give the .pat.txt file of these patterns instead`,
      );
    }
    yield token;
  }
}

/** Reads TeX's \patterns, \hyphenation and minima. It calls `input` for \input, and passes over other commands. */
export function readTex(
  text: string,
  file: string,
  set: PatternSet,
  warn: Warn,
  input: (name: string, place: Place) => void,
): void {
  const tokens = tokensOf(text, file, warn);
  const next = (): Token | undefined => tokens.next().value;
  const numberAfter = (command: Token): number => {
    const digits = next()?.text.replace(/^=/, "") || next()?.text;
    if (!digits || !/^\d+$/.test(digits)) throw errorAt(command.place, `${command.text} needs a number`);
    return +digits;
  };
  readHeaderMinima(text, set);
  // TeX reads the line of \endinput to its end.
  let lastLine = Infinity;
  for (let token = next(); token && token.place.line <= lastLine; token = next()) {
    switch (token.text) {
      case "\\patterns":
        for (const word of groupAfter(token, next)) set.addPattern(word.text, word.place);
        break;
      case "\\hyphenation":
        for (const word of groupAfter(token, next)) set.addException(word.text, word.place);
        break;
      case "\\lefthyphenmin":
        set.minBefore = numberAfter(token);
        break;
      case "\\righthyphenmin":
        set.minAfter = numberAfter(token);
        break;
      case "\\input": {
        const name = next()?.text;
        input((name === "{" ? next()?.text : name) ?? "", token.place);
        break;
      }
      case "\\endinput":
        lastLine = token.place.line;
    }
  }
}
