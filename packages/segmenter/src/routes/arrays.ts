import type { Boundaries, BoundarySource } from "../engine/boundaries.ts";
import { boundariesIn } from "../engine/driver.ts";
import { decode, type Encoding, type Units } from "../engine/encodings.ts";
import type { Engine } from "../engine/engine.ts";
import { type ScanState, scanUnits } from "../engine/scan.ts";
import { BLOCK_SIZE } from "../engine/scratch.ts";

/** V8 makes a longer array a slow dictionary. */
const MAX_PRESIZED = 1 << 24;

/** Every boundary that `source` gives, for a text of `length` units. */
export function collect(source: BoundarySource, length: number): number[] {
  let { ends, count } = source.advance();
  // Sized by the first block: growing an array, or joining several, takes as long as finding its contents.
  const expected = source.done ? count : Math.ceil((1.1 * count * length) / BLOCK_SIZE);
  const all = new Array<number>(Math.min(expected, MAX_PRESIZED));
  for (let last = 0; ; { ends, count } = source.advance()) {
    for (let at = 0; at < count; at++) all[last + at] = ends[at];
    last += count - 1;
    if (!source.done) continue;
    if (all.length > last + 1) all.length = last + 1;
    return all;
  }
}

/** Runs the rules over an array where it lies, and decodes only the blocks with runs, for their stages. */
class UnitScanner implements BoundarySource, ScanState {
  done = false;
  scanned = 0;
  row = 0;
  last = 0;
  pending = 0;
  runsEnd = 0;
  readonly engine: Engine;
  readonly units: Units;
  readonly encoding: Encoding;

  constructor(engine: Engine, units: Units, encoding: Encoding) {
    this.engine = engine;
    this.units = units;
    this.encoding = encoding;
  }

  advance(): Boundaries {
    const {
      engine: { table, chain },
      units,
      encoding,
      last,
    } = this;
    const found = scanUnits(table, this, units, encoding, Math.min(this.scanned + BLOCK_SIZE, units.length));
    this.done = this.scanned === units.length;
    if (!chain || this.runsEnd <= last || found.count === 1) return found;

    const [text, positions] = decode(units, encoding, last, this.last);
    for (let at = 0, unit = 0; at < found.count; unit++)
      if (positions[unit] === found.ends[at]) found.ends[at++] = unit;
    const edited = chain.run(
      { text, atStart: true, atEnd: true, runsEnd: text.length, backlogs: [] },
      found,
      true,
    );
    for (let at = 0; at < edited.count; at++) edited.ends[at] = positions[edited.ends[at]];
    return edited;
  }
}

/** The boundaries of the text in an array, as positions in it. */
export function breakpointsOfUnits(engine: Engine, units: Units, encoding: Encoding): number[] {
  if (!engine.chain || engine.chain.onlyInRuns)
    return collect(new UnitScanner(engine, units, encoding), units.length);
  const [text, positions] = decode(units, encoding, 0, units.length);
  return collect(boundariesIn(engine, text), text.length).map((end) => positions[end]);
}
