// MeCab with UniDic, whose short units are the Japanese model's standard of words.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const COMPILED_DICTIONARY = "/var/lib/mecab/dic/unidic";
const LEXICON = "/usr/share/mecab/dic/unidic/lex_3_1.csv";
const MISSING = "The Japanese teacher is missing. Install it: apt-get install mecab unidic-mecab";

export interface Token {
  text: string;
  /** Four levels of part of speech, then the conjugation and its form, with commas. Empty for an unknown word. */
  tag: string;
  /** In katakana. Only an analysis gives it, and only for a known word. */
  reading?: string | undefined;
}

export interface Entry extends Token {
  /** The dictionary form, in this entry's spelling. */
  base: string;
  /** The dictionary form in the standard spelling. */
  lemma: string;
}

/** MeCab prints nothing for a field that is "*". */
const tagOf = (fields: string[]) => fields.map((field) => (field === "*" ? "" : field)).join();

export function analyse(lines: string[]): Token[][] {
  const known = String.raw`%M\t%f[0],%f[1],%f[2],%f[3],%f[4],%f[5]\t%f[20]\n`;
  const options = ["-d", COMPILED_DICTIONARY, "-b", "1000000", "-O", ""];
  const formats = ["-F", known, "-U", String.raw`%M\t\n`, "-E", String.raw`\n`];
  const { status, stdout } = spawnSync("mecab", [...options, ...formats], {
    input: `${lines.join("\n").replaceAll("\t", " ")}\n`,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  // MeCab exits with 0 even if it finds no dictionary.
  if (status !== 0 || !existsSync(COMPILED_DICTIONARY)) throw new Error(MISSING);
  return stdout.split("\n\n").map((sentence) =>
    sentence
      .split("\n")
      .filter(Boolean)
      .map((row) => {
        const [text, tag, reading] = row.split("\t");
        return { text, tag, reading };
      }),
  );
}

/** Every entry that is spelt in kana and kanji. */
export function readLexicon(): Entry[] {
  if (!existsSync(LEXICON)) throw new Error(MISSING);
  const rows = readFileSync(LEXICON, "utf8").split("\n");
  return rows
    .filter((row) => /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]+,/u.test(row))
    .map((row) => {
      const fields = row.split(",", 15);
      // A loanword's lemma ends in a gloss: デプロイ-deploy.
      return {
        text: fields[0],
        tag: tagOf(fields.slice(4, 10)),
        lemma: fields[11].split("-")[0],
        base: fields[14],
      };
    });
}
