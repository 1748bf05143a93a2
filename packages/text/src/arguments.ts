import type { Segmenter } from "@segmentry/segmenter";
import { checkIndex, checkType } from "@segmentry/segmenter/arguments";

/** A number from 0 up, which may be a fraction or `Infinity`. */
export function checkSize(name: string, value: number): void {
  checkType(name, value, "number");
  if (!(value >= 0)) throw new RangeError(`${name} must be at least 0; got ${value}`);
}

/** A whole number from `least` up, or `Infinity`. */
export function checkCount(name: string, value: number, least: number): void {
  checkType(name, value, "number");
  if (value < least || Math.floor(value) !== value) {
    throw new RangeError(`${name} must be an integer of at least ${least}; got ${value}`);
  }
}

export function checkTabSize(tabSize: number): void {
  checkIndex("tabSize", tabSize);
  checkSize("tabSize", tabSize);
}

/** By shape, not `instanceof`, which fails for a segmenter from another copy of the package. */
export function checkSegmenter(segmenter: Segmenter | undefined): void {
  if (segmenter !== undefined && !segmenter?.breakpoints) {
    throw new TypeError("segmenter must be one of Segmentry's segmenters");
  }
}

/** The default segmenter of `segmentry/text/core`. */
export function noSegmenter(): never {
  throw new TypeError('segmenter is required in "segmentry/text/core"; "segmentry/text" has one built in');
}
