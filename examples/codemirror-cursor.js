// Caret movement and Backspace in a CodeMirror document, which is a tree of lines: only the nearby ones are read.
import { EditorSelection } from "@codemirror/state";
import { BreakCursor } from "segmentry";

/** The boundary next to `position` in a CodeMirror `Text`; at either end, `position` itself. */
export function moveByBoundary(segmenter, doc, position, forward) {
  // `Text.slice` returns another Text, where the cursor needs a string.
  const source = { length: doc.length, slice: (from, to) => doc.sliceString(from, to) };
  const cursor = new BreakCursor(segmenter, source, position);
  return (forward ? cursor.next() : cursor.previous()) ?? position;
}

/** A command for the Backspace key: `keymap.of([{ key: "Backspace", run: deleteBackward(graphemes) }])`. */
export const deleteBackward =
  (graphemes) =>
  ({ state, dispatch }) => {
    if (state.readOnly) return false;
    const { doc } = state;
    const deletion = state.changeByRange(({ from: selected, to, empty }) => {
      let from = selected;
      if (empty) {
        // Backspace stays within the cluster before the caret, so that is all that it needs to read.
        const start = moveByBoundary(graphemes, doc, to, false);
        from = start + (graphemes.backspace(doc.sliceString(start, to), to - start) ?? 0);
      }
      return { changes: { from, to }, range: EditorSelection.cursor(from) };
    });
    if (deletion.changes.empty) return false;
    dispatch(state.update(deletion, { scrollIntoView: true, userEvent: "delete.backward" }));
    return true;
  };
