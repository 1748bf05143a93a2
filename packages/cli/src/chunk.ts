import { constants } from "node:buffer";
import type { SentenceOptions } from "@segmentry/segmenter";
import { type Chunk, chunksOf } from "@segmentry/text/chunk";
import { Command, InvalidArgumentError } from "commander";
import type { BuiltIn, BuiltInWidths } from "./built-in.ts";
import { InputError } from "./error.ts";
import { type Input, inputsOf, readText, withInputs } from "./input.ts";
import { segmentersOf, withSegmenterFlags } from "./segmenters.ts";
import { escapeControls, print } from "./terminal.ts";

interface ChunkFlags extends SentenceOptions {
  max: number;
  overlap: number;
}

/** How much output is gathered for one write. */
const BATCH_LENGTH = 1 << 16;

const sizeOfAtLeast = (least: number) => (value: string) => {
  if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
  throw new InvalidArgumentError(`Expected a whole number of UTF-16 code units, at least ${least}.`);
};

async function readWhole(input: Input): Promise<string> {
  let text = "";
  for await (const part of readText(input)) {
    if (text.length + part.length > constants.MAX_STRING_LENGTH)
      throw new InputError(`${input.name} is longer than a string can be; split it into smaller files`);
    text += part;
  }
  return text;
}

/** `file` goes into each object, where there are several files to tell apart. */
async function printChunks(chunks: Iterable<Chunk>, file: string | undefined): Promise<void> {
  let lines = "";
  for (const chunk of chunks) {
    lines += `${JSON.stringify({ ...chunk, file })}\n`;
    if (lines.length < BATCH_LENGTH) continue;
    await print(escapeControls(lines));
    lines = "";
  }
  await print(escapeControls(lines));
}

export function chunkCommand(builtIn: BuiltIn, widths: BuiltInWidths): Command {
  const command = new Command("chunk")
    .description("cut text into chunks of whole sentences, and print one JSON object per line")
    .option("--max <size>", "the most UTF-16 code units in a chunk", sizeOfAtLeast(1), 1000)
    .option("--overlap <size>", "the most that a chunk repeats of the one before", sizeOfAtLeast(0), 0)
    .addHelpText(
      "after",
      "\nHere --style is prose and --newlines is space, unless you say otherwise." +
        "\n\nExample:\n  segmentry chunk --max 500 --markup markdown --locale en README.md",
    );
  return withSegmenterFlags(withInputs(command), ["sentence"]).action(async (_, flags: ChunkFlags) => {
    const { max, overlap, style = "prose", newlines = "space" } = flags;
    if (overlap >= max) command.error(`error: --overlap must be less than --max, which is ${max}`);
    const inputs = await inputsOf(command);
    const create = await segmentersOf(command, builtIn);
    const sentences = create("sentence", { style, newlines });
    const segmenters = {
      clusters: (await widths()).metrics.clusters(),
      sentences: () => sentences,
      words: () => create("word", { style: "standard" }),
    };
    for (const input of inputs) {
      const chunks = chunksOf(segmenters, await readWhole(input), max, { overlap });
      await printChunks(chunks, inputs.length > 1 ? input.file : undefined).catch((error) => {
        // A cluster that is longer than --max.
        throw error instanceof RangeError ? new InputError(`${input.name}: ${error.message}`) : error;
      });
    }
  });
}
