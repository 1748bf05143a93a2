import {
  GraphemeClusterSegmenter,
  LineSegmenter,
  type Segmenter,
  SentenceSegmenter,
  WordSegmenter,
} from "segmentry/core";
import { copyCode, showCode } from "./code.ts";
import { compare, showComparison } from "./comparison.ts";
import { provider, showWaiting } from "./data.ts";
import { byId } from "./dom.ts";
import { hyphenationEntry, hyphenationNote } from "./hyphenation.ts";
import { SAMPLES } from "./samples.ts";
import { loadTokenizer, showSearch } from "./search.ts";
import { keepLabelInView, moveFocus, showSegments } from "./segments.ts";
import {
  field,
  type Kind,
  type Options,
  readSettings,
  reconcileFields,
  type Settings,
  showFieldsFor,
} from "./settings.ts";
import { showWrapped } from "./wrap.ts";

/** A wait that is shorter than this, in milliseconds, is not worth a progress bar. */
const NOTICEABLE_WAIT = 150;

async function load(kind: Kind, chosen: Options, text: string): Promise<Segmenter> {
  const options = { ...chosen, provider, lazy: true };
  const segmenter = await {
    grapheme: () => GraphemeClusterSegmenter.load(options),
    word: () => WordSegmenter.load(options),
    sentence: () => SentenceSegmenter.load(options),
    line: () => LineSegmenter.load(options),
  }[kind]();
  await segmenter.prepare(text);
  return segmenter;
}

/** What the settings need, with whatever data was still to be fetched. */
async function loadAll(settings: Settings) {
  const { kind, text, options, lineOptions } = settings;
  const [segmenter, lines, tokenizer] = await Promise.all([
    load(kind, options, text),
    load("line", lineOptions, text) as Promise<LineSegmenter>,
    loadTokenizer(settings),
  ]);
  return { segmenter, lines, tokenizer, hyphenation: await hyphenationEntry(settings, lines) };
}

/** Redraws what depends on the width, for the latest settings that loaded. */
let resize = (): void => {};

function show(settings: Settings, loaded: Awaited<ReturnType<typeof loadAll>>): void {
  const { segmenter, lines, tokenizer, hyphenation } = loaded;
  const { kind, text } = settings;
  const { locale } = segmenter.resolvedOptions();
  const segments = [...segmenter.segment(text)];
  const [differences, verdict] = compare(kind, locale, text, segments);
  for (const id of ["text", "segments", "wrapped", "differences", "query", "search-result"])
    byId(id).lang = locale;
  showSegments(segments, differences, segmenter instanceof SentenceSegmenter ? segmenter.explain(text) : []);
  showComparison(differences, verdict);
  showSearch(settings, tokenizer);
  byId("hyphenation").textContent = hyphenationNote(settings, lines);
  resize = () => showCode(settings, showWrapped(text, lines), hyphenation);
  resize();
}

let latestUpdate = 0;

async function update(): Promise<void> {
  const thisUpdate = ++latestUpdate;
  // A later edit may need less data, and finish first.
  const isLatest = () => thisUpdate === latestUpdate;
  const settings = readSettings();
  showFieldsFor(settings.kind);
  const slow = setTimeout(() => isLatest() && showWaiting(true), NOTICEABLE_WAIT);
  let problem = "";
  try {
    const loaded = await loadAll(settings);
    if (isLatest()) show(settings, loaded);
  } catch (error) {
    problem = (error as Error).message;
  }
  clearTimeout(slow);
  if (!isLatest()) return;
  showWaiting(false);
  byId("error").textContent = problem;
  document.body.classList.toggle("stale", !!problem);
}

function pickSample(): void {
  const { text, locale, query, kind, fields = {} } = SAMPLES[byId<HTMLSelectElement>("sample").selectedIndex];
  field("text").value = text;
  field("locale").value = locale;
  field("query").value = "";
  field("query").placeholder = `Try ${query}`;
  if (kind) (byId("kind").querySelector(`[value=${kind}]`) as HTMLInputElement).checked = true;
  for (const [id, value] of Object.entries(fields)) field(id).value = value;
  update();
}

byId("sample").append(...SAMPLES.map(({ name }) => new Option(name)));
byId("locales").append(
  ...Array.from(new Set(SAMPLES.map(({ locale }) => locale)), (locale) => new Option(locale)),
);
byId("sample").addEventListener("input", pickSample);
byId("options").addEventListener("input", reconcileFields);
for (const id of ["text", "kind", "options", "query", "accents"]) byId(id).addEventListener("input", update);
byId("width").addEventListener("input", () => resize());
addEventListener("resize", () => resize());
byId("copy").addEventListener("click", copyCode);
byId("segments").addEventListener("keydown", moveFocus);
for (const type of ["mouseover", "focusin"]) byId("segments").addEventListener(type, keepLabelInView);
pickSample();
