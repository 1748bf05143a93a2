import { SearchTokenizer, type Token } from "segmentry/search/core";
import { chip } from "./chip.ts";
import { provider } from "./data.ts";
import { byId, counted, element } from "./dom.ts";
import type { Settings } from "./settings.ts";

const MAX_MATCHES = 200;
const MAX_TERMS = 60;
/** How many code units are shown on each side of a match. */
const CONTEXT = 80;

type Range = Pick<Token, "start" | "end">;

/** Its data is not fetched until there is a query. */
export async function loadTokenizer({
  query,
  searchOptions,
}: Settings): Promise<SearchTokenizer | undefined> {
  return query ? SearchTokenizer.load({ ...searchOptions, provider }) : undefined;
}

/** The terms that are not inside another. The rest, such as single Thai letters, would be marked all over the text. */
function outermostTerms(tokens: Token[]): Set<string> {
  const holds = (outer: Range, inner: Range) =>
    outer.start <= inner.start && inner.end <= outer.end && outer.end - outer.start > inner.end - inner.start;
  return new Set(
    tokens.filter((inner) => !tokens.some((outer) => holds(outer, inner))).map(({ token }) => token),
  );
}

function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** The text around the matches, with an ellipsis for each long stretch without one. */
function marked(text: string, matches: Range[]): (Node | string)[] {
  const shortened = (start: number, end: number, keepsStart: boolean, keepsEnd: boolean) => {
    if (end - start <= 2 * CONTEXT) return text.slice(start, end);
    const head = keepsStart ? text.slice(start, start + CONTEXT) : "";
    const tail = keepsEnd ? text.slice(end - CONTEXT, end) : "";
    return `${head} … ${tail}`.replace(/\p{Surrogate}/gu, "");
  };
  return matches.flatMap(({ start, end }, place) => [
    shortened(matches[place - 1]?.end ?? 0, start, place > 0, true),
    element("mark", [text.slice(start, end)]),
    place === matches.length - 1 ? shortened(end, text.length, true, false) : "",
  ]);
}

function summaryOf(terms: number, lacking: number): string {
  if (terms === 0) return "The query has no terms.";
  if (lacking > 0) return `Not found: the text lacks ${lacking} of the query's ${counted(terms, "term")}.`;
  return `Found: the text has the query's ${counted(terms, "term")}.`;
}

export function showSearch({ text, query }: Settings, tokenizer: SearchTokenizer | undefined): void {
  byId("search-result").hidden = !tokenizer;
  byId("found").textContent = "";
  if (!tokenizer) return;
  const [tokens, queryTokens] = [tokenizer.tokenize(text), tokenizer.tokenize(query)];
  const present = new Set(tokens.map(({ token }) => token));
  const terms = [...new Set(queryTokens.map(({ token }) => token))];
  byId("found").textContent = summaryOf(terms.length, terms.filter((term) => !present.has(term)).length);
  byId("terms").replaceChildren(
    ...terms.slice(0, MAX_TERMS).map((term) => {
      const item = chip({ segment: term });
      item.classList.add(present.has(term) ? "letter" : "lacking");
      return item;
    }),
  );
  const wanted = outermostTerms(queryTokens);
  const matches = merged(tokens.filter(({ token }) => wanted.has(token)));
  byId("matches").replaceChildren(...marked(text, matches.slice(0, MAX_MATCHES)));
}
