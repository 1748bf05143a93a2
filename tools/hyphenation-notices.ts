import { BUILT_IN_SETS } from "@segmentry/datagen/hyphenation/languages";

/** A file of hyph-utf8, and the name of its set. */
export interface PatternFile {
  name: string;
  text: string;
}

/** The permissive terms that a header may offer, each with words that tell it. */
const LICENCES: [name: string, sign: RegExp][] = [
  ["MIT", /name: MIT\b/],
  ["BSD-3-Clause", /name: BSD 3-clause/],
  ["Unlicense", /name: Unlicence/],
  ["FSFAP", /with or without modification, (are|is) permitted in any medium without royalty/],
  ["its own, like BSD-3-Clause", /may be used, modified, copied, distributed, and sold/],
  ["its own, like Unicode's", /to deal in the Data Files without restriction/],
  [
    "its own, free to use, copy, modify and distribute",
    /You may freely use, copy, modify and\/or distribute/,
  ],
];

/** The fields of a header that say whose work a set is, and on what terms. */
const NOTICE_FIELDS = /^(title|copyright|authors?|contributors|licen[cs]e)$/;

/** The comment at the head of a file is YAML, up to a row of "=". Gives its top-level fields, each with its lines. */
function headerFields(text: string): [name: string, lines: string][] {
  const header = /^(?:%(?! ?===).*\n)*/.exec(text)?.[0].replace(/^% ?/gm, "") ?? "";
  return Array.from(header.matchAll(/^(\w+):.*\n(?:(?: .*)?\n)*/gm), ([lines, name]) => [
    name,
    lines.trimEnd(),
  ]);
}

function sectionFor({ name, text }: PatternFile): string {
  const fields = headerFields(text).filter(([field]) => NOTICE_FIELDS.test(field));
  const terms = fields.find(([field]) => field.startsWith("licen"))?.[1].replace(/\s+/g, " ") ?? "";
  const licence = LICENCES.find(([, sign]) => sign.test(terms))?.[0];
  if (!licence) throw new Error(`hyph-${name}.tex offers no licence that is known to be permissive`);
  const notice = fields.map(([, lines]) => lines.replace(/[ \t]+$/gm, "")).join("\n");
  const summary = `Locales: ${BUILT_IN_SETS[name].join(", ")}. Licence: ${licence}.`;
  return `\n## hyph-${name}\n\n${summary}\n\n\`\`\`text\n${notice}\n\`\`\`\n`;
}

/** The text of HYPHENATION-NOTICES.md. Throws for a set whose header offers no permissive licence. */
export function hyphenationNotices(files: PatternFile[], version: string): string {
  return `# Notices for the hyphenation patterns

<!-- Written by tools/import-hyphenation.ts. -->

The patterns are those of hyph-utf8, from version ${version} of Debian's \`texlive-lang\` packages. The files in
\`data/sources/hyphenation\` are their authors' own, compressed and otherwise unchanged. The data of
\`segmentry/hyphenation\` and of the marker \`SegmenterHyphenationV1\` is a modified form of them: the patterns are
normalized, those that no word could match are left out, and the rest are compiled into a binary layout.

Where a set offers several licences, Segmentry takes it under the one named above its notice. Where a notice names the MIT licence
without its text, the terms are those in the file \`LICENSE\`, with the set's own copyright line. Keep a set's notice with
any program that includes the set.
${files.map(sectionFor).join("")}`;
}
