import { PARAGRAPH } from "@segmentry/segmenter/markup/token";
import { countWhile, Room, type Ruler } from "./room.ts";
import { GOOD_FILL, type SentenceCutter } from "./sentence-cutter.ts";
import type { Sentence } from "./sentences.ts";
import { skipWhiteSpace } from "./white-space.ts";

/** One part of a text. */
export interface Chunk {
  /** The text from `start` to `end`. It has no white space at its edges. */
  text: string;
  /** Where it starts, in UTF-16 code units. */
  start: number;
  /** Where it ends. */
  end: number;
}

/** A new subject is worth an emptier chunk. */
const GOOD_FILL_BEFORE_SECTION = 1 / 3;

/** Fills chunks with sentences, from the first to the last. */
export class Packer {
  readonly #text: string;
  readonly #sentences: Sentence[];
  readonly #ruler: Ruler;
  readonly #cutter: SentenceCutter;
  readonly #overlap: number;
  /** The first sentence that the chunks so far do not have all of, and where the text that they lack starts. */
  #next = 0;
  #fresh: number;

  constructor(text: string, sentences: Sentence[], ruler: Ruler, cutter: SentenceCutter, overlap: number) {
    this.#text = text;
    this.#sentences = sentences;
    this.#ruler = ruler;
    this.#cutter = cutter;
    this.#overlap = overlap;
    this.#fresh = skipWhiteSpace(text, 0);
  }

  *chunks(): Generator<Chunk> {
    const sentences = this.#sentences;
    for (let start = this.#fresh; this.#next < sentences.length; start = this.#startAfter(start)) {
      const end = this.#chooseEnd(new Room(this.#ruler, start));
      yield { text: this.#text.slice(start, end), start, end };
      while (sentences[this.#next]?.end <= end) this.#next++;
      this.#fresh = skipWhiteSpace(this.#text, end);
    }
  }

  #chooseEnd(room: Room): number {
    const sentences = this.#sentences;
    const first = this.#next;
    let reached = first;
    while (sentences[reached]?.end <= room.reach) reached++;
    /** The first sentence that does not fit. */
    const left = first + countWhile(reached - first, (at) => room.fits(sentences[first + at].end));
    if (left === sentences.length) return sentences[left - 1].end;

    const cuts = this.#risingCuts(room, left);
    const good = this.#highestGood(room, cuts);
    if (good !== undefined) return sentences[good - 1].end;

    const sentence = sentences[left];
    const rest = { start: Math.max(sentence.start, this.#fresh), end: sentence.end };
    if (left === first)
      return this.#cutter.cutWell(room, rest, undefined) ?? this.#cutter.cutAnywhere(room, rest);

    const fitsAlone = new Room(this.#ruler, sentence.start).fits(sentence.end);
    const before = sentences[(cuts[0] ?? left) - 1].end;
    if (cuts.length > 0)
      return fitsAlone || cuts[0] < left ? before : (this.#cutter.cutWell(room, rest, before) as number);
    // Only headings fit. They take the start of their text along, unless that would cut code that fits, or a heading.
    if (fitsAlone && (sentence.isVerbatim || sentence.isHeading)) return before;
    return this.#cutter.cutWell(room, rest, undefined) ?? this.#cutter.cutLongMarkup(room, rest) ?? before;
  }

  /** Going back from `left`: each sentence with a stronger break before it than any later one, but none after a heading. */
  #risingCuts(room: Room, left: number): number[] {
    const sentences = this.#sentences;
    const cuts: number[] = [];
    for (let at = left, highest = -1; at > this.#next; at--) {
      const previous = sentences[at - 1];
      if (sentences[at].rank <= highest || previous.isHeading || !room.fits(previous.end)) continue;
      cuts.push(at);
      highest = sentences[at].rank;
    }
    return cuts;
  }

  /** The last of `cuts` that makes good use of the room that the overlap leaves. */
  #highestGood(room: Room, cuts: number[]): number | undefined {
    const sentences = this.#sentences;
    const repeated = room.start < this.#fresh ? room.fill(sentences[this.#next - 1].end) : 0;
    return [...cuts].reverse().find((at) => {
      const good = sentences[at].rank > PARAGRAPH ? GOOD_FILL_BEFORE_SECTION : GOOD_FILL;
      return room.fill(sentences[at - 1].end) >= repeated + good * (1 - repeated);
    });
  }

  /** Where the chunk after the one at `previousStart` starts. It repeats only as much as leaves room for a new sentence. */
  #startAfter(previousStart: number): number {
    const sentences = this.#sentences;
    const ruler = this.#ruler;
    const next = this.#next;
    if (this.#overlap === 0 || sentences[next]?.start !== this.#fresh) return this.#fresh;

    const alone = new Room(ruler, this.#fresh);
    let needed = next;
    while (sentences[needed].isHeading && sentences[needed + 1]?.start < alone.reach) needed++;
    if (!alone.fits(sentences[needed].end)) return this.#fresh;

    let first = next;
    while (sentences[first - 1]?.start > previousStart) first--;
    const repeats = countWhile(next - first, (count) => {
      const { start } = sentences[next - 1 - count];
      return (
        ruler.size(start, sentences[next - 1].end) <= this.#overlap &&
        new Room(ruler, start).fits(sentences[needed].end)
      );
    });
    return sentences[next - repeats].start;
  }
}
