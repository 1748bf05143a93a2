// Renders the README and docs/ as pages of the site, so that the playground's links work on any host.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { Marked } from "marked";

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The anchor that GitHub gives a heading, which is what the pages link to. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

function render(page: string, markdown: string, pages: string[]): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const [path] = href.split("#");
        if (!path || /^https?:/.test(path)) return `<a href="${escaped(href)}">${text}</a>`;
        // The site has the pages, but not the sources that some of them link to.
        const isPage = pages.includes(posix.join(posix.dirname(page), path));
        return isPage ? `<a href="${escaped(href.replace(".md", ".html"))}">${text}</a>` : text;
      },
      html: ({ text }) => escaped(text),
    },
  });
  const up = "../".repeat(page.split("/").length);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(/^# (.+)/.exec(markdown)?.[1] ?? page)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}manual.css">
<nav><a href="${up}index.html">Playground</a> <a href="${up}manual/README.html">Manual</a></nav>
${marked.parse(markdown)}`;
}

export function writeManual(repository: string, folder: string): void {
  const docs = readdirSync(join(repository, "docs")).map((name) => `docs/${name}`);
  const files = [
    "README.md",
    ...readdirSync(repository).filter((name) => name.endsWith("-NOTICES.md")),
    ...docs,
  ];
  const pages = files.filter((file) => file.endsWith(".md"));
  for (const file of files) {
    const [source, target] = [join(repository, file), join(folder, file.replace(/\.md$/, ".html"))];
    mkdirSync(dirname(target), { recursive: true });
    if (pages.includes(file)) writeFileSync(target, render(file, readFileSync(source, "utf8"), pages));
    else copyFileSync(source, target);
  }
}
