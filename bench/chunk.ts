// Chunks for retrieval beside LangChain's splitter, and what `markup` finds and costs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { RecursiveCharacterTextSplitter } from "@langchain/textsplitters";
import { SentenceSegmenter } from "segmentry";
import { chunk } from "segmentry/text";
import { languageOf, paragraphsOf, SENTENCE_GROUPS } from "./sentences-gold.ts";
import { printTable } from "./table.js";
import { halvesOf } from "./texts.ts";
import { race } from "./timing.ts";

const MAX = 500;

const folder = process.env.SEGMENTRY_TEST_DATA ?? "";
if (!folder) {
  console.error("Set SEGMENTRY_TEST_DATA to the folder that holds gold/, corpus/ and markdown.json.");
  process.exit(1);
}
const read = (...path: string[]): string => readFileSync(join(folder, ...path), "utf8");
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

type Chunker = (text: string, locale: string) => Promise<string[]>;

const langChain = new RecursiveCharacterTextSplitter({ chunkSize: MAX, chunkOverlap: 0 });
const CHUNKERS: Record<string, Chunker> = {
  Segmentry: async (text, locale) => chunk(text, MAX, { locale }).map((each) => each.text),
  LangChain: (text) => langChain.splitText(text),
};

/** Positions are counted without white space, which chunks may drop. */
const visibleLength = (text: string): number => text.replace(/\s/g, "").length;

/** The share of cuts inside a labelled sentence that would fit, and how full the chunks are. */
async function quality(chunker: Chunker, sets: string[], paragraphBreak: string): Promise<string[]> {
  let [count, inside, length] = [0, 0, 0];
  for (const set of sets) {
    const paragraphs = paragraphsOf(folder, set);
    const sentences = paragraphs.flat();
    const text = paragraphs.map((paragraph) => paragraph.join(" ")).join(paragraphBreak);
    let [cut, next, sentenceEnd] = [0, 0, 0];
    for (const each of await chunker(text, languageOf(set))) {
      cut += visibleLength(each);
      while (sentenceEnd < cut) sentenceEnd += visibleLength(sentences[next++]);
      if (sentenceEnd > cut && sentences[next - 1].length <= MAX) inside++;
      length += each.length;
      count++;
    }
  }
  return [percent(inside, count), percent(length, count * MAX)];
}

async function printQuality(title: string, paragraphBreak: string): Promise<void> {
  const groups = { ...SENTENCE_GROUPS, All: Object.values(SENTENCE_GROUPS).flat() };
  const rows: string[][] = [];
  for (const [name, sets] of Object.entries(groups)) {
    const row = [name];
    for (const chunker of Object.values(CHUNKERS))
      row.push(...(await quality(chunker, sets, paragraphBreak)));
    rows.push(row);
  }
  printTable(
    [title, ...Object.keys(CHUNKERS).flatMap((name) => [`${name}: cuts in a sentence`, "Full"])],
    rows,
  );
}

/** Nanoseconds of processor time per code unit. `race` cannot await LangChain's splitter. */
async function time(chunker: Chunker, text: string, locale: string): Promise<number> {
  const start = process.cpuUsage();
  await chunker(text, locale);
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / text.length;
}

/** Each half of a novel is met once: the first warms up, and the second is timed. */
async function printSpeed(): Promise<void> {
  const rows: string[][] = [];
  for (const locale of ["en", "ru", "th", "zh", "ja"]) {
    const text = read("corpus", `${locale}.txt`);
    const middle = text.indexOf("\n", text.length / 2);
    const row = [locale];
    for (const chunker of Object.values(CHUNKERS)) {
      for (let round = 0; round < 10; round++) await chunker(text.slice(0, middle), locale);
      row.push((await time(chunker, text.slice(middle), locale)).toFixed(1));
    }
    rows.push(row);
  }
  printTable(["A novel, in ns per code unit", ...Object.keys(CHUNKERS)], rows);
}

/** The HTML of an answer, roughly: enough to have the usual density of tags. */
function toHtml(markdown: string): string {
  return markdown
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(
      /```.*\n([\s\S]*?)```|^(?:#+ (.*)| *(?:-|\d+\.) (.*)|(.+))$/gm,
      (_, code, heading, item, line) => {
        if (code !== undefined) return `<pre><code>${code}</code></pre>`;
        const name = heading !== undefined ? "h2" : item !== undefined ? "li" : "p";
        const inline = (heading ?? item ?? line)
          .replace(/\*\*(.+?)\*\*/g, "<b>$1</b>")
          .replace(/`(.+?)`/g, "<code>$1</code>");
        return `<${name}>${inline}</${name}>`;
      },
    );
}

function printMarkupCost(answers: string[]): void {
  const paragraphs = read("corpus", "en.txt").split("\n").filter(Boolean);
  const workloads = [
    ["Answers in Markdown", "markdown", answers],
    ["The same in HTML", "html", answers.map(toHtml)],
    ["A novel's paragraphs, as Markdown", "markdown", paragraphs],
  ] as const;
  const rows = workloads.map(([name, markup, texts]) => {
    const splitters = (["none", markup] as const).map((each) => {
      const segmenter = new SentenceSegmenter({ locale: "en", style: "prose", markup: each });
      return (text: string) => segmenter.split(text);
    });
    const [plain, marked] = race(splitters, halvesOf(texts, "en")).en;
    return [name, plain.toFixed(1), marked.toFixed(1), (marked / plain).toFixed(2)];
  });
  printTable(["Prose `split`, in ns per code unit", "Without markup", "With", "Ratio"], rows);
}

/** Finds the markup with patterns, not with a parser, so that an item counts wherever a reader would see one. */
function printMarkupErrors(answers: string[]): void {
  const rows = (["none", "markdown"] as const).map((markup) => {
    const segmenter = new SentenceSegmenter({ locale: "en", style: "prose", newlines: "space", markup });
    let [spans, cut, starts, missed] = [0, 0, 0, 0];
    for (const text of answers) {
      const boundaries = segmenter.breakpoints(text);
      const opaque = /^ *```[\s\S]*?^ *```|`[^`\n]+`|\\\[[\s\S]*?\\\]|\\\(.*?\\\)|\$\$[\s\S]*?\$\$/gm;
      const rest = text.replace(opaque, (span: string, index: number) => {
        spans++;
        if (boundaries.some((at) => at > index && at < index + span.length)) cut++;
        return "x".repeat(span.length);
      });
      for (const { index } of rest.matchAll(/^ *(?:#{1,6}|[-*+]|\d+[.)]) /gm)) {
        starts++;
        if (!boundaries.includes(index)) missed++;
      }
    }
    return [markup, `${cut} of ${spans}`, `${missed} of ${starts}`];
  });
  printTable(["`markup`", "Code and formulas cut", "Items and headings missed"], rows);
}

const answers: string[] = JSON.parse(read("markdown.json"));
printMarkupErrors(answers);
printMarkupCost(answers);
await printQuality("Sentences run together", " ");
await printQuality("With their paragraphs", "\n\n");
await printSpeed();
