import { readdirSync, readFileSync } from "node:fs";
import { inRepository } from "./files.js";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(inRepository("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(inRepository(page), "utf8");
