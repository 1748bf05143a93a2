import { closeSync, createReadStream, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import type { Command } from "commander";
import { type Decoder, decoderFor } from "./encoding/decoders.ts";
import { encodingOfLabel } from "./encoding/labels.ts";
import { HEAD_SIZE, sniff } from "./encoding/sniff.ts";
import { InputError } from "./error.ts";

const STANDARD_INPUT = "-";
const CHUNK_SIZE = 1 << 16;

/** A file or standard input. */
export interface Input {
  /** As it was given. */
  file: string;
  /** For messages. */
  name: string;
  /** The name of the encoding that --encoding gave. */
  declared: string | undefined;
}

/** Gives a command the arguments that `inputsOf` reads. */
export function withInputs(command: Command): Command {
  return command
    .argument("[files...]", 'the files to read; standard input if there are none, or for "-"')
    .option("--encoding <name>", "the encoding of input without a byte order mark (default: UTF-8)");
}

export async function inputsOf(command: Command): Promise<Input[]> {
  const { encoding: label } = command.opts<{ encoding?: string }>();
  const declared = label === undefined ? undefined : await encodingOfLabel(label);
  if (label !== undefined && !declared) {
    command.error(
      `error: Unknown encoding ${JSON.stringify(label)}. Known ones include utf-8, utf-16le, windows-1252, shift_jis and gbk.`,
    );
  }
  const files = command.args.length > 0 ? command.args : [STANDARD_INPUT];
  return files.map((file) => ({ file, name: file === STANDARD_INPUT ? "standard input" : file, declared }));
}

/** A stream would cost a buffer and a trip to another thread for each chunk: a sixth of the time of `--count`. */
function* chunksOfFile(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer))
    yield buffer.subarray(0, length);
}

/** Reading a directory fails with the right error this way, where a stream would be empty. */
const isReadDirectly = (stats: Stats): boolean => stats.isFile() || stats.isDirectory();

function* chunksOfPath(path: string): Generator<Buffer> {
  const descriptor = openSync(path, "r");
  try {
    yield* chunksOfFile(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Each chunk is valid until the next is asked for. */
async function* chunksOf({ file, name }: Input): AsyncGenerator<Buffer> {
  try {
    if (file === STANDARD_INPUT) yield* isReadDirectly(fstatSync(0)) ? chunksOfFile(0) : process.stdin;
    // A stream opens its own descriptor, since it closes it even when told not to.
    else yield* isReadDirectly(statSync(file)) ? chunksOfPath(file) : createReadStream(file);
  } catch (cause) {
    const { fileError } = await import("@segmentry/datagen/sources/text-file");
    throw new InputError(fileError("read", name, cause).message, { cause });
  }
}

/** The input in chunks, of which the first is long enough to sniff, and the last is marked. */
async function* framesOf(input: Input): AsyncGenerator<[chunk: Buffer, isLast: boolean]> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunksOf(input)) {
    const bytes: Buffer = head?.length ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < HEAD_SIZE ? Buffer.from(bytes) : undefined;
    if (!head) yield [bytes, false];
  }
  yield [head ?? Buffer.alloc(0), true];
}

/** LF, CR LF and CR each end a line. `previous` is the text before, which may have ended between CR and LF. */
function countLineEnds(text: string, previous: string): number {
  let count = previous.endsWith("\r") && text.startsWith("\n") ? -1 : 0;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1))
    if (text[at + 1] !== "\n") count++;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function adviceOn(isMarked: boolean, { declared }: Input): string {
  if (isMarked) return ", the encoding that its byte order mark names";
  if (declared) return "; check --encoding";
  return "; name its encoding with --encoding, such as windows-1252, shift_jis, gbk or utf-16le";
}

/** The text of an input, a chunk at a time and without its byte order mark. */
export async function* readText(input: Input): AsyncGenerator<string> {
  let sniffed: ReturnType<typeof sniff> | undefined;
  let decode: Decoder | undefined;
  let line = 1;
  let previous = "";
  for await (const [chunk, isLast] of framesOf(input)) {
    sniffed ??= sniff(chunk, input.declared, input.name);
    const bytes = decode ? chunk : chunk.subarray(sniffed.markLength);
    decode ??= await decoderFor(sniffed.encoding);
    const { text, isValid } = decode(bytes, isLast);
    line += countLineEnds(text, previous);
    previous = text || previous;
    if (!isValid) {
      const problem = `has bytes that are not valid ${sniffed.encoding.toUpperCase()} on line ${line}`;
      throw new InputError(`${input.name} ${problem}${adviceOn(sniffed.markLength > 0, input)}`);
    }
    yield text;
  }
}
