// V8 checks an array's type, address and length at every access unless the array is a constant, as a field that has
// had only one value is. So the hot loops reach their arrays through `CURRENT`, where a read is three instructions and not nine.
// If a very long run or a second block of memory gives a field another value, they only go back to the checks.
import type { Run } from "./run.ts";

/** Views of one block that holds the tables of several models. It is freed when they all are. */
export interface Memory {
  ints: Int32Array;
  /** Only for weights that overflow 16 bits is this an array of its own, and wider. */
  weights: Int16Array | Int32Array;
  bytes: Uint8Array;
}

export const CURRENT = {} as { run: Run; memory: Memory };

export function useRun(run: Run): void {
  if (CURRENT.run !== run) CURRENT.run = run;
}

export function useMemory(memory: Memory): void {
  if (CURRENT.memory !== memory) CURRENT.memory = memory;
}

/** In integers: room for all the hybrid and phrase models. The system commits only the pages that are used. */
const BLOCK_SIZE = 3 << 20;

function createMemory(size: number, isWide: boolean): Memory {
  const { buffer } = new Int32Array(size);
  const weights = isWide ? new Int32Array(2 * size) : new Int16Array(buffer);
  return { ints: new Int32Array(buffer), weights, bytes: new Uint8Array(buffer) };
}

let block: Memory | undefined;
let used = 0;

/** Room for `size` integers, all 0, from `start` in `memory.ints`. */
export function allocate(size: number, hasWideWeights = false): [memory: Memory, start: number] {
  if (hasWideWeights || size > BLOCK_SIZE) return [createMemory(size, hasWideWeights), 0];
  if (!block || used + size > BLOCK_SIZE) [block, used] = [createMemory(BLOCK_SIZE, false), 0];
  const start = used;
  // In whole cache lines.
  used += (size + 15) & ~15;
  return [block, start];
}
