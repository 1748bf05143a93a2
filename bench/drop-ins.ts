// How many times as fast as its original each drop-in is.
import originalTruncate from "cli-truncate";
import { LineBreaker as OriginalBreaker } from "linebreak";
import cliTruncate from "segmentry/drop-in/cli-truncate";
import { LineBreaker } from "segmentry/drop-in/linebreak";
import sliceAnsi from "segmentry/drop-in/slice-ansi";
import stringWidth from "segmentry/drop-in/string-width";
import wrapAnsi from "segmentry/drop-in/wrap-ansi";
import originalSlice from "slice-ansi";
import originalWidth from "string-width";
import originalWrap from "wrap-ansi-10";
import { printTable } from "./table.js";
import { isPrintableAscii, workloadOf } from "./texts.ts";
import { type Contender, race, type Workload } from "./timing.ts";

const LANGUAGES = ["en", "ru", "hi", "ar", "ko", "chat", "ja", "zh", "th"];
/** Not the whole corpus, because some originals take microseconds a character. */
const PARAGRAPHS = 400;

function workload(): Workload {
  const long = workloadOf(LANGUAGES);
  const short = workloadOf(["en"], "short");
  const ascii = short.timed.en.filter(isPrintableAscii);
  const coloured = (text: string) => `\x1b[32m${text.slice(0, 8)}\x1b[39m${text.slice(8)}`;
  const firsts = LANGUAGES.map((language) => [language, long.timed[language].slice(0, PARAGRAPHS)]);
  const sample = (texts: string[]) => texts.filter((_, index) => index % 4 === 0);
  const flat = (texts: string[]): string[] => JSON.parse(JSON.stringify(texts));
  return {
    warmUp: [...long.warmUp, ...sample(short.warmUp), ...flat(sample(sample(short.warmUp)).map(coloured))],
    timed: {
      ...Object.fromEntries(firsts),
      "short ASCII": ascii.filter((_, index) => index % 2 === 0),
      "short, coloured": flat(ascii.filter((_, index) => index % 2 === 1).map(coloured)),
    },
  };
}

const breaking =
  (Breaker: new (text: string) => { nextBreak(): unknown }): Contender =>
  (text) => {
    let count = 0;
    for (const breaker = new Breaker(text); breaker.nextBreak(); ) count++;
    return count;
  };

/** Narrow enough to wrap or cut a short string too. */
const columnsFor = (text: string) => (text.length < 40 ? 16 : 60);

const TASKS: Record<string, Contender[]> = {
  "linebreak 2": [LineBreaker, OriginalBreaker].map(breaking),
  "string-width 9": [stringWidth, originalWidth],
  "wrap-ansi 10": [wrapAnsi, originalWrap].map(
    (wrap) => (text) => wrap(text, columnsFor(text), { hard: true }),
  ),
  "cli-truncate 6": [cliTruncate, originalTruncate].map(
    (truncate) => (text) => truncate(text, columnsFor(text)),
  ),
  "slice-ansi 10": [sliceAnsi, originalSlice].map((slice) => (text) => slice(text, 4, columnsFor(text))),
};

const texts = workload();
const rows = Object.entries(TASKS)
  .filter(([name]) => name.includes(process.argv[2] ?? ""))
  .map(([name, contenders]) => [
    name,
    ...Object.values(race(contenders, texts)).map(([ours, original]) => (original / ours).toFixed(1)),
  ]);
printTable(["The original's time over ours", ...Object.keys(texts.timed)], rows);
