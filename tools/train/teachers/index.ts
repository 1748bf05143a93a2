// What the Chinese and Japanese model is trained on. The same teachers and text give the same lines.
import { join } from "node:path";
import { FIRST_SET_TYPE } from "@segmentry/datagen/train/alphabet";
import { createRandom } from "@segmentry/datagen/train/random";
import type { Ingredients } from "../ingredients.ts";
import { readCounts, readWebFrequencies } from "../texts.ts";
import { cantoneseText } from "./cantonese-text.ts";
import { ChineseTeacher } from "./chinese.ts";
import { chineseText } from "./chinese-text.ts";
import { mergeDictionaries, Vocabulary } from "./chinese-vocabulary.ts";
import { fold, readFolds } from "./folds.ts";
import { japaneseText } from "./japanese-text.ts";
import { LOANWORDS } from "./loanwords.ts";
import { foldCounts, readSmartcn } from "./smartcn.ts";
import { readLexicon } from "./unidic.ts";

/** The listed loanwords count as this common. */
const LOANWORD_COUNT = 30;

const set = String.raw;
/** The second is the katakana that end a syllable, and so never start a word. */
const KANA_TYPES = [set`\p{sc=Hiragana}`, "[ーンッァィゥェォャュョ]", set`\p{sc=Katakana}`];

/** `trainFolder` holds the text and the word lists, in `ja`, `zh` and `yue`. */
export function cjTrainingData(trainFolder: string): Ingredients {
  const webFrequencies = readWebFrequencies();
  const folds = readFolds();
  const news = foldCounts(readSmartcn(), folds);
  const lexicon = readLexicon();
  const zh = join(trainFolder, "zh");
  const dictionaries = {
    newsCounts: news.words,
    webFrequencies,
    japaneseWords: lexicon,
    taiwanCounts: readCounts(zh, "mcbopomofo"),
    termCounts: readCounts(zh, "thuocl"),
  };
  const vocabulary = new Vocabulary(mergeDictionaries(dictionaries, folds));
  const notPeople = new Set(readCounts(zh, "not-people").map(([word]) => fold(word, folds)));
  const chinese = new ChineseTeacher(news, vocabulary, notPeople, createRandom());
  const texts = [
    japaneseText(join(trainFolder, "ja"), lexicon, webFrequencies),
    chineseText(zh, chinese, folds),
    cantoneseText(join(trainFolder, "yue"), vocabulary, folds),
  ];
  const hanTypes = chinese.characterTypes();
  const nameTypes = hanTypes.reduce(
    (bits, { spellsLongWords }, index) =>
      spellsLongWords ? bits | (1 << (FIRST_SET_TYPE + KANA_TYPES.length + index)) : bits,
    0,
  );

  return {
    lines: texts.flatMap((text) => Array.from(text, (words) => words.join("|"))),
    folds,
    types: [...KANA_TYPES, ...hanTypes.map(({ characters }) => `[${characters}]`), set`\p{sc=Han}`],
    words: new Map(Array.from(LOANWORDS, (word) => [word, LOANWORD_COUNT])),
    bounds: { nameTypes },
    maxSize: 372_000,
    settings: { epochs: 2, minGramCount: 4, minWordCount: 3 },
  };
}
