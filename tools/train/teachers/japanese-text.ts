// The Japanese part of the training text.
import { fileURLToPath } from "node:url";
import { createRandom } from "@segmentry/datagen/train/random";
import { linesOf, readRaw } from "../texts.ts";
import { JapaneseTeacher } from "./japanese.ts";
import { dropParticles, hiraganaNouns, respell, swapNouns } from "./japanese-kana.ts";
import { analyse, type Entry, type Token } from "./unidic.ts";

const CASUAL_FILE = fileURLToPath(new URL("casual-japanese.txt", import.meta.url));

const wordsOf = (tokens: Token[]) => tokens.map(({ text }) => text);

/** News has an article a line. */
function sentencesOf(tokens: Token[]): Token[][] {
  const sentences: Token[][] = [[]];
  for (const token of tokens) {
    sentences[sentences.length - 1].push(token);
    if (token.text === "。") sentences.push([]);
  }
  return sentences;
}

/** The words of each line, real or made up. `folder` holds the raw text. */
export function* japaneseText(
  folder: string,
  lexicon: Entry[],
  webFrequencies: ReadonlyMap<string, number>,
): Generator<string[]> {
  const random = createRandom();
  const teacher = new JapaneseTeacher(lexicon, webFrequencies, random);
  const label = (lines: string[]) => analyse(lines).map((tokens) => teacher.label(tokens));
  const inHiragana = (tokens: Token[]) => respell(tokens, random() < 0.6 ? 1 : 0.5, random);

  for (const tokens of label(readRaw(folder, ["novels", "wikinews"]))) {
    yield* [wordsOf(tokens), teacher.vary(tokens), teacher.vary(tokens)];
    for (const sentence of sentencesOf(tokens)) if (random() < 0.1) yield inHiragana(sentence);
  }

  for (const tokens of label(linesOf(CASUAL_FILE).filter((line) => !line.startsWith("#")))) {
    for (let count = 0; count < 10; count++) yield wordsOf(tokens);
    for (let count = 0; count < 60; count++) yield teacher.vary(tokens);
    for (let count = 0; count < 4; count++) yield inHiragana(tokens);
  }

  yield* label(readRaw(folder, ["react"])).map(wordsOf);

  const nouns = hiraganaNouns(lexicon, webFrequencies);
  for (const tokens of label(readRaw(folder, ["tanaka"]))) {
    yield* [wordsOf(tokens), inHiragana(tokens), swapNouns(tokens, nouns, random)];
    const spoken = dropParticles(tokens);
    if (spoken.length < tokens.length && random() < 0.4) yield inHiragana(spoken);
  }
}
