/** Engines limit the number of a call's arguments. */
const UNITS_PER_CALL = 8192;

/** A text after folding, with the kind of each code unit and its place in the original. */
export class FoldedText {
  length = 0;
  /** A plain array, from which V8 makes a string in a third of the time. */
  readonly units: number[] = [];
  /** The bits of `kinds.ts`. The entry at `length` is 0, which ends every scan. */
  kinds: Uint16Array = new Uint16Array(0);
  /** Where the sequence that gave each unit starts. The entry at `length` is the original's length. */
  origins: Int32Array = new Int32Array(0);

  /** Makes room for `length` units and the entry after them. */
  reserve(length: number): void {
    const { units, kinds, origins } = this;
    if (length < kinds.length) return;
    const capacity = length + (length >> 2) + 1;
    while (units.length < capacity) units.push(0);
    this.kinds = new Uint16Array(capacity);
    this.kinds.set(kinds);
    this.origins = new Int32Array(capacity);
    this.origins.set(origins);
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
      const units = this.units.slice(at, Math.min(at + UNITS_PER_CALL, this.length));
      text += String.fromCharCode.apply(undefined, units);
    }
    return text;
  }
}
