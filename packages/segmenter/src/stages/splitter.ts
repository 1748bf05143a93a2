import type { BoundaryList } from "../engine/boundaries.ts";
import { BLOCK_SIZE, runFor } from "../engine/scratch.ts";
import type { Stage, TextWindow } from "../engine/stage.ts";
import { NEVER_LAST } from "../models/alphabet.ts";
import { CURRENT, useRun } from "../models/memory.ts";
import type { Model, Run } from "../models/run.ts";
import type { RuleTable } from "../rules/decode.ts";
import { ATTACHED_ROLE, SCRIPT_ROLE, SCRIPTS, SUFFIX_ROLE } from "../rules/layout.ts";
import { charCodeAt, codePointAt } from "../text.ts";
import type { ModelSet } from "./model-set.ts";
import { ENDS_PHRASE, type PhraseTrie, ROOT } from "./phrase-trie.ts";
import { type RunReader, readerFor, roleAt } from "./run-reader.ts";

export interface SplitterOptions {
  table: RuleTable;
  models: ModelSet;
  /** Those of the user's words that lie within one run. */
  words: PhraseTrie | undefined;
  /** Words keep the type of their run, and a repetition mark may be one. No line starts with that mark. */
  findsWords: boolean;
  /** Whether a model may use WebAssembly. */
  wasm: boolean;
}

/** Lets models add breaks inside the runs of their scripts. A run never crosses a boundary of the rules. */
export class Splitter implements Stage {
  readonly lookBehind = 0;
  readonly onlyInRuns = true;
  private readonly options: SplitterOptions;
  /** By script. */
  private readonly readers: (RunReader | undefined)[] = SCRIPTS.map(() => undefined);

  constructor(options: SplitterOptions) {
    this.options = options;
  }

  edit({ text }: TextWindow, start: number, end: number, tag: number, out: BoundaryList): boolean {
    const { table, words, findsWords, wasm } = this.options;
    for (let at = start, run: Run | undefined; at < end; ) {
      const script = roleAt(table, text, at) & SCRIPT_ROLE;
      const reader = script && (this.readers[script - 1] ?? this.findReader(script));
      if (!reader) {
        at++;
        continue;
      }
      run ??= runFor(end - at);
      useRun(run);
      const { model } = reader;
      const length = reader.read(text, at, end);
      if (words) this.findBreaksAround(words, model, text, run, length);
      else model.findBreaks(run, 0, length, wasm);
      addBreaks(length, findsWords ? tag : 0, out);
      at = run.starts[length];
    }
    // Or a long run would keep its memory.
    if (end - start >= BLOCK_SIZE) useRun(runFor(0));
    out.add(end, tag);
    return true;
  }

  prepare(text: string): Promise<unknown> {
    return this.options.models.prepare(this.options.table, text);
  }

  /** None if the script has no model. */
  private findReader(script: number): RunReader | undefined {
    const { table, models, findsWords } = this.options;
    const model = models.get(script);
    this.readers[script - 1] = model && readerFor(table, script, model, findsWords);
    return this.readers[script - 1];
  }

  /** Takes the user's words from the left, the longest first, and gives the model what lies between. */
  private findBreaksAround(words: PhraseTrie, model: Model, text: string, run: Run, length: number): void {
    const { starts, breaks } = CURRENT.run;
    let gap = 0;
    for (let at = 0; at <= length; at++) {
      // A word does not start after a vowel that is written before its consonant.
      const mayStart = at === 0 || (starts[at] && !(model.alphabet.traits[run.symbols[at - 1]] & NEVER_LAST));
      const end = at < length && mayStart ? this.endOfWord(words, text, starts, at, length) : at;
      if (end === at && at < length) continue;
      if (at > gap) model.findBreaks(run, gap, at, this.options.wasm);
      if (end > at) breaks.fill(0, at, end);
      breaks[gap] = 1;
      breaks[at] = 1;
      gap = end;
      at = Math.max(at, end - 1);
    }
  }

  /** The symbol after the longest of the words that start at symbol `first`, and after its suffixes; else `first`. */
  private endOfWord(
    words: PhraseTrie,
    text: string,
    starts: Int32Array,
    first: number,
    length: number,
  ): number {
    let longest = first;
    for (let node = ROOT, symbol = first, at = starts[first], isClosed = false; at < starts[length]; ) {
      const child: number = isClosed ? 0 : words.step(node, charCodeAt(text, at));
      if (child) {
        node = child;
        at++;
      } else {
        const role = roleAt(this.options.table, text, at);
        if (starts[symbol] === at || !(role & SUFFIX_ROLE && role & ATTACHED_ROLE)) break;
        // A word goes on past an invisible mark, but not past a repetition or abbreviation mark.
        isClosed ||= (role & SCRIPT_ROLE) > 0;
        at += codePointAt(text, at) > 0xffff ? 2 : 1;
      }
      while (starts[symbol] < at) symbol++;
      if (starts[symbol] === at && words.flags[node] & ENDS_PHRASE) longest = symbol;
    }
    return longest;
  }
}

function addBreaks(length: number, tag: number, out: BoundaryList): void {
  const { starts, breaks } = CURRENT.run;
  out.reserve(length);
  const { ends, tags } = out;
  let { count } = out;
  for (let symbol = 1; symbol < length; symbol++) {
    // Always stored, and kept only on a break, as in the scan.
    ends[count] = starts[symbol];
    tags[count] = tag;
    count += breaks[symbol] & Number(starts[symbol] > 0);
  }
  out.count = count;
}
