// The comparison with Intl.DateTimeFormat. Each difference has to be of a kind that the README explains.
import { Temporal } from "temporal-polyfill";
import { beforeAll, describe, expect, test } from "vitest";
import { openBlob } from "../../../test/support/files.js";
import { DateFormatter, DateTimeNames, ZonedDateTimeFormatter } from "../src/index.ts";
import { STYLES } from "../src/markers.ts";
import { exportData, withPlainSpaces } from "./support.js";

const LOCALES =
  `am ar-EG bg bn ca cs da de-AT el en-GB en-IN en-US es-MX et fa-u-ca-gregory fi fil fr-CA gu he hi hr hu id it ja
  ka kk km ko lt ml mr ms my nb ne nl-BE pl pt-BR ro ru-RU sr-Latn sv sw ta te th tr uk ur vi zh-CN zh-TW`.split(
    /\s+/,
  );

const ZONES =
  `America/Chicago America/Sao_Paulo America/St_Johns Europe/London Europe/Dublin Europe/Kyiv Asia/Kolkata
  Asia/Tokyo Australia/Lord_Howe UTC`.split(/\s+/);

/** A winter morning and a summer evening in the north, in each zone. */
const TIMES = ZONES.flatMap((zone) =>
  ["2011-01-09T00:07:05", "2024-07-23T19:34:28"].map((time) => {
    const { year, month, day, hour, minute, second, offset, timeZoneId, epochMilliseconds } =
      Temporal.ZonedDateTime.from(`${time}[${zone}]`);
    return { year, month, day, hour, minute, second, offset, timeZoneId, epochMilliseconds };
  }),
);

const ALL_STYLES = [undefined, ...STYLES]
  .flatMap((dateStyle) => [undefined, ...STYLES].map((timeStyle) => ({ dateStyle, timeStyle })))
  .slice(1);

let provider;
beforeAll(async () => {
  provider = openBlob(await exportData({ locales: LOCALES }));
});

/** Each kind of difference, as the edit that turns our parts into Intl's. */
const KINDS = {
  "day periods that CLDR 48.0 lacks": ({ type, value }, { locale, time }) =>
    locale.startsWith("ko") && type === "dayPeriod" ? (time.hour < 12 ? "AM" : "PM") : value,
  "another calendar's own time patterns": ({ type, value }, { locale }) => {
    if (locale === "es-MX-u-ca-japanese" && type === "hour") return value.padStart(2, "0");
    return locale.startsWith("th-u-hc-") && value === " น." ? "" : value;
  },
};

/** How many results are equal, and how many differ in each way. An unexplained one is listed in full. */
function compare(locales, styles, times) {
  const tally = { total: 0, equal: 0, explained: {}, unexplained: [] };
  for (const locale of locales) {
    for (const style of styles) {
      const ours = new (style.timeStyle ? ZonedDateTimeFormatter : DateFormatter)({
        locale,
        provider,
        ...style,
      });
      for (const time of times) {
        const intl = new Intl.DateTimeFormat(locale, { ...style, timeZone: time.timeZoneId });
        const expected = withPlainSpaces(intl.format(time.epochMilliseconds));
        const parts = ours.formatToParts(time);
        const matches = (edit) =>
          withPlainSpaces(parts.map((part) => edit(part, { locale, time })).join("")) === expected;
        const kind = Object.keys(KINDS).find((name) => matches(KINDS[name]));
        tally.total++;
        if (matches(({ value }) => value)) tally.equal++;
        else if (kind) tally.explained[kind] = (tally.explained[kind] ?? 0) + 1;
        else tally.unexplained.push(`${locale}: ${ours.format(time)} is not ${expected}`);
      }
    }
  }
  return tally;
}

// Another major version of CLDR has other names and patterns.
describe.runIf(process.versions.cldr?.startsWith("48."))("beside Intl.DateTimeFormat", () => {
  test("over 50 locales, all styles and ten zones, 98% are equal and the rest are explained", async ({
    annotate,
  }) => {
    const { total, equal, explained, unexplained } = compare(LOCALES, ALL_STYLES, TIMES);
    await annotate(`${LOCALES.length} locales: ${equal} of ${total} equal; ${JSON.stringify(explained)}`);
    expect(unexplained).toEqual([]);
    expect(equal / total).toBeGreaterThanOrEqual(0.98);
  });

  test.each([
    "ca-buddhist",
    "ca-japanese",
    "ca-roc",
    "hc-h11",
    "hc-h12",
    "hc-h23",
    "hc-h24",
    "nu-arab",
    "nu-hanidec",
  ])("-u-%s", (keyword) => {
    const locales = "ar-EG bn de-AT en-US es-MX fi hi ja ru-RU th zh-CN zh-TW".split(" ");
    const tagged = locales.map((locale) => `${locale}-u-${keyword}`);
    expect(compare(tagged, ALL_STYLES, TIMES.slice(0, 2)).unexplained).toEqual([]);
  });

  test("every zone that the runtime knows has Intl's name, in winter and in summer", () => {
    const names = new DateTimeNames({ locale: "en-US", provider }).includePattern("zzzz");
    for (const timeZone of Intl.supportedValuesOf("timeZone")) {
      const intl = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long" });
      for (const day of ["1996-07-15", "2024-01-15", "2024-07-15"]) {
        const time = Temporal.ZonedDateTime.from(`${day}T12:00[${timeZone}]`);
        const expected = intl.formatToParts(time.epochMilliseconds).at(-1).value;
        expect(names.format("zzzz", time), `${time}`).toBe(expected);
      }
    }
  });

  test("flexible day periods are Intl's at every hour", () => {
    for (const locale of LOCALES) {
      const names = new DateTimeNames({ locale, provider }).includePattern("BBBB");
      const intl = new Intl.DateTimeFormat(locale, { dayPeriod: "long", timeZone: "UTC" });
      const hours = [...Array(24).keys()];
      expect(
        hours.map((hour) => withPlainSpaces(names.format("BBBB", { hour }))),
        locale,
      ).toEqual(hours.map((hour) => withPlainSpaces(intl.format(hour * 3_600_000))));
    }
  });
});
