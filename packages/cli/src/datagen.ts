import { FORMATS } from "@segmentry/datagen/export/format";
import type { Progress } from "@segmentry/datagen/export/select";
import type { DatagenOptions } from "@segmentry/datagen/options";
import { UNICODE_VERSIONS } from "@segmentry/datagen/unicode-versions";
import { Command, InvalidArgumentError, Option } from "commander";
import { collect } from "./flags.ts";
import { formatReport } from "./report.ts";
import { print, warn } from "./terminal.ts";

// The compiler is imported only when these commands run, so that `split` starts quickly.

interface Flags extends Partial<DatagenOptions> {
  hyphenation?: Record<string, string[]>;
  config?: string;
  tailoring?: string[];
  dictionary?: Record<string, string>;
  lstm?: Record<string, string>;
  hybrid?: Record<string, string>;
}

function collectFile(value: string, files: Record<string, string> = {}): Record<string, string> {
  const [, name, file] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
  if (!file) throw new InvalidArgumentError("Expected NAME=FILE, such as thai=words.txt.");
  if (Object.hasOwn(files, name)) throw new InvalidArgumentError(`There is already a file for ${name}.`);
  return { ...files, [name]: file };
}

function collectLocaleFile(value: string, files: Record<string, string[]> = {}): Record<string, string[]> {
  const [, locale, file] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
  if (!file) throw new InvalidArgumentError("Expected LOCALE=FILE, such as de=my.txt.");
  return { ...files, [locale]: Object.hasOwn(files, locale) ? [...files[locale], file] : [file] };
}

function collectNumbers(
  value: string,
  earlier: string | Record<string, string> = {},
): string | Record<string, string> {
  const [, name, meaning] = /^(?:([^=]+)=)?(frequency|cost|ignore)$/.exec(value) ?? [];
  if (!meaning) throw new InvalidArgumentError("Expected frequency, cost or ignore, perhaps after NAME=.");
  if (typeof earlier === "string" || (!name && Object.keys(earlier).length > 0))
    throw new InvalidArgumentError("Give it once for all lists, or as NAME=MEANING for each.");
  return name ? { ...earlier, [name]: meaning } : meaning;
}

const CLEAR_LINE = "\r\x1b[K";

/** In a log, a marker with this many payloads gets a line. */
const MANY_PAYLOADS = 100;

function showProgress({ marker, identifier, done, total, payloadsDone, payloadsTotal }: Progress): void {
  const step = `[${done + 1}/${total}] ${marker}`;
  if (!process.stderr.isTTY) {
    if (payloadsDone === 0 && payloadsTotal >= MANY_PAYLOADS)
      process.stderr.write(`${step}: ${payloadsTotal} payloads\n`);
  } else if (payloadsDone % Math.ceil((payloadsTotal + 1) / 200) === 0) {
    const count = payloadsTotal > 1 ? ` ${payloadsDone + 1}/${payloadsTotal}` : "";
    process.stderr.write(
      `${CLEAR_LINE}${`${step}${count} ${identifier}`.slice(0, (process.stderr.columns || 80) - 1)}`,
    );
  }
}

export function datagenCommand(): Command {
  return new Command("datagen")
    .description("compile the data that an application needs, or slice an earlier export")
    .option("--out <path>", "the file or directory to write")
    .addOption(
      new Option(
        "--format <format>",
        "a blob (the default), a directory, or an ES module (the default for a .js or .ts file)",
      ).choices(FORMATS),
    )
    .option(
      "--markers <names...>",
      'names, globs such as "Segmenter*", or all (default: all but hyphenation)',
    )
    .option("--markers-for <bundles...>", "take the markers that the files of a built application name")
    .option("--locales <locales...>", "each with its ancestors and descendants, or all (the default)")
    .option("--models <names...>", "cj, thai, lao, khmer, burmese; none; or all (the default)")
    .addOption(
      new Option("--unicode <version>", `the Unicode version (default: ${UNICODE_VERSIONS[0]})`).choices(
        UNICODE_VERSIONS,
      ),
    )
    .option(
      "--tailoring <kind[:locale]=file>",
      "layer a rule file over the built-in rules (repeatable)",
      collect,
    )
    .option("--dictionary <name=file>", "a word list in place of a built-in one (repeatable)", collectFile)
    .option(
      "--dictionary-numbers <[name=]meaning>",
      "what a word list's numbers are: frequency, cost or ignore",
      collectNumbers,
    )
    .option(
      "--hybrid <name=file>",
      "a model from segmentry train in place of a built-in one (repeatable)",
      collectFile,
    )
    .option("--lstm <name=file>", "a weights.json in place of a built-in one (repeatable)", collectFile)
    .option(
      "--prose <locale=file>",
      "lists for prose sentences, added to the built-in ones (repeatable)",
      collectLocaleFile,
    )
    .option(
      "--hyphenation <locale=file>",
      "hyphenation patterns or exceptions: .tex, .pat.txt, .hyp.txt or .dic (repeatable)",
      collectLocaleFile,
    )
    .option("--custom <module>", "a JavaScript module with sources of your own markers (repeatable)", collect)
    .option("--input <path>", "slice this export instead of compiling")
    .option("--overwrite", "replace an earlier export at --out")
    .option("--config <file>", "read options from a JSON file; flags win")
    .addHelpText(
      "after",
      "\nExample:\n  segmentry datagen --markers SegmenterWordV1 --locales th --models thai --out thai.blob",
    )
    .action(
      async (
        { config, tailoring, dictionary, lstm, hybrid, hyphenation, ...flags }: Flags,
        command: Command,
      ) => {
        const [{ datagen }, { readConfig }] = await Promise.all([
          import("@segmentry/datagen/datagen"),
          import("@segmentry/datagen/options"),
        ]);
        const saved = config ? readConfig(config) : {};
        const out =
          flags.out ?? saved.out ?? command.error("error: --out is required: the file or directory to write");
        const { isTTY } = process.stderr;
        const report = await datagen({
          ...saved,
          ...flags,
          out,
          custom: [...(saved.custom ?? []), ...(flags.custom ?? [])],
          tailorings: [...(saved.tailorings ?? []), ...(tailoring ?? [])],
          dictionaries: { ...saved.dictionaries, ...dictionary },
          hybrids: { ...saved.hybrids, ...hybrid },
          lstms: { ...saved.lstms, ...lstm },
          prose: { ...saved.prose, ...flags.prose },
          hyphenations: { ...saved.hyphenations, ...hyphenation },
          onProgress: showProgress,
        }).finally(() => isTTY && process.stderr.write(CLEAR_LINE));
        for (const warning of report.warnings) warn(warning);
        await print(`Wrote ${out}\n${formatReport(report)}`);
      },
    );
}

export function inspectCommand(): Command {
  return new Command("inspect")
    .description("list an export's versions, markers and sizes, and verify its checksums")
    .argument("<path>", "a blob, a directory or a baked module")
    .option("--json", "print the listing as JSON")
    .action(async (path: string, { json }: { json?: boolean }) => {
      const report = await (await import("@segmentry/datagen/datagen")).inspect(path);
      await print(
        json ? `${JSON.stringify(report, null, 2)}\n` : `${formatReport(report)}All checksums match.\n`,
      );
    });
}
