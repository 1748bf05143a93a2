/**
 * `a` if `test` is negative, else `b`, for 32-bit integers. Which way a model's choices go is a coin toss for the
 * branch predictor, and V8 does not turn `?:` into a conditional move.
 */
export function ifNegative(test: number, a: number, b: number): number {
  return b ^ ((a ^ b) & (test >> 31));
}
