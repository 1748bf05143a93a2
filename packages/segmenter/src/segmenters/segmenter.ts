import { type LocaleLike, parseLanguageTag, printSubtags } from "@segmentry/locale";
import {
  type AsyncDataProvider,
  checkAwaited,
  checkProvider,
  type DataMarker,
  type DataProvider,
} from "@segmentry/provider";
import { checkArray, checkBound, checkIndex, checkType } from "../arguments.ts";
import type { BoundarySource } from "../engine/boundaries.ts";
import { boundariesIn } from "../engine/driver.ts";
import { UTF8, UTF16 } from "../engine/encodings.ts";
import type { Engine, Markup } from "../engine/engine.ts";
import type { StageChain } from "../engine/stage-chain.ts";
import { loadNow } from "../loading/requests.ts";
import type { StagePlans } from "../loading/stage-plans.ts";
import { breakpointsOfUnits, collect } from "../routes/arrays.ts";
import { Locator } from "../routes/locator.ts";
import type { Segment } from "../routes/segment.ts";
import { LazySegments, type Segments } from "../routes/segments.ts";
import type { RuleData, RuleTable } from "../rules/decode.ts";
import { cut } from "../text.ts";

/** The options of all four segmenters. */
export interface SegmenterOptions {
  /** The language of the text; "und" by default. */
  locale?: LocaleLike | undefined;
  /** Where the data comes from. Required with `segmentry/core`. */
  provider?: DataProvider | undefined;
}

/** The options of `load`: those of the constructor, with a provider that may be asynchronous. */
export type LoadOptions<Options> = Omit<NonNullable<Options>, "provider"> & {
  provider?: AsyncDataProvider | undefined;
  /** Leave each model unfetched until `prepare` meets its script. */
  lazy?: boolean | undefined;
};

/** Options with the provider that a segmenter without built-in data needs. */
export type WithProvider<Options> = Options & { provider: DataProvider };

/** A class of segmenters. */
type SegmenterClass = new (options: never) => unknown;

interface AsyncPatterns {
  /** Where a `LineSegmenter` finds its patterns. */
  hyphenation?: AsyncDataProvider | undefined;
}

/** For `load`, the provider of a `LineSegmenter`'s patterns may be asynchronous too. */
type WithAsyncPatterns<Options> = "hyphenation" extends keyof NonNullable<Options>
  ? Omit<NonNullable<Options>, "hyphenation"> & AsyncPatterns
  : Options;

/** The arguments of `load`, which needs a provider if the constructor does. */
type LoadArguments<Options> = [Options] extends [{ provider: DataProvider }]
  ? [options: LoadOptions<WithAsyncPatterns<Options>> & { provider: AsyncDataProvider }]
  : [options?: LoadOptions<WithAsyncPatterns<Options>>];

/** What every `resolvedOptions` reports. */
export interface ResolvedOptions {
  /** The requested locale, normalised, without extensions. */
  locale: string;
  /** The locale whose rules are in use, after fallback. */
  dataLocale: string;
  /** The version of the rules and properties, such as "18.0.0". */
  unicodeVersion: string;
}

/** @internal What a kind of segmenter makes of its options: the data to ask for, and what to build from it. */
export interface Plan<S> {
  rules: DataMarker<RuleData>;
  slot: number;
  stages?: StagePlans;
  markup?: Markup | undefined;
  createSegment: Engine<S>["createSegment"];
  /** The kind's own part of `resolvedOptions`. */
  resolved: object;
}

/** What the four segmenters have in common. Offsets are in UTF-16 code units unless a method says otherwise. */
export abstract class Segmenter<S extends Segment = Segment, R extends ResolvedOptions = ResolvedOptions> {
  readonly #plan: Plan<S>;
  readonly #provider: AsyncDataProvider;
  readonly #locale: string;
  #dataLocale = "und";
  #engine: Engine<S> | undefined;
  #locator: Locator | undefined;

  /** @internal `createPlan` gets the locale's extensions. With `planOnly`, the caller builds the engine. */
  constructor(
    options: SegmenterOptions & { planOnly?: boolean },
    createPlan: (extensions: string) => Plan<S>,
  ) {
    checkType("options", options, "object");
    const { locale: requested = "und", provider = this.builtInData?.() } = options;
    const [id, extensions] = parseLanguageTag(requested);
    const locale = printSubtags(id);
    const plan = createPlan(extensions);
    checkProvider("provider", provider);
    this.#plan = plan;
    this.#provider = provider;
    this.#locale = locale;
    if (options.planOnly) return;

    const rules = loadNow(provider, plan.rules, { locale });
    const table = rules.payload(plan.slot);
    const chain = plan.stages?.buildNow(provider, table, locale);
    this.#build(rules.locale, table, chain);
  }

  /** Constructs a segmenter from any provider, asynchronous ones included. */
  static load<Class extends SegmenterClass>(
    this: Class,
    ...options: LoadArguments<Class extends new (options: infer Options) => unknown ? Options : never>
  ): Promise<Class extends new (options: never) => infer Instance ? Instance : never>;
  /** As above, for a caller who names the types. */
  static load<T, Options>(this: new (options: Options) => T, ...options: LoadArguments<Options>): Promise<T>;
  static async load(this: SegmenterClass, options: LoadOptions<AsyncPatterns> = {}): Promise<Segmenter> {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that `load` was called on.
    checkBound(typeof this === "function");
    checkType("options", options, "object");
    // The built-in data answers at once.
    if (options.provider === undefined && options.hyphenation === undefined && options.lazy === undefined)
      return new this(options as never) as Segmenter;
    // Only the constructor can make the plan, because a subclass may change the options.
    const segmenter = new this({ ...options, planOnly: true } as never) as Segmenter;
    const plan = segmenter.#plan;
    const provider = segmenter.#provider;
    const locale = segmenter.#locale;

    const rules = await provider.load(plan.rules, { locale });
    const table = rules.payload(plan.slot);
    const chain = await plan.stages?.buildLater(provider, table, locale, options.lazy);
    segmenter.#build(rules.locale, table, chain);
    return segmenter;
  }

  #build(dataLocale: string, table: RuleTable, chain: StageChain | undefined): void {
    this.#dataLocale = dataLocale;
    const { markup, createSegment } = this.#plan;
    this.#engine = { table, chain, markup, createSegment };
  }

  /** @internal For the streams and cursors, also those of the package's other module format. */
  get segmentryEngine(): Engine<S> | undefined {
    return this.#engine;
  }

  /** @internal The provider for when the options name none. */
  builtInData?(): DataProvider;

  /** With `lazy`, fetches the models that `text` needs. Otherwise there is nothing to wait for. */
  async prepare(text: string): Promise<void> {
    checkType("text", text, "string");
    await ownEngine(this).chain?.prepare(text);
  }

  /** The options in effect. */
  resolvedOptions(): R {
    const { unicodeVersion } = ownEngine(this).table;
    return {
      locale: this.#locale,
      dataLocale: this.#dataLocale,
      unicodeVersion,
      ...this.#plan.resolved,
      ...this.#plan.stages?.describe(),
    } as R;
  }

  /** Every boundary: 0 first and `text.length` last; `[0]` for the empty string. */
  breakpoints(text: string): number[] {
    return collect(driverFor(this, text), text.length);
  }

  /** Writes `breakpoints(text)` to `out` and returns their number. `text.length + 1` entries always suffice. */
  breakpointsInto(text: string, out: Uint32Array): number {
    checkArray("out", out, "Uint32Array");
    // Each list starts with the last boundary of the one before.
    let last = 0;
    for (const driver = driverFor(this, text); !driver.done; ) {
      const { ends, count } = driver.advance();
      if (last + count > out.length) throw new RangeError("out is too small");
      if (count > 32) out.set(ends.subarray(0, count), last);
      else for (let at = 0; at < count; at++) out[last + at] = ends[at];
      last += count - 1;
    }
    return last + 1;
  }

  /** The boundaries of UTF-8 text, in bytes. Ill-formed bytes read as U+FFFD. */
  breakpointsUtf8(bytes: Uint8Array): number[] {
    checkArray("bytes", bytes, "Uint8Array");
    return breakpointsOfUnits(ownEngine(this), bytes, UTF8);
  }

  /** The boundaries of ISO 8859-1 text, in bytes. */
  breakpointsLatin1(bytes: Uint8Array): number[] {
    checkArray("bytes", bytes, "Uint8Array");
    return breakpointsOfUnits(ownEngine(this), bytes, UTF16);
  }

  /** The boundaries of UTF-16 text, in code units. */
  breakpointsUtf16(units: Uint16Array): number[] {
    checkArray("units", units, "Uint16Array");
    return breakpointsOfUnits(ownEngine(this), units, UTF16);
  }

  /** The text of every segment. */
  split(text: string): string[] {
    const ends = collect(driverFor(this, text), text.length);
    const found = new Array<string>(ends.length - 1);
    for (let at = 0; at < found.length; at++) found[at] = cut(text, ends[at], ends[at + 1]);
    return found;
  }

  /** The number of segments. */
  count(text: string): number {
    let total = 0;
    for (const driver = driverFor(this, text); !driver.done; ) total += driver.advance().count - 1;
    return total;
  }

  /** The segments as objects, found lazily: iterate them, reverse them or look one up. */
  segment(text: string): Segments<S> {
    checkType("text", text, "string");
    return new LazySegments(ownEngine(this), text);
  }

  /** Whether `index` is a boundary. Costs only the text nearby, except with `markup`. */
  isBoundary(text: string, index: number): boolean {
    return Segmenter.#locate(this, text, index).preceding(index + 1) === index;
  }

  /** The first boundary after `index`; `undefined` if there is none. */
  following(text: string, index: number): number | undefined {
    return Segmenter.#locate(this, text, index).following(index);
  }

  /** The last boundary before `index`; `undefined` if there is none. */
  preceding(text: string, index: number): number | undefined {
    return Segmenter.#locate(this, text, index).preceding(index);
  }

  /**
   * The last text's locator is kept until the current task ends. Without it, stepping through a million flags
   * would read them all again at every step; kept for longer, it would hold on to the text.
   */
  static #locate(segmenter: Segmenter, text: string, index: number): Locator {
    const engine = ownEngine(segmenter);
    checkType("text", text, "string");
    checkIndex("index", index);
    if (!segmenter.#locator) Promise.resolve().then(() => (segmenter.#locator = undefined));
    if (segmenter.#locator?.source !== text) segmenter.#locator = new Locator(engine, text);
    return segmenter.#locator;
  }
}

/** The engine of the segmenter that a method was called on. */
export function ownEngine<S extends Segment>(segmenter: Segmenter<S>): Engine<S> {
  const engine = segmenter?.segmentryEngine;
  checkBound(engine);
  return engine;
}

/** The engine of a segmenter that was passed in. */
export function engineOf<S extends Segment>(segmenter: Segmenter<S>): Engine<S> {
  const engine = segmenter?.segmentryEngine;
  if (engine) return engine;
  checkAwaited("segmenter", segmenter);
  throw new TypeError("segmenter must be one of the four segmenters");
}

export function driverFor(segmenter: Segmenter, text: string): BoundarySource {
  checkType("text", text, "string");
  return boundariesIn(ownEngine(segmenter), text);
}
