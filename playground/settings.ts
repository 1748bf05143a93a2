import { byId } from "./dom.ts";

export type Kind = "grapheme" | "word" | "sentence" | "line";
export type Options = Record<string, string | string[]>;

export interface Settings {
  text: string;
  kind: Kind;
  /** The options that are not at their defaults, for the chosen kind of segmenter. */
  options: Options;
  /** The same for the line segmenter, which wraps the text whatever the kind. */
  lineOptions: Options;
  query: string;
  /** The same for the search tokenizer. */
  searchOptions: Options;
}

/** What takes options: a kind of segmenter, or the search tokenizer. */
type User = Kind | "search";

/** Each option, the field that sets it, and what takes it. */
const FIELDS: { option: string; id: string; kinds: User[] }[] = [
  { option: "locale", id: "locale", kinds: ["grapheme", "word", "sentence", "line", "search"] },
  { option: "style", id: "style", kinds: ["word", "sentence", "line"] },
  { option: "model", id: "model", kinds: ["word", "line"] },
  { option: "lineBreak", id: "line-break", kinds: ["line"] },
  { option: "wordBreak", id: "word-break", kinds: ["line"] },
  { option: "hyphens", id: "hyphens", kinds: ["line"] },
  { option: "words", id: "words", kinds: ["word", "line"] },
  { option: "markup", id: "markup", kinds: ["sentence"] },
  { option: "newlines", id: "newlines", kinds: ["sentence"] },
  { option: "suppressions", id: "suppressions", kinds: ["sentence"] },
  { option: "accents", id: "accents", kinds: ["search"] },
];

export const field = (id: string): HTMLInputElement => byId(id);

function optionsFor(kind: User): Options {
  const options: Options = {};
  for (const { option, id, kinds } of FIELDS) {
    const value = field(id).value.trim();
    if (!value || !kinds.includes(kind)) continue;
    options[option] = option === "words" ? value.split(/\s*[,，、]\s*/).filter(Boolean) : value;
  }
  return options;
}

export function readSettings(): Settings {
  const kind = (byId("kind").querySelector(":checked") as HTMLInputElement).value as Kind;
  return {
    text: field("text").value,
    kind,
    options: optionsFor(kind),
    lineOptions: optionsFor("line"),
    query: field("query").value.trim(),
    searchOptions: optionsFor("search"),
  };
}

/** Hides the fields that would change nothing. */
export function showFieldsFor(kind: Kind): void {
  const inUse: User[] = [kind, "line", "search"];
  for (const { id, kinds } of FIELDS)
    (field(id).parentElement as HTMLElement).hidden = !kinds.some((user) => inUse.includes(user));
}

/** Only prose sentences take `markup`, so each of the two fields follows a change of the other. */
export function reconcileFields({ target }: Event): void {
  const [style, markup] = [field("style"), field("markup")];
  if (target === markup && markup.value) style.value = "prose";
  if (target === style && !style.value) markup.value = "";
}
