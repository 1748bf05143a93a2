// `npm run bench -- segmenters`: our speed beside each peer's, as ratios. `--help` lists the options.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { printTable } from "./table.js";
import { MIXED, OURS, TASKS, type Task } from "./tasks.ts";
import { DEFAULT_CORPUS, SIZES, type Size } from "./texts.ts";
import type { Job } from "./worker.ts";

/** Nanoseconds per code unit, by contender and language. */
type Times = Record<string, Record<string, number>>;

const program = new Command("npm run bench -- segmenters")
  .argument(
    "[corpus]",
    "a folder of en.txt, th.txt and so on, a paragraph a line (default: $SEGMENTRY_TEST_DATA/corpus, else the UDHR)",
  )
  .option("--only <text...>", "only the tasks with one of these in their name")
  .addOption(new Option("--size <size>", "the size of each text").choices(SIZES).default("paragraphs"))
  .addOption(
    new Option("--rounds <count>", "processes per contender; the best counts")
      .choices([..."12345"])
      .default("3"),
  )
  .option("--mixed", "also time ours in a process that has used all four segmenters")
  .option("--times", "also print each contender's nanoseconds per code unit")
  .parse();
const options = program.opts<{ only?: string[]; size: Size; rounds: string; mixed?: true; times?: true }>();
const { only, size } = options;
const corpus = program.args[0] ? resolve(process.env.INIT_CWD ?? ".", program.args[0]) : DEFAULT_CORPUS;
if (corpus && !existsSync(corpus)) program.error(`error: no such folder: ${corpus}`);
const tasks = TASKS.filter(({ name }) => only?.some((text) => name.includes(text)) ?? true);
if (tasks.length === 0) program.error(`error: the tasks are:\n${TASKS.map(({ name }) => name).join("\n")}`);
const ours = options.mixed ? [OURS, MIXED] : [OURS];

/** Node 20's `Intl.Segmenter` takes quadratic time. */
const peersOf = (task: Task): string[] =>
  Object.keys(task.peers).filter((peer) => size !== "long" || peer !== "Intl.Segmenter");

function time(task: Task, contender: string): Record<string, number> {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${task.name}: ${contender}`);
  const job: Job = { task: task.name, contender, size, corpus };
  const worker = fileURLToPath(new URL("worker.ts", import.meta.url));
  const args = [...process.execArgv, worker, JSON.stringify(job)];
  // ICU4X's LSTM complains of every Chinese text in the warm-up. A failure still shows what was printed.
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }));
}

/** Contenders take turns, so that a busy spell of the machine cannot fall on one of them alone. */
function bestTimes(task: Task): Times {
  const best: Times = {};
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const contender of [...ours, ...peersOf(task)]) {
      const found = time(task, contender);
      for (const [language, before] of Object.entries(best[contender] ?? {}))
        found[language] = Math.min(found[language], before);
      best[contender] = found;
    }
  }
  return best;
}

const results = tasks.map((task) => ({ task, times: bestTimes(task) }));
if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

const languages = [...new Set(tasks.flatMap((task) => task.languages))];
const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const rounded = (value: number): string =>
  Number.isFinite(value) ? value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0) : "";

console.log(`Node ${process.version}, ${cpus()[0].model}, ${corpus ? "corpus" : "UDHR"}.`);
console.log("The fastest peer's time over ours, on text that each meets once.\n");
printTable(
  [`On ${size}`, "Peers", ...languages, "Mean", ...(options.mixed ? ["Mean, mixed"] : []), "Target"],
  results.map(({ task, times }) => {
    const ratio = (contender: string, language: string) =>
      Math.min(...peersOf(task).map((peer) => times[peer][language])) / times[contender][language];
    return [
      task.name,
      peersOf(task).join(", "),
      ...languages.map((language) => rounded(ratio(OURS, language))),
      ...ours.map((name) => rounded(geometricMean(task.languages.map((language) => ratio(name, language))))),
      size === "paragraphs" ? task.target : "",
    ];
  }),
);
if (options.times) {
  printTable(
    ["Nanoseconds per code unit", "Contender", ...languages],
    results.flatMap(({ task, times }) =>
      Object.entries(times).map(([name, found]) => [
        task.name,
        name,
        ...languages.map((language) => rounded(found[language])),
      ]),
    ),
  );
}
if (!only) await import("./costs.ts");
