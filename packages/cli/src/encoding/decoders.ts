import { isUtf8 } from "node:buffer";
import { textOfUtf8 } from "./convert.ts";

/** The text of a chunk. If the chunk is not valid, the text up to the first byte that is not. */
export interface Decoded {
  text: string;
  isValid: boolean;
}

/** Decodes the chunks of one input in order. A chunk may end inside a character, unless it is the last. */
export type Decoder = (chunk: Buffer, isLast: boolean) => Decoded;

const STRICT = { fatal: true, ignoreBOM: true };

/** The length of `bytes` without a last character that is cut short. */
function completeLength(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    // The leading ones of a first byte count the bytes of its character; a later byte has a single one.
    const length = Math.clz32(~(bytes[bytes.length - back] << 24));
    if (length !== 1) return length > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The text before the first byte that a strict decoder refuses. U+FFFD cannot mark that place: it may be real text. */
function validStart(strict: Pick<TextDecoder, "decode">, bytes: Buffer): string {
  let text = "";
  try {
    for (let at = 0; at < bytes.length; at++)
      text += strict.decode(bytes.subarray(at, at + 1), { stream: true });
  } catch {
    // That was the byte.
  }
  return text;
}

function utf8Decoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (chunk, isLast) => {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const complete = bytes.subarray(0, isLast ? bytes.length : completeLength(bytes));
    held = Buffer.from(bytes.subarray(complete.length));
    if (isUtf8(complete)) return { text: textOfUtf8(complete), isValid: true };
    return { text: validStart(new TextDecoder("utf-8", STRICT), complete), isValid: false };
  };
}

/** Node's own `TextDecoder` has ICU's tables, which lack much of the standard's EUC-KR and Big5, among others. */
async function standardDecoder(encoding: string): Promise<Decoder> {
  const { TextDecoder } = await import("@exodus/bytes/encoding.js");
  // An error loses a decoder's state, so a second one stays a chunk behind, to find where the error is.
  const [leader, follower] = [new TextDecoder(encoding, STRICT), new TextDecoder(encoding, STRICT)];
  return (chunk, isLast) => {
    try {
      leader.decode(chunk, { stream: !isLast });
    } catch {
      return { text: validStart(follower, chunk), isValid: false };
    }
    return { text: follower.decode(chunk, { stream: !isLast }), isValid: true };
  };
}

/** `encoding` is a name from the Encoding Standard. */
export async function decoderFor(encoding: string): Promise<Decoder> {
  return encoding === "utf-8" ? utf8Decoder() : standardDecoder(encoding);
}
