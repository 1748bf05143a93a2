import { byId } from "./dom.ts";
import type { Kind, Options, Settings } from "./settings.ts";

const CLASS_NAMES = {
  grapheme: "GraphemeClusterSegmenter",
  word: "WordSegmenter",
  sentence: "SentenceSegmenter",
  line: "LineSegmenter",
} as const;

/** With "<" escaped, the code can be pasted into a script element. */
const literal = (value: string | string[]): string =>
  Array.isArray(value)
    ? `[${value.map(literal).join(", ")}]`
    : JSON.stringify(value).replaceAll("<", "\\u003c");

/** `variables` are properties that are written without a value. */
function objectOf(options: Options, ...variables: string[]): string {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${literal(value)}`);
  return entries.length + variables.length > 0 ? `{ ${[...entries, ...variables].join(", ")} }` : "";
}

/** Each kind has a light entry point. Only the main one has the dictionaries and the LSTMs. */
function importOf(kind: Kind, { model }: Options): string {
  const entry = model === "dictionary" || model === "lstm" ? "segmentry" : `segmentry/${kind}`;
  return `import { ${CLASS_NAMES[kind]} } from "${entry}";`;
}

function lineArguments(options: Options, hyphenationEntry: string | undefined): string {
  if (hyphenationEntry) return objectOf(options, "hyphenation");
  // Where "auto" has no patterns to use, "manual" does the same and needs no import.
  return objectOf(options.hyphens === "auto" ? { ...options, hyphens: "manual" } : options);
}

/** Shows a module that gives the page's results. It wraps to `columns`, so that it also runs without a canvas. */
export function showCode(settings: Settings, columns: number, hyphenationEntry: string | undefined): void {
  const { text, kind, options, lineOptions, query, searchOptions } = settings;
  const isLine = kind === "line";
  const lines = `new LineSegmenter(${lineArguments(lineOptions, hyphenationEntry)})`;
  byId("code").textContent = [
    !isLine && importOf(kind, options),
    importOf("line", lineOptions),
    hyphenationEntry !== undefined && `import hyphenation from "${hyphenationEntry}";`,
    query !== "" && 'import { SearchTokenizer } from "segmentry/search";',
    'import { wrap } from "segmentry/text/core";',
    "",
    `const text = ${literal(text)};`,
    `const segmenter = ${isLine ? lines : `new ${CLASS_NAMES[kind]}(${objectOf(options)})`};`,
    "console.log(segmenter.split(text));",
    "",
    "// In columns. For pixels, as here, pass a `measure`.",
    !isLine && `const lines = ${lines};`,
    `console.log(wrap(text, ${columns}, { segmenter${isLine ? "" : ": lines"} }));`,
    ...(query ? ["", ...searchCode(query, searchOptions)] : []),
  ]
    .filter((line) => line !== false)
    .join("\n");
}

function searchCode(query: string, options: Options): string[] {
  return [
    `const tokenizer = new SearchTokenizer(${objectOf(options)});`,
    "const terms = new Set(tokenizer.terms(text));",
    `console.log(tokenizer.terms(${literal(query)}).every((term) => terms.has(term)));`,
  ];
}

export async function copyCode(): Promise<void> {
  const [code, button] = [byId("code"), byId("copy")];
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    // There is no clipboard without HTTPS or the user's permission.
    getSelection()?.selectAllChildren(code);
    button.textContent = "Selected: copy it yourself";
  }
  setTimeout(() => {
    button.textContent = "Copy";
  }, 2000);
}
