// How fast SearchTokenizer's `terms` is, beside `tokenize` and the lower-cased words of Intl.Segmenter.
import { TOKENIZERS } from "./search-index.ts";
import { printTable } from "./table.js";
import { workloadOf } from "./texts.ts";
import { race } from "./timing.ts";

const LANGUAGES = ["en", "ru", "hi", "ar", "ko", "ja", "zh", "th", "km", "my"];

const names = Object.keys(TOKENIZERS);
const times = race(
  Object.values(TOKENIZERS).map((create) => create("und")),
  workloadOf(LANGUAGES),
);
printTable(
  [
    `Node ${process.versions.node}`,
    "ns a code unit",
    ...names.slice(1).map((name) => `Times as fast as ${name}`),
  ],
  Object.entries(times).map(([language, [ours, ...others]]) => [
    language,
    ours.toFixed(0),
    ...others.map((time) => (time / ours).toFixed(1)),
  ]),
);
