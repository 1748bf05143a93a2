import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Workload } from "./timing.ts";

const UDHR_CODES: Record<string, string> = {
  en: "eng",
  ru: "rus",
  hi: "hin",
  ar: "arb",
  ko: "kor",
  ja: "jpn",
  zh: "cmn_hans",
  th: "tha",
  lo: "lao",
  km: "khm",
  my: "mya",
};
/** English with an emoji after every other word. */
const CHAT = "chat";
const EMOJI = ["😂", "❤️", "👍🏽", "👩‍👩‍👧", "🇧🇷", "🔥🔥", "🧑🏿‍💻", "✨", "1️⃣", "🏳️‍🌈", "🙏"];
const SHORT_LENGTH = 24;
/** On the corpus's many short lines, ICU4C would spend more time on opening an iterator than on the text. */
const MIN_PARAGRAPH_LENGTH = 200;
const LONG_LENGTH = 200_000;

export const SIZES = ["short", "paragraphs", "long"] as const;
export type Size = (typeof SIZES)[number];

export const UDHR_FOLDER: string = join(
  dirname(createRequire(import.meta.url).resolve("udhr")),
  "declaration",
);

/** The outside data's folder of en.txt, th.txt and so on, a paragraph a line. */
export const DEFAULT_CORPUS: string | undefined =
  process.env.SEGMENTRY_TEST_DATA && join(process.env.SEGMENTRY_TEST_DATA, "corpus");

/** The paragraphs of one translation of the Universal Declaration of Human Rights. */
export function udhrParagraphs(code: string): string[] {
  const html = readFileSync(join(UDHR_FOLDER, `${code}.html`), "utf8");
  const unescaped = (text: string) =>
    text.replace(/&#x([\da-f]+);/gi, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
  return Array.from(html.matchAll(/<p>([^<]+)<\/p>/g), ([, text]) => unescaped(text));
}

function withEmoji(paragraph: string, number: number): string {
  return paragraph
    .split(" ")
    .map((word, index) =>
      (index + number) % 2 ? word : `${word} ${EMOJI[(index * 7 + number) % EMOJI.length]}`,
    )
    .join(" ");
}

function udhrOf(language: string): string[] {
  return language === CHAT ? udhrOf("en").map(withEmoji) : udhrParagraphs(UDHR_CODES[language]);
}

/** None if the corpus lacks the language. */
function corpusOf(language: string, corpus: string | undefined): string[] | undefined {
  if (language === CHAT) return corpusOf("en", corpus)?.map(withEmoji);
  const file = corpus && join(corpus, `${language}.txt`);
  return file && existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean) : undefined;
}

function withShortOnesJoined(paragraphs: string[]): string[] {
  const joined: string[] = [];
  for (const paragraph of paragraphs) {
    if (joined.length > 0 && joined[joined.length - 1].length < MIN_PARAGRAPH_LENGTH)
      joined[joined.length - 1] += ` ${paragraph}`;
    else joined.push(paragraph);
  }
  return joined;
}

function inSize(paragraphs: string[], size: Size): string[] {
  const whole = paragraphs.join("\n");
  const texts = { short: whole.match(new RegExp(`.{${SHORT_LENGTH}}`, "gu")), paragraphs, long: [whole] }[
    size
  ];
  // Flat strings, as from a network or a parser, and not slices of the file.
  return JSON.parse(JSON.stringify(texts ?? []));
}

/** The last of every `stride` texts, and the others. */
function everyNth(texts: string[], stride: number): [picked: string[], others: string[]] {
  const isPicked = (index: number) => index % stride === stride - 1;
  return [texts.filter((_, index) => isPicked(index)), texts.filter((_, index) => !isPicked(index))];
}

/** Every other text warms up, and the rest are timed as `name`. */
export function halvesOf(texts: string[], name: string): Workload {
  const [timed, warmUp] = everyNth(texts, 2);
  return { warmUp, timed: { [name]: timed } };
}

export const isPrintableAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/**
 * One paragraph in this many warms up, and is not timed. The Declaration has no dialogue, and compiling the code for
 * its first quotation takes longer than segmenting a novel.
 */
const WARM_UP_STRIDE = 8;

/**
 * The text to time `languages` on: most of the corpus, after a warm-up on the rest and on half of the Declaration in
 * every script. Without a corpus, the other half of the Declaration takes its place.
 */
export function workloadOf(
  languages: string[],
  size: Size = "paragraphs",
  corpus = DEFAULT_CORPUS,
): Workload {
  const workload: Workload = { warmUp: [], timed: {} };
  for (const language of new Set([...Object.keys(UDHR_CODES), CHAT, ...languages])) {
    const udhr = language in UDHR_CODES || language === CHAT ? udhrOf(language) : [];
    const [keptBack, declaration] = everyNth(udhr, 2);
    workload.warmUp.push(...inSize(declaration, size));
    if (!languages.includes(language)) continue;
    const paragraphs = withShortOnesJoined(corpusOf(language, corpus) ?? keptBack);
    const [warmUp, timed] = everyNth(paragraphs, WARM_UP_STRIDE);
    workload.warmUp.push(...inSize(warmUp, size));
    workload.timed[language] = inSize(timed, size);
  }
  return workload;
}

/** A sample to repeat, for work that has no cache: 300 paragraphs, 500 short strings, or 200,000 code units. */
export function textsOf(language: string, size: Size, corpus?: string): string[] {
  const texts = inSize((corpusOf(language, corpus) ?? udhrOf(language)).slice(0, 300), size);
  if (size !== "long") return texts.slice(0, 500);
  return inSize([texts[0].repeat(Math.ceil(LONG_LENGTH / texts[0].length))], size);
}
