import { writeSections } from "@segmentry/provider";
import type { Bounds } from "@segmentry/segmenter/models/bounds";
import type { Direction, LstmWeights } from "../sources/lstm-weights.ts";
import { alphabetOf, alphabetSections } from "./alphabet.ts";
import { boundsValues } from "./bounds.ts";

const CANDIDATE_GATE = 2;
/** B, I, S, E: the segmenter compares the last with the others. */
const TAG_ORDER = [0, 1, 3, 2];

const times = <T>(length: number, item: (index: number) => T[]): T[] =>
  Array.from({ length }, (_, index) => item(index)).flat();

/** Lays the weights out as the segmenter's `models/lstm.ts` describes. */
export function buildLstm(
  { tokens, embeddingSize, hiddenSize, embedding, directions, outputBias }: LstmWeights,
  bounds?: Bounds,
): Uint8Array {
  const rows = embedding.length / embeddingSize;
  const blocks = Math.ceil(hiddenSize / 4);

  /** The four gates of four hidden units. The kernel's sigmoid takes half its argument, and halving is exact. */
  const gatesOf = (matrix: number[], row: number, block: number) =>
    times(4, (gate) =>
      times(4, (lane) => {
        const unit = block * 4 + lane;
        const weight = unit < hiddenSize ? matrix[(row * 4 + gate) * hiddenSize + unit] : 0;
        return [gate === CANDIDATE_GATE ? weight : weight / 2];
      }),
    );
  const inputRow = (matrixOf: (direction: Direction) => number[], row: number) =>
    directions.flatMap((direction) => times(blocks, (block) => gatesOf(matrixOf(direction), row, block)));
  const tagsOf = (matrix: number[], row: number) => TAG_ORDER.map((tag) => matrix[row * 4 + tag]);
  const recurrent = directions.flatMap((direction, backward) => [
    ...times(blocks, (block) => times(hiddenSize, (row) => gatesOf(direction.recurrent, row, block))),
    ...(backward ? [0, 0, 0, 0] : tagsOf(outputBias, 0)),
    ...times(hiddenSize, (row) => tagsOf(direction.output, row)),
  ]);

  // Symbol 0 is the unknown token, whose row is the last.
  const symbols = new Map(Array.from(tokens, ([unit, row]) => [unit, row + 1]));
  return writeSections([
    ...alphabetSections(alphabetOf(symbols, new Uint8Array(rows), new Map())),
    Uint32Array.of(embeddingSize, hiddenSize),
    Float32Array.from([...embedding.slice(-embeddingSize), ...embedding.slice(0, -embeddingSize)]),
    Float32Array.from([
      ...times(embeddingSize, (row) => inputRow(({ input }) => input, row)),
      ...inputRow(({ bias }) => bias, 0),
    ]),
    Float32Array.from(recurrent),
    ...(bounds ? [Int32Array.from(boundsValues(bounds))] : []),
  ]);
}
