import type { TextWindow } from "../engine/stage.ts";
import { charCodeAt, cut } from "../text.ts";
import { IN_WORD, SEPARATOR } from "./layout.ts";

/** How far from a word its two separators may be. Text that goes on for longer is taken for an address. */
export const ADDRESS_REACH = 100;

/** The signs of an address, in text where each letter is "a" and each digit "0". */
const ADDRESS = /* @__PURE__ */ new RegExp(
  [
    /:\/\/|[a0][.:][a0].*\/[a0]/, // https://…, localhost:80/…
    /a:[a0]+:[a0]/, // urn:ietf:…
    /[a0]\.a/, // example.com, notes.txt
    /[@#][a0]|[a0]@/, // name@…, @name, #topic
    /[a0](_+|=|::|:?\\)[a0]/, // snake_case, key=value, std::…, C:\…
    /(^|[^a0/])\/[a0][^/]*\/[a0]|[.~]\/[a0]/, // /usr/…, ./…
    /^[^a0]*(--|\/)a/, // --option, /folder
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** A URL as browsers show it may lack its scheme, and have a dash or letters of any script, which end other addresses. */
const OPEN_URL = /(:\/\/|\.[a-z]{2,}(:\d+)?\/)[^\s"<>]*$/;

/**
 * Whether the word from `from` to `to` is part of a URL, an email address, a path or a name in code, which a hyphen
 * would falsify. `undefined` if that depends on text past the window.
 */
export function isInAddress(
  { text, atEnd }: TextWindow,
  from: number,
  to: number,
  traits: Uint16Array,
): boolean | undefined {
  let start = from;
  for (; start > 0 && !(traits[charCodeAt(text, start - 1)] & SEPARATOR); start--)
    if (from - start === ADDRESS_REACH - 1) return true;
  const mayGoOn = start > 0 && charCodeAt(text, start - 1) > 0x7f;
  if (mayGoOn && OPEN_URL.test(cut(text, from - ADDRESS_REACH, start))) return true;
  let end = to;
  for (; end < text.length && !(traits[charCodeAt(text, end)] & SEPARATOR); end++)
    if (end - to === ADDRESS_REACH - 1) return true;
  if (end === text.length && !atEnd) return undefined;
  // Most words have at most a comma or a full stop before the next space.
  if (start === from && end <= to + 1) return false;

  let shape = "";
  for (let at = start; at < end; at++) {
    const character = cut(text, at, at + 1);
    if (!(traits[charCodeAt(text, at)] & IN_WORD)) shape += character;
    else shape += character >= "0" && character <= "9" ? "0" : "a";
  }
  return ADDRESS.test(shape);
}
