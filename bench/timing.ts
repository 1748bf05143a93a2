// How every benchmark times its contenders. A cache or a branch predictor learns a text that is repeated, so the
// timed text is met once; a JIT compiler and WebAssembly need about a second, so the warm-up is on other text.
// This module also runs in browsers and Hermes.

/** Does the work on one text. The result is kept, so that the work cannot be optimised away. */
export type Contender = (text: string) => unknown;

/** The text of one measurement. */
export interface Workload {
  /** Repeated for a second. It should have all the scripts, as a real program's text does. */
  warmUp: string[];
  /** By language. Each is met once, and none is in `warmUp`. */
  timed: Record<string, string[]>;
}

export const WARM_UP_MS = 1000;
/** Hermes has only a clock of milliseconds, so it needs all the text at once. */
const BATCHES = typeof performance === "object" ? 7 : 1;
/** In code units. A shorter batch takes too little time to measure. */
const MIN_BATCH_LENGTH = 4000;

/** In milliseconds: processor time where the runtime tells it, which a busy machine disturbs least. */
function now(): number {
  if (typeof process === "object" && process.cpuUsage) {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }
  return typeof performance === "object" ? performance.now() : Date.now();
}

const results: unknown[] = [undefined];

function runOn(contender: Contender, texts: string[]): void {
  for (let index = 0; index < texts.length; index++) results[0] = contender(texts[index]);
}

const lengthOf = (texts: string[]): number => texts.reduce((sum, text) => sum + text.length, 0);

/** The time that stands for some batches: the lower quartile, because a disturbance only ever adds time. */
export const typicalTime = (times: number[]): number => [...times].sort((a, b) => a - b)[times.length >> 2];

/** Goes through `texts` once, and again until `milliseconds` have passed. Returns how long that took. */
export function warmUp(contender: Contender, texts: string[], milliseconds: number = WARM_UP_MS): number {
  const start = now();
  do runOn(contender, texts);
  while (now() - start < milliseconds);
  return now() - start;
}

/** Nanoseconds per code unit, of one pass through `texts`. */
export function timeOnce(contender: Contender, texts: string[]): number {
  const start = now();
  runOn(contender, texts);
  return ((now() - start) * 1e6) / lengthOf(texts);
}

/** Deals `texts` out like cards, so that the batches are alike. */
export function inBatches(texts: string[]): string[][] {
  const count = Math.min(BATCHES, texts.length, Math.ceil(lengthOf(texts) / MIN_BATCH_LENGTH));
  return Array.from({ length: count }, (_, batch) => texts.filter((_, index) => index % count === batch));
}

/** Brings a text into the processor's cache. Otherwise the first contender would pay for that, and the others not. */
const readThrough: Contender = (text) => text.includes("\0");

/**
 * Warms each contender up, then lets them take turns at the timed text. Gives, by language, each one's nanoseconds
 * per code unit. Contenders that share a cache must not be in one race: the first would fill it for the others.
 */
export function race(contenders: Contender[], workload: Workload): Record<string, number[]> {
  for (const contender of contenders) warmUp(contender, workload.warmUp);
  return Object.fromEntries(
    Object.entries(workload.timed).map(([language, texts]) => {
      const turns = inBatches(texts).map((batch) => {
        runOn(readThrough, batch);
        return contenders.map((each) => timeOnce(each, batch));
      });
      return [language, contenders.map((_, index) => typicalTime(turns.map((times) => times[index])))];
    }),
  );
}
