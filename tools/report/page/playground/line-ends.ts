/**
 * CodeMirror turns every line end into a line feed, but a grammar may tell them apart. So here only a
 * line feed ends a line, and a carriage return stays in the text, where it is shown.
 */

import { insertNewlineAndIndent } from "@codemirror/commands";
import { type ChangeSpec, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";

/** What is typed or pasted gets the first line end of `sample`. */
export function exactLineEnds(sample: string): Extension {
  const lineEnd = /\r\n?|\n/.exec(sample)?.[0] ?? "\n";
  const converted = (text: string): string => text.replace(/\r\n?|\n/g, lineEnd);
  const enter = (view: EditorView): boolean =>
    insertNewlineAndIndent({
      state: view.state,
      dispatch(typed) {
        const changes: ChangeSpec[] = [];
        typed.changes.iterChanges((from, to, _, __, text) => {
          const kept = view.state.sliceDoc(to - 1, to + 1) === "\r\n" && from < to ? 1 : 0;
          changes.push({ from, to: to - kept, insert: converted(text.toString()) });
        });
        const anchor = typed.newSelection.main.head + lineEnd.length - 1;
        view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, userEvent: "input" });
      },
    });
  return [
    EditorState.lineSeparator.of("\n"),
    highlightSpecialChars(),
    EditorView.clipboardInputFilter.of(converted),
    EditorState.transactionFilter.of(outsidePairs),
    keymap.of([{ key: "Enter", run: enter, shift: enter }]),
  ];
}

/** Keeps the caret from resting between a CR and its LF. */
function outsidePairs(transaction: Transaction): Transaction | [Transaction, object] {
  const { head, anchor, empty } = transaction.newSelection.main;
  if (transaction.newDoc.sliceString(head - 1, head + 1) !== "\r\n") return transaction;
  const isStepRight =
    !transaction.docChanged && transaction.startState.selection.main.head === head - 1;
  const moved = head + (isStepRight ? 1 : -1);
  return [
    transaction,
    { selection: { anchor: empty ? moved : anchor, head: moved }, sequential: true },
  ];
}
