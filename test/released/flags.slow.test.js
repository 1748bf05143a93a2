import { expect, test } from "vitest";
import { segmentry } from "../support/processes.js";
import { fixturesIn, readFixture } from "./report.js";

/** What each flag, argument and command of a help text takes, by name. */
function parseHelp(help) {
  const rows = help.replace(/\n {3,}/g, " ").matchAll(/^ {2}(\S.*?) {2,}(.+)$/gm);
  const entries = Array.from(rows).flatMap(([, term, description]) => {
    const [, names, operands] = /^((?:\S+, )*\S+)(.*)/.exec(term);
    const takes = {
      // Not the placeholders' names, but whether each is required or repeats.
      operands: operands.replace(/([<[])\w[^ ]*?(\.\.\.)?([>\]])(?= |$)/g, "$1$2$3"),
      choices: JSON.parse(`[${/choices: ("[^"]+"(?:, "[^"]+")*)/.exec(description)?.[1] ?? ""}]`),
      default: /default: "(.*?)"/.exec(description)?.[1],
    };
    return names.split(", ").map((name) => [name, takes]);
  });
  return new Map(entries);
}

test.each(fixturesIn("help"))("all that version %s lists in %s is still there", (release, file) => {
  const command = file.replace(".txt", "");
  const released = parseHelp(readFixture(release, "help", file));
  const current = parseHelp(segmentry(command === "segmentry" ? ["--help"] : [command, "--help"]).stdout);
  expect([...released.keys()]).toContain("--help");
  for (const [name, takes] of released) {
    expect(current.get(name), name).toEqual({ ...takes, choices: expect.arrayContaining(takes.choices) });
  }
});
