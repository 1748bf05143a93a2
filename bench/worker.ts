// Times one contender on one task, in a process of its own. Prints nanoseconds per code unit, by language, as JSON.
import { setImmediate as nextTurn } from "node:timers/promises";
import { MIXED, TASKS } from "./tasks.ts";
import { type Size, workloadOf } from "./texts.ts";
import { inBatches, timeOnce, typicalTime, WARM_UP_MS, warmUp } from "./timing.ts";

export interface Job {
  task: string;
  contender: string;
  size: Size;
  corpus: string | undefined;
}

/** Runs every kind, with several locales and options, as a large application would. */
async function useEverything(texts: string[]): Promise<void> {
  const { GraphemeClusterSegmenter, WordSegmenter, SentenceSegmenter, LineSegmenter } = await import(
    "segmentry"
  );
  for (const locale of ["en-u-ss-standard", "el", "ja-u-lb-loose", "ko-u-lw-keepall", "th"]) {
    for (const Kind of [GraphemeClusterSegmenter, WordSegmenter, SentenceSegmenter, LineSegmenter]) {
      const segmenter = new Kind({ locale });
      for (const variant of texts.flatMap((text) => [text, text.slice(1), `${text}.`])) {
        segmenter.split(variant);
        segmenter.breakpoints(variant);
        Array.from(segmenter.segment(variant));
        segmenter.following(variant, segmenter.count(variant));
      }
    }
  }
}

const job: Job = JSON.parse(process.argv[2]);
const [task] = TASKS.filter(({ name }) => name === job.task);
const workload = workloadOf(task.languages, job.size, job.corpus);
if (job.contender === MIXED) await useEverything(workload.warmUp);
const contender = await (task.peers[job.contender] ?? task.ours)();

// ICU4X frees its memory only between turns of the event loop.
for (let spent = 0; spent < WARM_UP_MS; await nextTurn()) spent += warmUp(contender, workload.warmUp, 0);
const times: Record<string, number> = {};
for (const [language, texts] of Object.entries(workload.timed)) {
  const samples: number[] = [];
  for (const batch of inBatches(texts)) {
    samples.push(timeOnce(contender, batch));
    await nextTurn();
  }
  times[language] = typicalTime(samples);
}
console.log(JSON.stringify(times));
