import {
  addLikelySubtags,
  canonicalizeLocale,
  fallbackChain,
  Locale,
  type LocaleLike,
  type Lookup,
  likelyScript,
  parseAnyTag,
  removeLikelySubtags,
} from "@segmentry/locale";
import { checkProvider } from "./check-provider.ts";
import { DataError } from "./error.ts";
import {
  LocaleAliasesV1,
  LocaleLikelySubtagsV1,
  LocaleParentsV1,
  LocaleScriptDirectionV1,
} from "./locale-markers.ts";
import type { DataMarker } from "./marker.ts";
import { ifMissing, isPromise } from "./maybe-async.ts";
import type { DataProvider } from "./provider.ts";

/** The options of the classes that need CLDR data. */
export interface LocaleDataOptions {
  /** A synchronous provider, in place of the built-in data. */
  provider?: DataProvider | undefined;
}

/** What the four classes share: where their data comes from. */
abstract class LocaleService {
  readonly #provider: DataProvider;

  constructor(options: LocaleDataOptions) {
    if (typeof options !== "object" || !options) throw new TypeError("options must be an object");
    const { provider = this.builtInData?.() } = options;
    checkProvider("provider", provider);
    this.#provider = provider;
  }

  /** @internal The provider for when the options name none. */
  builtInData?(): DataProvider;

  /** @internal */
  protected load(marker: DataMarker<Lookup>): Lookup {
    const response = this.#provider.load(marker);
    if (!isPromise(response)) return response.payload;
    response.catch(() => {});
    throw new DataError(
      "not-loaded",
      "Locale data needs a synchronous provider, such as a BlobDataProvider",
      {
        marker: marker.name,
      },
    );
  }
}

/** Replaces deprecated and alias subtags (UTS #35 Annex C). */
export class LocaleCanonicalizer extends LocaleService {
  readonly #aliases: Lookup;
  readonly #likely: Lookup;

  constructor(options: LocaleDataOptions = {}) {
    super(options);
    this.#aliases = this.load(LocaleAliasesV1);
    this.#likely = this.load(LocaleLikelySubtagsV1);
  }

  /** `iw-BU` gives `he-MM`. A string may be any tag of BCP 47, such as `zh-yue-HK`, `x-shop` or `i-klingon`. */
  canonicalize(locale: LocaleLike): Locale {
    return canonicalizeLocale(parseAnyTag(locale), this.#aliases, this.#likely);
  }
}

/** Adds and removes likely subtags (UTS #35 section 4.3). A locale that the data does not know stays as it is. */
export class LocaleExpander extends LocaleService {
  readonly #likely: Lookup;

  constructor(options: LocaleDataOptions = {}) {
    super(options);
    this.#likely = this.load(LocaleLikelySubtagsV1);
  }

  /** `zh-TW` gives `zh-Hant-TW`. */
  maximize(locale: LocaleLike): Locale {
    const parsed = Locale.parse(locale);
    return parsed.with({ ...addLikelySubtags(parsed.id, this.#likely) });
  }

  /** `zh-Hant-TW` gives `zh-TW`, or `zh-Hant` when the script is favoured. */
  minimize(locale: LocaleLike, options: { favor?: "region" | "script" | undefined } = {}): Locale {
    if (typeof options !== "object" || !options)
      throw new TypeError('options must be an object, such as { favor: "script" }');
    const { favor = "region" } = options;
    if (favor !== "region" && favor !== "script") throw new RangeError('favor must be "region" or "script"');
    const parsed = Locale.parse(locale);
    return parsed.with({ ...removeLikelySubtags(parsed.id, favor, this.#likely) });
  }
}

/** Lists the locales whose data a locale inherits. */
export class LocaleFallbacker extends LocaleService {
  readonly #parents: Lookup;
  readonly #likely: Lookup;

  constructor(options: LocaleDataOptions = {}) {
    super(options);
    this.#parents = this.load(LocaleParentsV1);
    this.#likely = this.load(LocaleLikelySubtagsV1);
  }

  /** `es-AR` gives `es-AR`, `es-419`, `es`, `und`. Extensions, and a script that is implied, are left out. */
  chain(locale: LocaleLike): Locale[] {
    const scriptOf = (tag: string) => likelyScript(tag, this.#likely);
    return fallbackChain(Locale.parse(locale).id, scriptOf, this.#parents).map(Locale.parse);
  }
}

/** Tells which way a locale's text runs. */
export class LocaleDirectionality extends LocaleService {
  readonly #directions: Lookup;
  readonly #aliases: Lookup;
  readonly #likely: Lookup;

  constructor(options: LocaleDataOptions = {}) {
    super(options);
    this.#directions = this.load(LocaleScriptDirectionV1);
    // Directions are still of use from an export without aliases.
    const none: Lookup = () => undefined;
    this.#aliases = ifMissing(
      () => this.load(LocaleAliasesV1),
      () => none,
    ) as Lookup;
    this.#likely = this.load(LocaleLikelySubtagsV1);
  }

  /** The direction of the locale's script, or of its likely one; `undefined` where that is unknown. */
  get(locale: LocaleLike): "ltr" | "rtl" | undefined {
    const { id } = canonicalizeLocale(parseAnyTag(locale), this.#aliases, this.#likely);
    const script = id.script ?? (id.equals("und") ? undefined : addLikelySubtags(id, this.#likely)?.script);
    return script ? (this.#directions(script) as "ltr" | "rtl" | undefined) : undefined;
  }
}
