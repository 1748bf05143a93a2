// `npm start`: segments a sample, or the text or files given after `--`, with any options of `segmentry split`.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SAMPLE = "Hello, world! It’s 3.14 km 👩🏽‍🚀🇳🇴. नमस्ते दुनिया। こんにちは世界。ทุกสองสัปดาห์";
const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const COMMANDS = ["split", "words", "count", "wrap", "chunk", "datagen", "inspect", "train", "--version"];

// npm runs scripts in the package's root; paths are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? ".");

function segmentry(args, input) {
  const stdio = [input === undefined ? "inherit" : "pipe", "inherit", "inherit"];
  const { status } = spawnSync(process.execPath, [CLI, ...args], { input, stdio });
  if (status !== 0) process.exit(status ?? 1);
}

const args = process.argv.slice(2);
const takesValue = (arg = "") => /^--(?!json|count|explain|legacy|help)[^=]+$/.test(arg);
const isOperand = (arg, index) => !/^-./.test(arg) && !takesValue(args[index - 1]);
const operands = args.filter(isOperand);
const options = args.filter((arg, index) => !isOperand(arg, index));
const text = operands.join(" ") || SAMPLE;

if (COMMANDS.includes(args[0])) segmentry(args);
else if (operands.some((operand) => operand === "-" || existsSync(operand))) segmentry(["split", ...args]);
else if (options.length > 0) segmentry(["split", ...options], text);
else {
  for (const kind of ["grapheme", "word", "sentence", "line"]) {
    process.stdout.write(kind.padEnd(10));
    segmentry(["split", "--by", kind], text);
    if (!process.stdout.isTTY) process.stdout.write("\n");
  }
}
