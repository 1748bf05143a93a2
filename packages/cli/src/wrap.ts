import { createTypesetter, LineWrapper, type WrapOptions } from "@segmentry/text";
import { Command, InvalidArgumentError } from "commander";
import type { BuiltIn, BuiltInWidths } from "./built-in.ts";
import { asShownOnTerminal } from "./escape-codes.ts";
import { inputsOf, withInputs } from "./input.ts";
import { segmentersOf, withSegmenterFlags } from "./segmenters.ts";
import { type Consumer, printEach } from "./streaming.ts";
import { printInColour } from "./terminal.ts";

interface WrapFlags extends Pick<WrapOptions, "style" | "trim" | "hard" | "balance" | "tabSize"> {
  width: number;
  indent?: string;
  firstIndent?: string;
}

const columnsFrom =
  (least: number) =>
  (value: string): number => {
    if (!/^\d{1,9}$/.test(value) || Number(value) < least)
      throw new InvalidArgumentError(`Expected a whole number of columns, at least ${least}.`);
    return Number(value);
  };

function parseIndent(value: string): string {
  if (/[\n-\r\x85\u2028\u2029]/.test(value))
    throw new InvalidArgumentError("Expected text without a line break.");
  return value;
}

/** The last line has a line end only if the text had one. */
function wrappedText(wrapper: LineWrapper): Consumer<string> {
  return {
    ...(process.stdout.isTTY && { filter: asShownOnTerminal }),
    push: (chunk) => [...wrapper.push(chunk), ""].join("\n"),
    finish: () => wrapper.end().join("\n"),
  };
}

export function wrapCommand(builtIn: BuiltIn, widths: BuiltInWidths): Command {
  const command = new Command("wrap")
    .description("wrap lines to a width, like fold -s")
    .option("-w, --width <columns>", "the most terminal columns on a line", columnsFrom(1), 80)
    .option("--indent <text>", "start each line with this", parseIndent)
    .option("--first-indent <text>", "start the first line with this instead", parseIndent)
    .option("--balance", "make the lines of each paragraph about equally long")
    .option("--no-trim", "keep the spaces at the ends of lines")
    .option("--no-hard", "let a word that is too long overflow")
    .option("--tab-size <columns>", "the columns between tab stops", columnsFrom(0), 8)
    .addHelpText("after", "\nExample:\n  segmentry wrap --width 40 --locale ja novel.txt");
  return withSegmenterFlags(withInputs(command), ["line"]).action(async (_, flags: WrapFlags) => {
    const { width, indent = "", firstIndent = indent, style, trim, hard, balance, tabSize } = flags;
    const options = { indent: [firstIndent, indent] as const, style, trim, hard, balance, tabSize };
    const inputs = await inputsOf(command);
    const segmenter = (await segmentersOf(command, builtIn))("line");
    const typesetter = createTypesetter((await widths()).metrics, () => segmenter, width, options);
    await printEach(inputs, () => wrappedText(new LineWrapper(typesetter)), printInColour);
  });
}
