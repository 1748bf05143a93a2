import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "../support/files.js";
import { PAGES, readPage } from "../support/manual.js";

const withoutCode = (markdown) => markdown.replace(/^(`{3,}).*\n[\s\S]*?^\1$/gm, "");

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  Array.from(withoutCode(readPage(page)).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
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
  const prose = withoutCode(readPage(page)).replace(/`[^`\n]+`/g, "");
  const links = Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)/g), ([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("a link to a heading that is not there is noticed", () => {
  expect(leadsSomewhere("docs/cli.md", "architecture.md#the-rules")).toBe(true);
  expect(leadsSomewhere("docs/cli.md", "architecture.md#the-engine")).toBe(false);
});
