import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { inRepository } from "../../../test/support/files.js";
import { parseRfc9557 } from "../src/cli/rfc9557.ts";
import { errorOf, withPlainSpaces } from "./support.js";

function run(...args) {
  const main = inRepository("examples/date-time/src/cli/main.ts");
  const options = { cwd: inRepository(), encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", main, ...args], options);
  return { status, stdout: withPlainSpaces(stdout), stderr };
}

test.each([
  [["uk", "--pattern", "E MMM d y -- K:mm a", "2023-11-20T12:35:03"], "пн лист. 20 2023 -- 0:35 пп"],
  [
    ["en", "--date", "medium", "--time", "full", "2020-09-01T12:34:28-05:00[America/Chicago]"],
    "Sep 1, 2020, 12:34:28 PM Central Daylight Time",
  ],
  [["zh_TW", "--date", "long", "2020-09-01[u-ca=roc]"], "民國109年9月1日"],
  [["iw", "--time", "short", "2020-09-01T17:04"], "17:04"],
])("--locale %j", (args, expected) => {
  expect(run("--locale", ...args)).toEqual({ status: 0, stdout: `${expected}\n`, stderr: "" });
});

test.each([
  [
    ["uk", "--pattern", "d, HH", "2023-11-20"],
    "error: Cannot format HH: the input has no hour\nbest effort: 20, {HH}\n",
  ],
  [["uk", "2023-11-20"], "error: give --pattern, --date or --time\n"],
])("--locale %j fails", (args, stderr) => {
  expect(run("--locale", ...args)).toEqual({ status: 1, stdout: "", stderr });
});

test.each([
  ["2024-07-01", { day: 1 }],
  ["2024-07-01t06:40:00.25z", { hour: 6, millisecond: 250, offset: "+00:00", timeZoneId: undefined }],
  ["2024-07-01 06:40+0530", { hour: 6, offset: "+05:30" }],
  ["2024-07-01T06:40:00+00:00[Europe/London]", { hour: 6, offset: "+00:00", timeZoneId: "Europe/London" }],
  ["2024-07-01T23:40:00Z[Europe/London]", { day: 2, hour: 0, offset: "+01:00" }],
  ["2024-07-01T06:40:00[Europe/London]", { hour: 6, offset: "+01:00" }],
  [
    "2024-07-01T06:40:00+01:00[!Europe/London][u-ca=roc][foo=bar]",
    { year: 2024, timeZoneId: "Europe/London" },
  ],
  ["-000043-03-15", { year: -43 }],
])("%s is read", (text, fields) => {
  expect(parseRfc9557(text).input).toMatchObject(fields);
});

test.each([
  "tomorrow",
  "2023-02-29",
  "2024-07-01T25:00",
  "2024-07-01T06:40:00+00:00[!Europe/London]",
  "2024-07-01T06:40:00Z[!foo=bar]",
])("%s is refused", (text) => {
  expect(errorOf(() => parseRfc9557(text)).kind).toBe("invalid-input");
});
