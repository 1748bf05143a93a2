import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { hasSamples, runSamples } from "../support/samples.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(inRepository("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(inRepository(page), "utf8");

test.each(PAGES.filter((page) => hasSamples(read(page))))("the samples of %s run", (page) =>
  runSamples(read(page)),
);

const withoutCode = (markdown) => markdown.replace(/^(`{3,}).*\n[\s\S]*?^\1$/gm, "");

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(withoutCode(read(page)).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  return existsSync(inRepository(target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each([...PAGES, "THIRD-PARTY-NOTICES.md"])("the links of %s lead somewhere", (page) => {
  const prose = withoutCode(read(page)).replace(/`[^`\n]+`/g, "");
  const links = Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)/g), ([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("a link to a heading that is not there is noticed", () => {
  expect(leadsSomewhere("docs/cli.md", "architecture.md#the-rules")).toBe(true);
  expect(leadsSomewhere("docs/cli.md", "architecture.md#the-engine")).toBe(false);
});
