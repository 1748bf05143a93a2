import { EscapeReader } from "@segmentry/text/escape-reader";
import { MAX_CODE_LENGTH, separateEscapes } from "@segmentry/text/escapes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunksOf, codePieces } from "./support.js";

function readInChunks(chunks) {
  const reader = new EscapeReader();
  const whole = { plain: "", escapes: [] };
  for (const { plain, escapes } of [...chunks.map((chunk) => reader.push(chunk)), reader.end()]) {
    for (const { code, index } of escapes) whole.escapes.push({ code, index: whole.plain.length + index });
    whole.plain += plain;
  }
  return whole;
}

test.each([
  ["a colour", "\x1b[38:2::1:2:3m"],
  ["a private control sequence", "\x1b[?25l"],
  ["a control sequence with an intermediate byte", "\x1b[2 q"],
  ["an 8-bit control sequence", "\x9b1m"],
  ["an OSC up to BEL", "\x1b]0;título\n古\x07"],
  ["an OSC up to ST", "\x1b]52;c;YQ==\x1b\\"],
  ["an 8-bit OSC", "\x9d8;;x:y\x9c"],
  ["a DCS, which BEL does not end", "\x1bPq#0\x07~~\x1b\\"],
  ...[..."X^_k"].map((final) => [`the string ESC ${final}`, `\x1b${final}a b\x1b\\`]),
  ...[..."\x90\x98\x9e\x9f"].map((introducer) => ["an 8-bit string", `${introducer}a b\x9c`]),
  ["a character set", "\x1b(B"],
  ...[..."78=Mc"].map((final) => [`ESC ${final}`, `\x1b${final}`]),
  ["a palette entry", "\x1b]P1ff00aa"],
  ["a palette reset with a terminator", "\x1b]R\x1b\\"],
])("%s is one code, wherever a chunk ends", (_, code) => {
  const expected = { plain: "<>", escapes: [{ code, index: 1 }] };
  expect(separateEscapes(`<${code}>`)).toEqual(expected);
  expect(readInChunks([...`<${code}>`])).toEqual(expected);
});

test.each([
  ["an unterminated OSC", "\x1b]0;title"],
  ["a cancelled OSC", "\x1b]0;a\x18b\x07"],
  ["half a control sequence", "\x1b[31\nm"],
  ["UTF-8 that was read as Latin-1", Buffer.from("“a” “b” groß Über ‘c’ Н М").toString("latin1")],
])("%s is text", (_, text) => {
  expect(separateEscapes(text)).toEqual({ plain: text, escapes: [] });
});

test("chunks give what the whole text gives", () => {
  const property = fc.property(codePieces(), fc.integer({ min: 1, max: 20 }), (text, size) => {
    expect(readInChunks(chunksOf(text, size))).toEqual(separateEscapes(text));
  });
  fc.assert(property, { numRuns: 3000 });
});

test("text and finished codes are not held back", () => {
  expect(new EscapeReader().push("a\x1b]Rb\x1b[1mc\x1b[").plain).toBe("abc");
});

test("an image of megabytes is one code, in chunks of any size", () => {
  const code = `\x1b]1337;File=inline=1:${"QUJD".repeat(1 << 20)}\x07`;
  const { plain, escapes } = readInChunks(chunksOf(`a${code}b`, 100));
  expect([plain, escapes.length, escapes[0].code === code]).toEqual(["ab", 1, true]);
});

test("a code past the limit is text, and is not held", () => {
  const text = `\x1b]${"a".repeat(MAX_CODE_LENGTH)}`;
  expect(new EscapeReader().push(text).plain.length).toBe(text.length);
  expect(separateEscapes(`${text}\x07`).escapes).toEqual([]);
});
