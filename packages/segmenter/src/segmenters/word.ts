import { choose } from "../arguments.ts";
import { StagePlans } from "../loading/stage-plans.ts";
import { SegmenterWordV1 } from "../markers.ts";
import type { Segment } from "../routes/segment.ts";
import { LETTER_TAG, NUMBER_TAG, TAG } from "../rules/layout.ts";
import { STYLES, type Style, wordSlot } from "../rules/slots.ts";
import { type ModelOptions, planModelsAndWords, type ResolvedModelOptions } from "../stages/models.ts";
import { cut } from "../text.ts";
import {
  driverFor,
  type ResolvedOptions,
  Segmenter,
  type SegmenterOptions,
  type WithProvider,
} from "./segmenter.ts";

/** A word, or the spaces or punctuation between words. */
export interface WordSegment extends Segment {
  /** "letter" if it has a letter, else "number" if it has a digit, else "none". */
  type: "letter" | "number" | "none";
  /** Whether `type` is other than "none". */
  isWordLike: boolean;
}

/** The options of `WordSegmenter`. */
export interface WordOptions extends SegmenterOptions, ModelOptions {
  /** "prose" gives the words that a reader counts: a URL or a hyphenated compound is one. Default: "standard". */
  style?: Style | undefined;
}

/** The options in effect in a `WordSegmenter`. */
export interface ResolvedWordOptions extends ResolvedOptions, ResolvedModelOptions {
  /** As requested. */
  style: Style;
}

function createWordSegment(segment: string, index: number, tag: number): WordSegment {
  const type = tag >= LETTER_TAG ? "letter" : tag === NUMBER_TAG ? "number" : "none";
  return { segment, index, type, isWordLike: tag > 0 };
}

/** Finds words (UAX #29). In scripts without spaces a model finds them: by default the hybrid one, if the provider has it. */
export class WordSegmenter extends Segmenter<WordSegment, ResolvedWordOptions> {
  constructor(options: WithProvider<WordOptions>);
  constructor(options: WordOptions = {}) {
    super(options, (extensions) => {
      const style = choose("style", STYLES, options.style);
      const [splitter, joiner] = planModelsAndWords(options, extensions, true);
      return {
        rules: SegmenterWordV1,
        slot: wordSlot(options.model !== "none", style),
        stages: new StagePlans(splitter, joiner),
        createSegment: createWordSegment,
        resolved: { style },
      };
    });
  }

  /** The text of the word-like segments. */
  words(text: string): string[] {
    const words: string[] = [];
    for (const driver = driverFor(this, text); !driver.done; ) {
      const { ends, tags, count } = driver.advance();
      for (let at = 1; at < count; at++) if (tags[at] & TAG) words.push(cut(text, ends[at - 1], ends[at]));
    }
    return words;
  }
}
