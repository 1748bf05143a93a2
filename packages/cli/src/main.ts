import { DatagenError } from "@segmentry/datagen/error";
import { packageVersion } from "@segmentry/datagen/sources/package-files";
import { DataError } from "@segmentry/provider";
import { Command, CommanderError } from "commander";
import type { BuiltIn, BuiltInWidths } from "./built-in.ts";
import { InputError } from "./error.ts";
import { escapeControls, fail } from "./terminal.ts";

const BAD_USAGE = 2;

/** In the order of the help. A run imports only the command that it names, so that it starts quickly. */
const COMMANDS = new Map<string, (builtIn: BuiltIn, widths: BuiltInWidths) => Promise<Command>>([
  ["split", async (builtIn) => (await import("./split.ts")).splitCommand(builtIn)],
  ["words", async (builtIn) => (await import("./words.ts")).wordsCommand(builtIn)],
  ["count", async (builtIn) => (await import("./count.ts")).countCommand(builtIn)],
  ["wrap", async (builtIn, widths) => (await import("./wrap.ts")).wrapCommand(builtIn, widths)],
  ["chunk", async (builtIn, widths) => (await import("./chunk.ts")).chunkCommand(builtIn, widths)],
  ["train", async () => (await import("./train.ts")).trainCommand()],
  ["datagen", async () => (await import("./datagen.ts")).datagenCommand()],
  ["inspect", async () => (await import("./datagen.ts")).inspectCommand()],
]);

/** Runs the command line, and sets the exit code. */
export async function main(builtIn: BuiltIn, widths: BuiltInWidths): Promise<void> {
  // A reader that has had enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") fail(`Cannot write the output: ${error.message}`);
    process.exit();
  });
  const program = new Command("segmentry")
    .description("Grapheme, word, sentence and line boundaries for every language")
    .version(packageVersion())
    .configureOutput({ outputError: (message, write) => write(escapeControls(message)) })
    .showHelpAfterError("(add --help for the options)")
    .exitOverride();
  const named = COMMANDS.get(process.argv[2]);
  for (const create of named ? [named] : COMMANDS.values()) {
    program.addCommand((await create(builtIn, widths)).copyInheritedSettings(program));
  }
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    else if (error instanceof InputError || error instanceof DatagenError || error instanceof DataError)
      fail(error.message);
    else throw error;
  }
}
