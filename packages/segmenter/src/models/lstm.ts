import { checkData, readSections } from "@segmentry/provider";
import { type Alphabet, readAlphabet } from "./alphabet.ts";
import { readBounds } from "./bounds.ts";
import {
  BLOCK_TOKENS,
  createKernel,
  HIDDEN,
  MAX_HIDDEN,
  NEXT_HIDDEN,
  SCORES,
  TOKENS,
  WEIGHTS,
} from "./lstm-kernel.ts";
import type { Model, Run } from "./run.ts";

export const MAX_LSTM_SYMBOLS = 4096;

/**
 * Cuts each word of more than `maxLength` symbols where the network came nearest to a break. On a repeated word
 * it may find none at all. A position's margin is in `scores`, as the first of the symbol before it.
 */
function cutLongWords({ starts, scores, breaks }: Run, from: number, to: number, maxLength: number): void {
  const marginAt = (at: number): number => scores[3 * (at - 1)];
  for (let start = from, best = from, at = from + 1; at < to; at++) {
    if (starts[at] > 0 && (breaks[at] || best === start || marginAt(at) >= marginAt(best))) best = at;
    if (best > start && (breaks[best] || at - start >= maxLength)) {
      breaks[best] = 1;
      start = best;
      at = best;
    }
  }
}

/*
 * A bidirectional LSTM that tags each symbol as the Beginning, Inside or End of a word, or a Single one. After
 * the alphabet come:
 *
 *   sizes      u32  embedding size E, hidden size H
 *   embedding  f32  E per symbol
 *   input      f32  E rows of W, then b. A row has the gates of both directions, in the kernel's order
 *   recurrent  f32  per direction: U in the kernel's order, the output bias, then H rows of output weights
 *   bounds     i32  from 0.3 on, in the built-in models. Only `maxLength` applies
 */
export function decodeLstm(bytes: Uint8Array): Model {
  const next = readSections(bytes);
  const alphabet: Alphabet = readAlphabet(next);
  const [size, hidden] = next(Uint32Array);
  const embedding = next(Float32Array);
  const input = next(Float32Array);
  const recurrent = next(Float32Array);
  const { maxLength } = readBounds(next(Int32Array, true));
  const symbolCount = alphabet.traits.length;
  const gates = ((hidden + 3) >> 2) * 16;
  checkData(
    hidden > 0 &&
      hidden <= MAX_HIDDEN &&
      symbolCount <= MAX_LSTM_SYMBOLS &&
      embedding.length === symbolCount * size &&
      input.length === (size + 1) * 2 * gates &&
      recurrent.length === 2 * (gates * hidden + 4 * hidden + 4) &&
      [...alphabet.symbols, ...alphabet.composites, 0].every((symbol) => symbol < symbolCount),
  );

  const table = WEIGHTS + recurrent.length;
  const start = (wasm: boolean) => {
    const [kernel, heap] = createKernel(table + symbolCount * 2 * gates, wasm);
    heap.set(recurrent, WEIGHTS);
    // xW + b depends only on the symbol.
    for (let symbol = 0, at = table; symbol < symbolCount; symbol++) {
      for (let gate = 0; gate < 2 * gates; gate++) {
        let sum = input[size * 2 * gates + gate];
        for (let row = 0; row < size; row++)
          sum += embedding[symbol * size + row] * input[row * 2 * gates + gate];
        heap[at++] = sum;
      }
    }
    return { kernel, heap, words: new Int32Array(heap.buffer) };
  };
  const machines: ReturnType<typeof start>[] = [];

  function findBreaks(run: Run, from: number, to: number, wasm: boolean): void {
    const { symbols, scores, breaks } = run;
    machines[+wasm] ??= start(wasm);
    const { kernel, heap, words } = machines[+wasm];
    for (let backward = 0; backward < 2; backward++) {
      const step = 1 - 2 * backward;
      heap.fill(0, HIDDEN, NEXT_HIDDEN);
      // In blocks, because a WebAssembly memory that has grown never shrinks.
      for (let done = 0; done < to - from; done += BLOCK_TOKENS) {
        const count = Math.min(to - from - done, BLOCK_TOKENS);
        const first = backward ? to - 1 - done : from + done;
        for (let token = 0; token < count; token++) {
          words[TOKENS + token] = 4 * (table + (2 * symbols[first + step * token] + backward) * gates);
        }
        kernel(4 * count, 4 * WEIGHTS + 2 * backward * recurrent.length, 4 * hidden);
        for (let token = 0, at = first; token < count; token++, at += step) {
          // A break follows where End, which datagen stores last, leads all three other tags.
          let margin = Infinity;
          for (let tag = 0; tag < 3; tag++) {
            const lead = heap[SCORES + 4 * token + 3] - heap[SCORES + 4 * token + tag];
            if (backward) margin = Math.min(margin, scores[3 * at + tag] + lead);
            else scores[3 * at + tag] = lead;
          }
          if (backward) scores[3 * at] = margin;
          breaks[at + 1] = Number(margin > 0);
        }
      }
    }
    if (maxLength > 0 && to - from > maxLength) cutLongWords(run, from, to, maxLength);
  }
  return { alphabet, findBreaks };
}
