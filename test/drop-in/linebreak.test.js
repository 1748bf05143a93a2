import fc from "fast-check";
import * as version2 from "linebreak";
import Version1 from "linebreak-1";
import LineBreakerV1, { LineBreaker, UNICODE_VERSION } from "segmentry/drop-in/linebreak";
import { expect, test } from "vitest";
import { textOf } from "./support.js";

/** Every break, and what two more calls give. */
function breaksOf(Breaker, text) {
  const breaker = new Breaker(text);
  const found = [];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push({ ...next });
  return [...found, breaker.nextBreak(), breaker.nextBreak()];
}

/** Version 1 has the rules of Unicode 13, which agree with today's on these. */
const SETTLED = [
  "word ",
  "well-known",
  "42",
  ", ",
  "(a)",
  "古池",
  "。",
  "っ",
  "😀",
  "co\u00adop",
  "\n",
  "\r\n",
];
const ANY = [...SETTLED, ...' \t\r\v\f\x85\u2028\u2029\u00a0\u200b\u200d\u0301-–—/$%.!?"“”א한🇳𠮷', "\ud800"];

test("the named class gives what version 2 gives", () => {
  fc.assert(
    fc.property(textOf(ANY), (text) => {
      expect(breaksOf(LineBreaker, text)).toEqual(breaksOf(version2.LineBreaker, text));
      expect([...new LineBreaker(text)]).toEqual([...new version2.LineBreaker(text)]);
    }),
    { numRuns: 1000 },
  );
  expect(UNICODE_VERSION).toBe(version2.UNICODE_VERSION);
});

test("the default class gives what version 1 gives", () => {
  fc.assert(
    fc.property(textOf(SETTLED), (text) => {
      expect(breaksOf(LineBreakerV1, text)).toEqual(breaksOf(Version1, text));
    }),
    { numRuns: 300 },
  );
});

test("a long text has the same breaks wherever its blocks end", () => {
  const texts = [4093, 4094, 4095, 4096, 8191].flatMap((length) =>
    ["\n", "\r\n", "\nb", " 😀\n", ""].map((end) => "a".repeat(length) + end),
  );
  for (const text of [...texts, "one two\r\n古池。\n".repeat(700)])
    expect([...new LineBreaker(text)]).toEqual([...new version2.LineBreaker(text)]);
});

test("of the breaks in a line of Thai, only the last is required", () => {
  const required = Array.from(new LineBreaker("ทุกสองสัปดาห์\n".repeat(400)), (found) => found.required);
  expect(required).toEqual(Array(400).fill([false, false, true]).flat());
});

test("breakers that take turns do not disturb each other", () => {
  const breakers = ["one two\nthree", "a\nb c"].map((text) => new LineBreaker(text));
  const turns = [0, 1, 2].flatMap(() => breakers.map((breaker) => breaker.nextBreak()));
  expect(turns.map(({ position }) => position)).toEqual([4, 2, 8, 4, 13, 5]);
  expect(turns.map(({ required }) => required)).toEqual([false, true, true, false, false, false]);
});

test("the end of the text is not a required break, so pieces of text share a line", () => {
  expect([...new LineBreaker("Total: ")]).toEqual([{ position: 7, required: false, substring: "Total: " }]);
});

test("Thai breaks between words", () => {
  const words = Array.from(new LineBreaker("ทุกสองสัปดาห์"), ({ substring }) => substring);
  expect(words).toEqual(["ทุก", "สอง", "สัปดาห์"]);
});

test("iterating goes on from nextBreak", () => {
  const [ours, theirs] = [LineBreaker, version2.LineBreaker].map((Breaker) => {
    const breaker = new Breaker("one two three");
    breaker.nextBreak();
    return [...breaker];
  });
  expect(ours).toEqual(theirs);
});

test("the substrings leave no text out when nextBreak is called between them", () => {
  const breaker = new LineBreaker("a b c d e");
  const substrings = [];
  for (const { substring } of breaker) {
    substrings.push(substring);
    breaker.nextBreak();
  }
  expect(substrings).toEqual(["a ", "b c ", "d e"]);
});

test("a String object is text, and a number is not", () => {
  expect(breaksOf(LineBreaker, Object("a b"))).toEqual(breaksOf(LineBreaker, "a b"));
  expect(() => new LineBreaker(12)).toThrow(new TypeError("string must be of type string"));
});
