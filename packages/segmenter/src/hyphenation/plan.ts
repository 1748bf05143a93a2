import { checkProvider, DataError, type DataProvider } from "@segmentry/provider";
import { checkIndex, choose } from "../arguments.ts";
import type { Stage } from "../engine/stage.ts";
import type { Answer, Request } from "../loading/requests.ts";
import type { StagePlan } from "../loading/stage-plans.ts";
import type { RuleTable } from "../rules/decode.ts";
import { type HyphenationData, SegmenterHyphenationV1 } from "./data.ts";
import { ignoreSoftHyphens, showSoftHyphens } from "./soft-hyphens.ts";
import { HyphenationStage } from "./stage.ts";
import { type Limits, WordHyphenator } from "./word-hyphenator.ts";

export const HYPHENS = ["manual", "auto", "none"] as const;

/** The values of CSS `hyphens`. */
export type Hyphens = (typeof HYPHENS)[number];

/** CSS `hyphenate-limit-chars`: the fewest letters in a word that is hyphenated, before a break, and after one. */
export type HyphenateLimitChars = readonly [
  word?: number | "auto" | undefined,
  before?: number | "auto" | undefined,
  after?: number | "auto" | undefined,
];

/** The options of `LineSegmenter` for breaks inside words. */
export interface HyphenationOptions {
  /** CSS `hyphens`. With it, each segment has `hyphen`. "auto" needs patterns: see `hyphenation`. */
  hyphens?: Hyphens | undefined;
  /** Where the patterns are, such as the default export of `segmentry/hyphenation/de`. Default: `provider`. */
  hyphenation?: DataProvider | undefined;
  /** CSS `hyphenate-limit-chars`. Default: 5, and the patterns' own minima. */
  hyphenateLimitChars?: HyphenateLimitChars | undefined;
}

/** The hyphenation in effect. */
export interface ResolvedHyphenationOptions {
  /** Only with the option. "auto" gives "manual" in a language without patterns. */
  hyphens?: Hyphens;
  /** Only if `hyphens` is "auto". */
  hyphenateLimitChars?: [word: number, before: number, after: number];
}

const DEFAULT_MIN_WORD = 5;

/** The limits that the user has set. As in CSS, `after` is the same as `before` if it is left out. */
function readLimits(given: HyphenateLimitChars = []): (number | undefined)[] {
  if (!Array.isArray(given) || given.length > 3)
    throw new TypeError("hyphenateLimitChars must be an array: [word, before, after]");
  const [word, before, after = before] = given;
  return [word, before, after].map((limit) => {
    if (limit === undefined || limit === "auto") return undefined;
    checkIndex("Each of hyphenateLimitChars", limit);
    if (limit < 0) throw new RangeError(`Each of hyphenateLimitChars must be 0 or more; got ${limit}`);
    return Math.max(limit, 1);
  });
}

function missingPatterns(identifier: string): DataError {
  const marker = SegmenterHyphenationV1.name;
  const message = `hyphens "auto" needs ${marker}: import hyphenation from "segmentry/hyphenation" (or one language, such as "segmentry/hyphenation/de") and pass it as the option hyphenation, or add it to the provider with segmentry datagen --markers ${marker}`;
  return new DataError("marker-not-found", message, { marker, identifier });
}

/** The stage for the option `hyphens`. It goes last, since a stage that joins pieces would move its tags. */
export class HyphenationPlan implements StagePlan<HyphenationData> {
  /** The language's data, once the stage is made. */
  data: HyphenationData | undefined;
  readonly #provider: DataProvider | undefined;
  readonly #limits: (number | undefined)[];
  readonly #userWords: StagePlan;
  #resolved: ResolvedHyphenationOptions = {};
  #locale = "und";

  /** `isAllowed` is false where CSS has another property turn hyphenation off. `userWords` plans a joiner. */
  constructor(options: HyphenationOptions, isAllowed: boolean, userWords: StagePlan) {
    const { hyphens, hyphenation } = options;
    if (hyphens !== undefined) {
      const chosen = choose("hyphens", HYPHENS, hyphens);
      this.#resolved = { hyphens: isAllowed ? chosen : "none" };
    }
    if (hyphenation !== undefined) checkProvider("hyphenation", hyphenation);
    this.#provider = hyphenation;
    this.#limits = readLimits(options.hyphenateLimitChars);
    this.#userWords = userWords;
  }

  requests(_: RuleTable, locale: string): Request<HyphenationData>[] {
    const { hyphens } = this.#resolved;
    const provider = this.#provider;
    this.#locale = locale;
    // "manual" uses the language's conventions, but they are not worth a download that nobody asked for.
    const needsData = hyphens === "auto" || (hyphens === "manual" && provider);
    return needsData ? [{ markers: [SegmenterHyphenationV1], locale, optional: true, provider }] : [];
  }

  create(table: RuleTable, [answer]: Answer<HyphenationData>[]): Stage | undefined {
    const { hyphens } = this.#resolved;
    if (!hyphens) return undefined;
    if (hyphens === "none") return ignoreSoftHyphens(table);
    if (hyphens === "auto" && answer.missing === "marker-not-found") throw missingPatterns(this.#locale);
    const data = answer?.response?.payload;
    this.data = data;
    if (hyphens === "manual" || !data?.patterns) {
      this.#resolved = { hyphens: "manual" };
      return showSoftHyphens(data);
    }
    const [word = DEFAULT_MIN_WORD, before = data.minBefore, after = data.minAfter] = this.#limits;
    const limits: Limits = [word, before, after];
    this.#resolved = { hyphens, hyphenateLimitChars: limits };
    const words = new WordHyphenator(data, data.patterns, limits);
    return new HyphenationStage(data, words, this.#userWords.create(table, []));
  }

  describe(): ResolvedHyphenationOptions {
    const { hyphenateLimitChars: limits } = this.#resolved;
    return { ...this.#resolved, ...(limits && { hyphenateLimitChars: [...limits] }) };
  }
}
