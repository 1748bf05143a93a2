import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { GoldSet, WordSplitter } from "./gold.ts";

export interface WordPeer {
  name: string;
  /** The sets in its languages; all, if absent. */
  sets?: GoldSet[];
  load(): Promise<WordSplitter>;
}

// kuromoji and tiny-segmenter have no types.
const require = createRequire(import.meta.url);

interface Kuromoji {
  tokenize(text: string): { surface_form: string }[];
}

function icu4x(name: string, create: "createAuto" | "createDictionary"): WordPeer {
  return {
    name,
    async load() {
      const segmenter = (await import("icu")).WordSegmenter[create]();
      return (text) => {
        const words: string[] = [];
        const iterator = segmenter.segment(text);
        for (let start = iterator.next(), end = iterator.next(); end >= 0; start = end, end = iterator.next())
          words.push(text.slice(start, end));
        return words;
      };
    },
  };
}

/** The engine's word segmenter and those on npm, each with its default settings. */
export const WORD_PEERS: WordPeer[] = [
  {
    name: "`Intl.Segmenter`",
    async load() {
      const segmenter = new Intl.Segmenter("en", { granularity: "word" });
      return (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
    },
  },
  {
    name: "ICU4C",
    async load() {
      const icu = await import("@echogarden/icu-segmentation-wasm");
      await icu.initialize();
      return (text) => icu.splitToWords(text);
    },
  },
  icu4x("ICU4X", "createAuto"),
  icu4x("ICU4X dictionary", "createDictionary"),
  {
    name: "`kuromoji`",
    sets: ["ja"],
    async load() {
      const dicPath = join(dirname(require.resolve("kuromoji/package.json")), "dict");
      const builder = require("kuromoji").builder({ dicPath });
      const tokenizer: Kuromoji = await promisify(builder.build).call(builder);
      return (text) => tokenizer.tokenize(text).map((token) => token.surface_form);
    },
  },
  {
    name: "`tiny-segmenter`",
    sets: ["ja"],
    async load() {
      const segmenter: { segment: WordSplitter } = new (require("tiny-segmenter"))();
      return (text) => segmenter.segment(text);
    },
  },
  {
    name: "`@node-rs/jieba`",
    sets: ["zh-Hans", "zh-Hant", "zh-learners", "yue", "yue-spoken"],
    async load() {
      const { Jieba } = await import("@node-rs/jieba");
      const { dict } = await import("@node-rs/jieba/dict.js");
      const jieba = Jieba.withDict(dict);
      return (text) => jieba.cut(text, true);
    },
  },
];
