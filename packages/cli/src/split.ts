import { IncrementalSegmenter, type Segment, type Segmenter } from "@segmentry/segmenter";
import { Command, Option } from "commander";
import type { BuiltIn } from "./built-in.ts";
import { allSegments, counter } from "./counters.ts";
import { explanations } from "./explain.ts";
import { type Input, inputsOf, withInputs } from "./input.ts";
import { KINDS, type Kind, refuseUnusedFlags, segmentersOf, withSegmenterFlags } from "./segmenters.ts";
import { SeparatingWriter } from "./separating-writer.ts";
import { type Consumer, collecting, feed, printEach } from "./streaming.ts";
import { escapeControls, print } from "./terminal.ts";

interface SplitFlags {
  by: Kind;
  separator: string;
  json?: boolean;
  count?: boolean;
  explain?: boolean;
}

/** The name that goes into the output, where there are several files to tell apart. */
const fileAmong = (inputs: Input[], { file }: Input): string | undefined =>
  inputs.length > 1 ? file : undefined;

function jsonLines(segmenter: Segmenter, file: string | undefined): Consumer<string> {
  const incremental = new IncrementalSegmenter(segmenter);
  const lineOf = (segment: Segment) =>
    `${JSON.stringify(file === undefined ? segment : { ...segment, file })}\n`;
  const linesOf = (segments: Segment[]) => escapeControls(segments.map(lineOf).join(""));
  return { push: (chunk) => linesOf(incremental.push(chunk)), finish: () => linesOf(incremental.finish()) };
}

async function printCount(segmenter: Segmenter, inputs: Input[]): Promise<void> {
  let total = 0;
  for (const input of inputs) {
    for await (const count of feed(input, collecting(segmenter, counter(allSegments)))) total += count;
  }
  await print(`${total}\n`);
}

function split(segmenter: Segmenter, inputs: Input[], { json, count, separator }: SplitFlags): Promise<void> {
  if (count) return printCount(segmenter, inputs);
  if (json) return printEach(inputs, (input) => jsonLines(segmenter, fileAmong(inputs, input)));
  return printEach(inputs, () => collecting(segmenter, new SeparatingWriter(separator)));
}

export function splitCommand(builtIn: BuiltIn): Command {
  const command = new Command("split")
    .description("print text with its boundaries marked")
    .addOption(new Option("--by <kind>", "the kind of boundary").choices(KINDS).default("word"))
    .addOption(new Option("--json", "print one segment object per line").conflicts(["count", "separator"]))
    .addOption(new Option("--count", "print the number of segments in all the files").conflicts("separator"))
    .addOption(
      new Option(
        "--explain",
        "print why each possible end of a sentence is one or not; implies --style prose",
      )
        .implies({ by: "sentence", style: "prose" })
        .conflicts(["count", "separator"]),
    )
    .option("--separator <text>", "what marks a boundary", "|")
    .addHelpText("after", '\nExample:\n  echo "Hello, 世界" | segmentry split --by word');
  return withSegmenterFlags(withInputs(command), KINDS).action(async (_, flags: SplitFlags) => {
    if (flags.explain && flags.by !== "sentence") command.error("error: --explain needs --by sentence");
    refuseUnusedFlags(command, [flags.by], (kind) => `--by ${kind}`);
    const inputs = await inputsOf(command);
    const create = await segmentersOf(command, builtIn);
    if (!flags.explain) return split(create(flags.by), inputs, flags);
    const segmenter = create("sentence");
    await printEach(inputs, (input) => explanations(segmenter, !!flags.json, fileAmong(inputs, input)));
  });
}
