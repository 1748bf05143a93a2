import { crc32 } from "@segmentry/provider/checksum";
import { DatagenError } from "../error.ts";
import { behindLink, entryAt, writeFiles } from "../export/files.ts";
import {
  builtInModelFile,
  hybridWeightsOf,
  modelFileOf,
  parseModelFile,
  readHybridModel,
} from "../models/hybrid.ts";
import { readBytes } from "../sources/text-file.ts";
import { SEPARATOR } from "./corpus.ts";
import { wordF1 } from "./evaluate.ts";
import { fit } from "./fit.ts";
import { readLabelledText } from "./labelled-text.ts";
import { checkTrainOptions, type TrainOptions, type TrainProgress } from "./options.ts";
import { isSmallCorpus, sizeOf } from "./settings.ts";

/** What `train` did. */
export interface TrainReport {
  /** Of the model file, in bytes. */
  size: number;
  /** The labelled lines that have words of the script. */
  lines: number;
  /** Word F1 in percent, on the script's words in lines that a trial model did not see. Absent without any. */
  heldOut?: { lines: number; f1: number; builtInF1: number } | undefined;
  /** About lines that were left out. */
  warnings: string[];
}

/** Enough to score a model to a few tenths of a point. */
const MAX_HELD_OUT_LENGTH = 200_000;

/** By a hash of the text, so that the copies of a line fall on one side. */
function partition(lines: string[], share: number): { seen: string[]; heldOut: string[] } {
  const limit = Math.min(share, MAX_HELD_OUT_LENGTH / sizeOf(lines)) * 2 ** 32;
  const seen: string[] = [];
  const heldOut: string[] = [];
  for (const line of lines)
    (crc32(Buffer.from(line.replaceAll(SEPARATOR, ""))) >>> 0 < limit ? heldOut : seen).push(line);
  return seen.length > 0 ? { seen, heldOut } : { seen: lines, heldOut: [] };
}

function checkOut(out: string, overwrite: boolean): void {
  const existing = entryAt(out);
  if (!existing) return;
  if (!overwrite)
    throw new DatagenError(`${out} already exists; use --overwrite to replace an earlier model`);
  if (!existing.isFile() || !parseModelFile(readBytes(out)))
    throw new DatagenError(
      `${out} is not a model from segmentry train, so --overwrite leaves it alone; choose another --out`,
    );
}

/** Trains a word model on labelled text, and writes it to a file. The same input gives the same model. */
export async function train(options: TrainOptions): Promise<TrainReport> {
  checkTrainOptions(options);
  const { script, maxSize = 1e6, base = "built-in", holdOut = 0.1, overwrite = false, onProgress } = options;
  const out = behindLink(options.out);
  checkOut(out, overwrite);
  const builtIn = readHybridModel(builtInModelFile(script), script);
  const start =
    base === "none"
      ? undefined
      : hybridWeightsOf(base === "built-in" ? builtIn : readHybridModel(base, script));
  // A base from 0.2 has no bounds. Its types of character are the built-in model's, or too few to count as names.
  const bounds = start?.bounds ?? hybridWeightsOf(builtIn).bounds;
  const warnings: string[] = [];
  const lines = [options.files].flat().flatMap((file) => {
    onProgress?.({ stage: "reading", step: file });
    return readLabelledText(file, script, (warning) => warnings.push(warning));
  });

  const fitTo = (some: string[], stage: TrainProgress["stage"]) =>
    fit({
      script,
      lines: some,
      maxSize,
      base: start,
      bounds,
      onStep: (step) => onProgress?.({ stage, step }),
    });
  const { seen, heldOut } = partition(lines, holdOut);
  const trial = heldOut.length > 0 ? fitTo(seen, "trial") : undefined;
  // In a small corpus, each line may be a correction that the user counts on. A large one does not miss a few.
  const file = modelFileOf(trial && !isSmallCorpus(lines) ? trial : fitTo(lines, "final"), script);
  // Training takes long enough for something else to have written there.
  checkOut(out, overwrite);
  writeFiles([[out, file]]);
  const scoreOf = (payload: Uint8Array) => wordF1(payload, script, heldOut);
  return {
    size: file.length,
    lines: lines.length,
    heldOut: trial && { lines: heldOut.length, f1: scoreOf(trial), builtInF1: scoreOf(builtIn) },
    warnings,
  };
}
