// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape codes are made of them

const SGR = /^(?:\x1b\[|\x9b)([\d:;]*)m$/;
/** OSC 8: the address, which is empty where a link ends, and the terminator. */
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^\x1b]*)(\x1b\\|[\x07\x9c])$/;
/** A full reset of the terminal (RIS) or a soft one (DECSTR). */
const RESET = /^(?:\x1bc|(?:\x1b\[|\x9b)!p)$/;

/**
 * One attribute. A colour (38, 48, 58) takes an index after 5, or three components after 2. The group matches a
 * colour that is cut short or of an unknown kind, which terminals skip.
 */
const ATTRIBUTE = /0*[345]8;0*(?:5;\d*|2;\d*;\d*;\d*);|(0*[345]8;(?:0*2;.*|\d*;)?)|[\d:]*;/g;

const NORMAL_INTENSITY = 22;

/** ECMA-48 section 8.3.117, and the common extensions: the first and last attribute that a code turns off. */
const GROUPS = [
  [1, 2, NORMAL_INTENSITY],
  [3, 3, 23],
  [4, 4, 24],
  [5, 6, 25],
  [7, 7, 27],
  [8, 8, 28],
  [9, 9, 29],
  [11, 19, 10],
  [20, 20, 23],
  [21, 21, 24],
  [26, 26, 50],
  [30, 38, 39],
  [40, 48, 49],
  [51, 52, 54],
  [53, 53, 55],
  [58, 58, 59],
  [60, 64, 65],
  [73, 74, 75],
  [90, 97, 39],
  [100, 107, 49],
];

interface Attribute {
  /** The code that turns it on, and the number that leads its parameters. */
  on: string;
  number: number;
  /** The number that turns it off; `undefined` if it only turns others off. */
  off: number | undefined;
}

const sgr = (parameters: string | number) => `\x1b[${parameters}m`;

function attributeOf(parameters: string): Attribute {
  // "4:0" is the style of underline that is none.
  const number = parameters === "4:0" ? 24 : Number.parseInt(parameters, 10) || 0;
  const off = GROUPS.find(([first, last]) => number >= first && number <= last)?.[2];
  return { on: sgr(parameters), number, off };
}

/** Bold and faint add up; any other attribute replaces the rest of its group. */
function ends({ number, off }: Attribute, open: Attribute): boolean {
  return off === NORMAL_INTENSITY ? open.number === number : number === 0 || open.off === (off ?? number);
}

/** A text uses a few codes again and again, and parsing one takes ten times as long as applying it. */
const parsed = /* @__PURE__ */ new Map<string, Attribute[]>();
const MAX_PARSED = 512;
const MAX_PARSED_LENGTH = 64;

/** Parses an SGR code, and keeps the result. */
function parse(code: string): Attribute[] | undefined {
  const parameters = SGR.exec(code)?.[1];
  if (parameters === undefined) return undefined;
  const attributes = Array.from(`${parameters};`.matchAll(ATTRIBUTE))
    .filter(([, broken]) => !broken)
    .map(([attribute]) => attributeOf(attribute.slice(0, -1)));
  if (parsed.size === MAX_PARSED) parsed.clear();
  // The key is a copy: V8 keeps the whole text alive for as long as a slice of it.
  if (code.length <= MAX_PARSED_LENGTH) parsed.set([...code].join(""), attributes);
  return attributes;
}

/** The colours, text attributes and hyperlink that are in effect after some escape codes. */
export class Styles {
  #attributes: Attribute[] = [];
  /** The codes that open and close the hyperlink; "" without one. */
  linkStart = "";
  linkEnd = "";

  constructor(escapes: { code: string }[] = []) {
    for (const { code } of escapes) this.apply(code);
  }

  apply(code: string): void {
    const attributes = parsed.get(code) ?? parse(code);
    if (attributes) {
      for (const attribute of attributes) this.#set(attribute);
    } else if (RESET.test(code)) {
      this.#attributes = [];
      this.linkStart = this.linkEnd = "";
    } else {
      const [, address, terminator] = LINK.exec(code) ?? [];
      if (address === undefined) return;
      this.linkStart = address && code;
      this.linkEnd = address && `\x1b]8;;${terminator}`;
    }
  }

  #set(attribute: Attribute): void {
    this.#attributes = this.#attributes.filter((open) => !ends(attribute, open));
    if (attribute.off) this.#attributes.push(attribute);
  }

  /** The codes that bring a terminal to this state, one by one. */
  codes(): string[] {
    const codes = this.#attributes.map(({ on }) => on);
    return this.linkStart ? [...codes, this.linkStart] : codes;
  }

  /** The same, as one string. */
  opening(): string {
    return this.#attributes.reduce((codes, { on }) => codes + on, "") + this.linkStart;
  }

  /** The codes that bring it back. */
  closing(): string {
    return this.#attributes.reduceRight((codes, { off }) => codes + sgr(off as number), this.linkEnd);
  }
}
