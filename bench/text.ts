// segmentry/text beside its peers, as the peer's time over ours.
import cliTruncate from "cli-truncate";
import fastStringWidth from "fast-string-width";
import { slice, stringWidth, truncate, wrap } from "segmentry/text";
import sliceAnsi from "slice-ansi";
import peerStringWidth from "string-width";
import { printTable } from "./table.js";
import { DEFAULT_CORPUS, isPrintableAscii, workloadOf } from "./texts.ts";
import { type Contender, race, type Workload } from "./timing.ts";

// wrap-ansi asks for Node 22, for the one iterator helper that it calls on import.
Object.getPrototypeOf(new Map().values()).filter ??= function <T>(
  this: Iterable<T>,
  keep: (item: T) => boolean,
) {
  return [...this].filter(keep);
};
const { default: wrapAnsi } = await import("wrap-ansi");

interface Task {
  name: string;
  peer: string;
  ours: Contender;
  theirs: Contender;
}

const LANGUAGES = ["en", "ru", "hi", "ja", "th", "chat"];
const COLUMNS = 40;
/** The peers take microseconds for each code unit of some scripts. */
const MAX_TEXTS = 140;
const MAX_WARM_UP_TEXTS = 100;

const TASKS: Task[] = [
  { name: "stringWidth", peer: "string-width", ours: stringWidth, theirs: peerStringWidth },
  { name: "stringWidth", peer: "fast-string-width", ours: stringWidth, theirs: fastStringWidth },
  {
    name: "slice",
    peer: "slice-ansi",
    ours: (text) => slice(text, 10, COLUMNS),
    theirs: (text) => sliceAnsi(text, 10, COLUMNS),
  },
  {
    name: "truncate",
    peer: "cli-truncate",
    ours: (text) => truncate(text, COLUMNS),
    theirs: (text) => cliTruncate(text, COLUMNS),
  },
  {
    name: "wrap",
    peer: "wrap-ansi",
    ours: (text) => wrap(text, COLUMNS),
    theirs: (text) => wrapAnsi(text, COLUMNS, { hard: true }),
  },
];

const paragraphs = workloadOf(LANGUAGES);
const short = workloadOf(["en"], "short");
const shortAscii = short.timed.en.filter(isPrintableAscii);
const stride = Math.ceil(paragraphs.warmUp.length / MAX_WARM_UP_TEXTS);
const workload: Workload = {
  warmUp: [
    ...paragraphs.warmUp.filter((_, number) => number % stride === 0),
    ...short.warmUp.filter(isPrintableAscii),
  ],
  timed: {
    ...Object.fromEntries(
      LANGUAGES.map((language) => [language, paragraphs.timed[language].slice(0, MAX_TEXTS)]),
    ),
    "Short ASCII that fits": shortAscii,
    "Short ASCII that does not": JSON.parse(JSON.stringify(shortAscii.map((text) => text + text))),
  },
};

function ratiosOf({ ours, theirs }: Task): string[] {
  return Object.values(race([ours, theirs], workload)).map(([our, their]) => {
    const ratio = their / our;
    return ratio.toFixed(ratio < 10 ? 1 : 0);
  });
}

console.log(
  `Node ${process.version}, ${COLUMNS} columns, paragraphs of the ${DEFAULT_CORPUS ? "corpus" : "UDHR"}.\n`,
);
printTable(
  ["Function", "Peer", ...Object.keys(workload.timed)],
  TASKS.map((task) => [`\`${task.name}\``, `\`${task.peer}\``, ...ratiosOf(task)]),
);

// Keeping the end of a log means reading all its codes, for the style at the cut. Bytes should cost no more.
const log = "\x1b[32mINFO\x1b[39m \x1b[2mserver\x1b[22m is listening on port 8080\n".repeat(5000);
const endOfLog = (unit: "column" | "utf8") => (text: string) =>
  truncate(text, 4096, { position: "start", unit });
const logs = { warmUp: [log], timed: { log: Array.from({ length: 7 }, (_, number) => log + number) } };
const [byColumns, byBytes] = race([endOfLog("column"), endOfLog("utf8")], logs).log;
console.log(
  `Keeping the end of a coloured log takes ${(byBytes / byColumns).toFixed(1)} times as long by bytes as by columns.`,
);
