import { decoderFor } from "@segmentry/cli/encoding/decoders";
import { encodingOfLabel } from "@segmentry/cli/encoding/labels";
import { sniff } from "@segmentry/cli/encoding/sniff";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { segmentry } from "../support/processes.js";

const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const read = (input, ...flags) => segmentry(["split", "--separator", "", ...flags], { input });

async function decode(encoding, chunks) {
  const decoder = await decoderFor(encoding);
  const parts = chunks.map((chunk, at) => decoder(chunk, at === chunks.length - 1));
  return parts.every(({ isValid }) => isValid) ? parts.map(({ text }) => text).join("") : undefined;
}

describe("decoding follows the Encoding Standard", () => {
  test.each([
    ["windows-949", "8c63 b9e6", "똠방"],
    ["cp949", "8141", "갂"],
    ["big5-hkscs", "9def 8862 8745", "嘅\u00ca\u0304𧉧"],
    ["gb2312", "81308130 95328236 80", "\x80𠀀€"],
    ["Shift_JIS", "8740 5c7e 1a1c7f", "①\\~\x1a\x1c\x7f"],
    ["euc_jp", "8fb0a1 a4a2", "丂あ"],
    ["iso-2022-jp", "1b2442 2422 1b2842", "あ"],
    ["latin-1", "80 92 81", "€’\x81"],
    ["iso-8859-16", "aa", "Ș"],
    ["koi8-u", "ae", "ў"],
    ["windows-1255", "ca", "\u05ba"],
    ["cp874", "a1 80", "ก€"],
    ["UTF16BE", "d83d de00 feff", "😀\ufeff"],
  ])("%s %s", async (label, digits, text) => {
    const encoding = await encodingOfLabel(label);
    const bytes = hex(digits);
    expect(await decode(encoding, [bytes])).toBe(text);
    expect(
      await decode(
        encoding,
        Array.from(bytes, (byte) => Buffer.of(byte)),
      ),
    ).toBe(text);
  });

  test.each(["nope", "", "iso-2022-kr", "utf-32", "replacement"])("%j has no decoder", async (label) => {
    expect(await encodingOfLabel(label)).toBeUndefined();
  });

  test("UTF-8 reads as TextDecoder reads it, however it is cut", async () => {
    const piece = fc.oneof(
      {
        arbitrary: fc.string({ unit: "binary", maxLength: 2 }).map((text) => [...Buffer.from(text)]),
        weight: 12,
      },
      fc.constantFrom(
        [0x80],
        [0xc0, 0x80],
        [0xe2, 0x82],
        [0xed, 0xa0, 0x80],
        [0xf4, 0x90, 0x80, 0x80],
        [0xff],
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), fc.integer({ min: 1, max: 5 }), async (pieces, size) => {
        const bytes = Buffer.from(pieces.flat());
        const chunks = Array.from({ length: bytes.length / size + 1 }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        );
        const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
        expect(await decode("utf-8", chunks)).toBe(Buffer.from(text).equals(bytes) ? text : undefined);
      }),
    );
  });
});

describe("without a byte order mark or --encoding", () => {
  const WORDS = [
    "ทุกสองสัปดาห์",
    "Привет",
    "да",
    "γεια",
    "مرحبا",
    "नमस्ते",
    "भारत",
    "ਪੰਜਾਬੀ",
    "ሰላም",
    "ab",
    "“Привет”",
    "你好\r\n",
  ];

  test.each(WORDS)("%j in UTF-16 is refused, with its byte order", (text) => {
    expect(() => sniff(utf16le(text), undefined, "it")).toThrow(/looks like UTF-16.*--encoding utf-16le/);
    expect(() => sniff(utf16be(text), undefined, "it")).toThrow(/looks like UTF-16.*--encoding .*utf-16be/);
  });

  test.each([
    ["ISO-2022-JP", hex("1b2442 2422 1b2842")],
    ["UTF-32", hex("61000000 62000000")],
    ["UTF-32", hex("00000e01 00000e02")],
    ["UTF-32", hex("0000feff 00000061")],
    ["gzip", hex("1f8b0800")],
  ])("%s is named", (name, bytes) => {
    expect(() => sniff(bytes, undefined, "it")).toThrow(name);
  });

  test.each([
    ...WORDS,
    ...["1\n2\n3\n", "a\n,\nb\n", "a\tb\tc\t", "+\t-\n*\t/\n", "\r\n\r\n\r\n", "\n\n\n\n", "a\0b\n"],
    ...["one\0two\0three\0", "\x1b[1mA\x1b(B\x1b[m\n", "N\bNA\bAM\bME\bE\n"],
  ])("%j in UTF-8 is read", (text) => {
    expect(sniff(Buffer.from(text), undefined, "it")).toEqual({ encoding: "utf-8", markLength: 0 });
  });
});

describe("the command", () => {
  test.each([
    ["windows-1252", Buffer.from("\ufeffcafé")],
    ["shift_jis", utf16le("\ufeffcafé")],
    ["utf-16le", utf16be("\ufeffcafé")],
  ])("lets a byte order mark win over --encoding %s", (label, input) => {
    expect(read(input, "--encoding", label)).toEqual({ status: 0, stdout: "café", stderr: "" });
  });

  test("drops only one byte order mark", () => {
    expect(read("\ufeff\ufeffa").stdout).toBe("\ufeffa");
  });

  test("reads what it refused, once it is told how", () => {
    expect(read(utf16le("ทุกสอง"))).toMatchObject({ status: 1, stdout: "" });
    expect(read(utf16le("ทุกสอง"), "--encoding", "utf-16le").stdout).toBe("ทุกสอง");
    expect(read("a\0b\0", "--encoding", "utf-8").stdout).toBe("a\0b\0");
    expect(read(hex("8c63"), "--encoding", "windows-949").stdout).toBe("똠");
  });

  test.each([
    [[], "", "e9 0a", /text\.txt has bytes that are not valid UTF-8 on line 30001; .*--encoding/],
    [[], "", "e282", /UTF-8 on line 30001/],
    [["--encoding", "euc-kr"], "", "81 20 0a", /EUC-KR on line 30001; check --encoding/],
    [["--encoding", "gbk"], "", "81", /GBK on line 30001/],
    [
      ["--encoding", "gbk"],
      "efbbbf",
      "ff",
      /UTF-8 on line 30001, the encoding that its byte order mark names/,
    ],
  ])("with %j, names the line of bad bytes: %s…%s", (flags, mark, bad, message) => {
    const text = Buffer.concat([hex(mark), Buffer.from("good\n".repeat(30_000)), hex(bad)]);
    const cwd = scratchFolder({ "text.txt": text })();
    expect(segmentry(["split", "--count", "text.txt", ...flags], { cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe("an error names the line of the bad bytes", () => {
  const lines = (end) => `a\ufffd${end}b${end}`;
  test.each([
    ["utf-8", Buffer.concat([Buffer.from(lines("\n")), hex("ff")]), 3],
    ["utf-8", Buffer.concat([Buffer.from(lines("\r")), hex("e2 0a")]), 3],
    ["utf-16le", utf16le(`${lines("\r\n")}\ud800\nc`), 3],
    ["utf-16be", utf16be(`${lines("\n").repeat(10_000)}\udc00`), 20_001],
    ["gb18030", hex("8431a437 0a 61 0a ff"), 3],
    ["utf-8", Buffer.concat([Buffer.from(`a${"\r\n".repeat(50_000)}`), hex("ff")]), 50_001],
  ])("in %s, after a real U+FFFD and with any line ends (%#)", (encoding, input, line) => {
    expect(read(input, "--encoding", encoding).stderr).toContain(` on line ${line};`);
  });
});
