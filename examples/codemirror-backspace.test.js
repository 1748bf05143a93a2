import { EditorSelection, EditorState } from "@codemirror/state";
import { GraphemeClusterSegmenter } from "segmentry";
import { expect, test } from "vitest";
import { deleteBackward } from "./codemirror-cursor.js";

/** The document after one press; `undefined` if the command left the key to others. */
function press(doc, ranges, extensions = []) {
  const state = EditorState.create({
    doc,
    selection: EditorSelection.create(ranges.map(([from, to = from]) => EditorSelection.range(from, to))),
    extensions: [EditorState.allowMultipleSelections.of(true), extensions],
  });
  let result;
  const dispatch = (transaction) => (result = `${transaction.newDoc}`);
  expect(deleteBackward(new GraphemeClusterSegmenter())({ state, dispatch })).toBe(result !== undefined);
  return result;
}

test("Backspace in CodeMirror takes a mark, an emoji, a line ending or the selection", () => {
  expect(press("ที่ 👩🏽‍🚀\nabc", [[3], [11]])).toBe("ที \nabc");
  expect(press("a\nbcd", [[2], [3, 5]])).toBe("ab");
  expect(press("a", [[0]])).toBeUndefined();
  expect(press("a", [[1]], EditorState.readOnly.of(true))).toBeUndefined();
});
