// `npm run bench -- NAME [ARGUMENT...]`: runs one benchmark, or lists them.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

interface Benchmark {
  measures: string;
  /** Run in order, each in a process of its own. The last one gets the arguments. */
  scripts: string[];
}

const BENCHMARKS: Record<string, Benchmark> = {
  segmenters: {
    measures: "the four segmenters beside other packages; --help lists its options",
    scripts: ["run.ts"],
  },
  engines: {
    measures: "iteration in each JavaScript engine, beside its own Intl.Segmenter",
    scripts: ["../bootstrap/compat.js", "../compat/bench.ts"],
  },
  routes: { measures: "typed arrays, streams and the first call", scripts: ["routes.ts"] },
  sentences: { measures: "prose sentences beside other sentence splitters", scripts: ["sentences-speed.ts"] },
  chunk: { measures: "chunks beside LangChain's, and the cost of markup", scripts: ["chunk.ts"] },
  search: { measures: "search terms beside Intl.Segmenter's words", scripts: ["search.ts"] },
  text: { measures: "widths, slices, truncation and wrapping", scripts: ["text.ts"] },
  "drop-ins": { measures: "each drop-in beside its original", scripts: ["drop-ins.ts"] },
  hyphenation: { measures: "hyphenation beside hyphen, hyphenopoly and hypher", scripts: ["hyphenation.ts"] },
  cli: { measures: "the command line beside wc", scripts: ["cli.ts"] },
};

function run({ scripts }: Benchmark, args: string[]): void {
  for (const script of scripts) {
    const command = [
      fileURLToPath(new URL(script, import.meta.url)),
      ...(script === scripts.at(-1) ? args : []),
    ];
    const { status } = spawnSync(process.execPath, [...process.execArgv, ...command], { stdio: "inherit" });
    if (status !== 0) process.exit(status ?? 1);
  }
}

const [name, ...args] = process.argv.slice(2);
const list = Object.entries(BENCHMARKS).map(([each, { measures }]) => `  ${each.padEnd(13)}${measures}`);
const usage = `Usage: npm run bench -- NAME\n\n${list.join("\n")}`;
if (name === undefined || name === "--help") console.log(usage);
else if (Object.hasOwn(BENCHMARKS, name)) run(BENCHMARKS[name], args);
else {
  console.error(`There is no benchmark named ${JSON.stringify(name)}.\n\n${usage}`);
  process.exitCode = 2;
}
