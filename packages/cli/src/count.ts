import type { Segmenter } from "@segmentry/segmenter";
import { Command } from "commander";
import type { BuiltIn } from "./built-in.ts";
import { allSegments, counter, nonBlankSegments, type Tally, wordLikeSegments } from "./counters.ts";
import { InputError } from "./error.ts";
import { withoutEscapeCodes } from "./escape-codes.ts";
import { type Input, inputsOf, withInputs } from "./input.ts";
import { type Kind, refuseUnusedFlags, segmentersOf, withSegmenterFlags } from "./segmenters.ts";
import { collecting, feed } from "./streaming.ts";
import { escapeControls, fail, print } from "./terminal.ts";

interface Column {
  kind: Kind;
  /** Also its flag. */
  name: string;
  tally: Tally;
}

const COLUMNS: Column[] = [
  { kind: "grapheme", name: "graphemes", tally: allSegments },
  { kind: "word", name: "words", tally: wordLikeSegments },
  // To the rules, a blank line is a sentence.
  { kind: "sentence", name: "sentences", tally: nonBlankSegments },
];
const COLUMN_WIDTH = 9;

const added = (counts: number[], more: number[]) => counts.map((count, at) => count + more[at]);

async function countsOf(input: Input, columns: Column[], segmenters: Segmenter[]): Promise<number[]> {
  const streams = columns.map(({ tally }, at) => collecting(segmenters[at], counter(tally)));
  const all = {
    filter: withoutEscapeCodes,
    push: (chunk: string) => streams.map((stream) => stream.push(chunk)),
    finish: () => streams.map((stream) => stream.finish()),
  };
  let counts = columns.map(() => 0);
  for await (const more of feed(input, all)) counts = added(counts, more);
  return counts;
}

/** Prints the counts of one file, or for `undefined` of them all. */
type RowPrinter = (counts: number[], file: string | undefined) => Promise<void>;

function jsonPrinter(columns: Column[]): RowPrinter {
  return (counts, file) => {
    const named = Object.fromEntries(columns.map(({ name }, at) => [name, counts[at]]));
    return print(
      `${escapeControls(JSON.stringify(file === undefined ? { ...named, total: true } : { ...named, file }))}\n`,
    );
  };
}

/** As in `wc`, a lone number stands unpadded, and standard input has no name unless it was given one. */
function tablePrinter(columns: Column[], fileCount: number): RowPrinter {
  const width = columns.length > 1 || fileCount > 1 ? COLUMN_WIDTH : 0;
  const cells = (values: (string | number)[]) => values.map((value) => `${value}`.padStart(width)).join(" ");
  let heading =
    process.stdout.isTTY && columns.length > 1 ? `${cells(columns.map(({ name }) => name))}\n` : "";
  return async (counts, file = "total") => {
    const label = fileCount > 0 ? ` ${escapeControls(file).replaceAll("\n", "\\n")}` : "";
    await print(`${heading}${cells(counts)}${label}\n`);
    heading = "";
  };
}

export function countCommand(builtIn: BuiltIn): Command {
  const command = new Command("count")
    .description("count graphemes, words and sentences, like wc")
    .option("-g, --graphemes", "count user-perceived characters, with spaces and line ends")
    .option("-w, --words", "count words and numbers")
    .option("-s, --sentences", "count sentences")
    .option("--json", "print one object per file, and one for the total")
    .addHelpText(
      "after",
      "\nWithout -g, -w or -s it prints all three, in that order.\n\nExample:\n  segmentry count --words *.txt",
    );
  withSegmenterFlags(
    withInputs(command),
    COLUMNS.map(({ kind }) => kind),
  );
  return command.action(async (files: string[], flags: Record<string, unknown>) => {
    const selected = COLUMNS.filter(({ name }) => flags[name]);
    const columns = selected.length > 0 ? selected : COLUMNS;
    const kinds = columns.map(({ kind }) => kind);
    refuseUnusedFlags(command, kinds, (kind) => (kind === "line" ? undefined : `--${kind}s`));
    const inputs = await inputsOf(command);
    const create = await segmentersOf(command, builtIn);
    const segmenters = kinds.map((kind) => create(kind));
    const printRow = flags.json ? jsonPrinter(columns) : tablePrinter(columns, files.length);
    let totals = columns.map(() => 0);
    for (const input of inputs) {
      try {
        const counts = await countsOf(input, columns, segmenters);
        totals = added(totals, counts);
        await printRow(counts, input.file);
      } catch (error) {
        // Like wc, go on: `segmentry count *` may well name a directory.
        if (!(error instanceof InputError)) throw error;
        fail(error.message);
      }
    }
    if (inputs.length > 1) await printRow(totals, undefined);
  });
}
