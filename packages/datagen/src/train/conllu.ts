// Reads CoNLL-U (universaldependencies.org/format.html), and CoNLL-U Plus, whose first line names its columns.
import { errorAt } from "../error.ts";
import { SEPARATOR } from "./corpus.ts";

/** A labelled line, and where in its file it starts. */
export interface NumberedLine {
  text: string;
  line: number;
}

/** A piece of the text. A multiword token has several words, which need not spell it: "al" is "a" and "el". */
interface Token {
  form: string;
  words: string[];
  lastId: number;
  /** Whether it is marked `SpaceAfter=No`. */
  touchesNext: boolean;
  line: number;
}

const STANDARD_COLUMNS = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC".split(" ");
const COLUMNS_COMMENT = /^#\s*global\.columns\s*=(.*)/;
/** A word's number, a multiword token's range, or an empty node's decimal. */
const ID = /^(\d+)(?:-(\d+)|(\.\d+))?$/;
/** The start of a sentence's first row. */
const FIRST_ROW = /^(?:1(?:-\d+)?|0\.1)\t[^\t]+\t/;
/** Any row, even one whose tabs have become spaces. It would pass for text with spaces between its words. */
const WHOLE_ROW = /^\s*\d+(?:[-.]\d+)?(?:\s+\S+){5}\s+(?:\d+|_)\s+[\w:]+(?:\s+\S+){2}\s*$/;
const SPACE = `${SEPARATOR} ${SEPARATOR}`;

const isContent = (row: string) => row.trim() !== "" && !row.startsWith("#");

export function isConllu(rows: string[]): boolean {
  const first = rows.find(isContent) ?? "";
  return COLUMNS_COMMENT.test(rows[0]) || FIRST_ROW.test(first) || WHOLE_ROW.test(first);
}

function readSentences(rows: string[], file: string): Token[][] {
  const columns = COLUMNS_COMMENT.exec(rows[0])?.[1].trim().split(/\s+/) ?? STANDARD_COLUMNS;
  const [idAt, formAt, miscAt] = ["ID", "FORM", "MISC"].map((name) => columns.indexOf(name));
  if (idAt < 0 || formAt < 0) throw errorAt({ file, line: 1 }, "global.columns must name ID and FORM");
  const sentences: Token[][] = [];
  let previous: Token | undefined;
  let previousId = 0;
  for (const [index, row] of rows.entries()) {
    const line = index + 1;
    if (row.trim() === "") previous = undefined;
    if (!isContent(row)) continue;
    const fields = row.trimEnd().split("\t");
    const [, first, last, emptyNode] = ID.exec(fields[idAt] ?? "") ?? [];
    if (fields.length !== columns.length || !first) {
      const expected = `a number and ${columns.length - 1} more fields, with tabs between them`;
      throw errorAt({ file, line }, `expected a word of CoNLL-U: ${expected}`);
    }
    // An empty node stands for a word that the text leaves out.
    if (emptyNode) continue;
    const [id, form] = [Number(first), fields[formAt]];
    // Where files were joined, the blank row between two sentences may be missing.
    if (id <= previousId) previous = undefined;
    previousId = last ? id - 1 : id;
    if (previous && id <= previous.lastId) {
      if (last)
        throw errorAt({ file, line }, `the multiword token ${first}-${last} overlaps the one before it`);
      previous.words.push(form);
      continue;
    }
    if (!previous) sentences.push([]);
    const touchesNext = fields[miscAt]?.split("|").includes("SpaceAfter=No") ?? false;
    previous = { form, words: [], lastId: Number(last ?? first), touchesNext, line };
    sentences[sentences.length - 1].push(previous);
  }
  return sentences;
}

function labelsOf({ form, words }: Token): string {
  const pieces = words.join("") === form ? words : [form];
  // A form's own spaces and bars are text, and end a run of letters as a space does.
  return pieces.map((piece) => piece.replace(/[\s|\uFF5C]+/g, SPACE)).join(SEPARATOR);
}

/** The sentences of a CoNLL-U file, with `|` between their words. */
export function readConllu(rows: string[], file: string): NumberedLine[] {
  const sentences = readSentences(rows, file);
  // A file that never says so does not mean that a space follows every word.
  const recordsSpaces = sentences.some((tokens) => tokens.some(({ touchesNext }) => touchesNext));
  const gapAfter = ({ touchesNext }: Token) => (recordsSpaces && !touchesNext ? SPACE : SEPARATOR);
  return sentences.map((tokens) => ({
    text: tokens.map((token) => labelsOf(token) + gapAfter(token)).join(""),
    line: tokens[0].line,
  }));
}
