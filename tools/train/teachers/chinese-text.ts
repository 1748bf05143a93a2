// The Mandarin part of the training text.
import { readLabelled, readRaw } from "../texts.ts";
import type { ChineseTeacher } from "./chinese.ts";
import { fold } from "./folds.ts";

/** Conversation, recipes, Taiwan's sentences, software manuals and medicine. These come labelled. */
const EVERYDAY_TEXTS = [
  "crosswoz",
  "howtocook",
  "kdconv",
  "moztw",
  "react-Hans",
  "react-Hant",
  "rust-book-Hans",
  "rust-book-Hant",
  "tatoeba",
  "tico19",
  "tldr",
];

/** In characters. */
const INVENTED_LENGTH = 4.2e6;

/** The words of each line, real or made up, in Simplified characters. */
export function* chineseText(
  folder: string,
  teacher: ChineseTeacher,
  folds: ReadonlyMap<string, string>,
): Generator<string[]> {
  for (const line of readRaw(folder, ["novels-Hans", "novels-Hant"])) yield teacher.label(fold(line, folds));
  for (const line of readLabelled(folder, EVERYDAY_TEXTS)) {
    const units = fold(line, folds).split("|");
    yield* [units, teacher.vary(units), teacher.vary(units)];
  }
  for (let length = 0; length < INVENTED_LENGTH; ) {
    const units = teacher.invent();
    yield units;
    length += units.join("").length;
  }
}
