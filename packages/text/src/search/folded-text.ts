/** Engines limit the number of a call's arguments. */
const UNITS_PER_CALL = 8192;

/** A text after folding, with the kind of each code unit and its place in the original. */
export class FoldedText {
  length = 0;
  units: Uint16Array;
  /** The bits of `kinds.ts`. The entry at `length` is 0, which ends every scan. */
  kinds: Uint16Array;
  /** Where the sequence that gave each unit starts. The entry at `length` is the original's length. */
  origins: Int32Array;

  constructor(capacity: number) {
    this.units = new Uint16Array(capacity);
    this.kinds = new Uint16Array(capacity);
    this.origins = new Int32Array(capacity);
  }

  /** Makes room for `length` units and the entry after them. */
  reserve(length: number): void {
    if (length < this.units.length) return;
    const { units, kinds, origins } = new FoldedText(length + (length >> 2) + 1);
    units.set(this.units);
    kinds.set(this.kinds);
    origins.set(this.origins);
    this.units = units;
    this.kinds = kinds;
    this.origins = origins;
  }

  /** Where the units before `end` end in the original, with whatever was dropped after them. */
  originalEnd(end: number): number {
    const { origins } = this;
    let next = end;
    while (origins[next] === origins[end - 1]) next++;
    return origins[next];
  }

  toString(): string {
    let text = "";
    for (let at = 0; at < this.length; at += UNITS_PER_CALL) {
      const units = this.units.subarray(at, Math.min(at + UNITS_PER_CALL, this.length));
      text += Reflect.apply(String.fromCharCode, undefined, units);
    }
    return text;
  }
}
