import { EditorView } from '@codemirror/view';
import { highlighting, reportingEdits } from '../editor/plain-editor';
import { textEditing } from '../editor/text-editor';

interface Options {
  text: string;
  onEdit(text: string): void;
  /** The cursor's line, counted from 1. */
  onLine(line: number): void;
}

export const createSheetEditor = (parent: HTMLElement, { text, onEdit, onLine }: Options): EditorView =>
  new EditorView({
    parent,
    doc: text,
    extensions: [
      textEditing('Sheet', '# The title of the sheet'),
      highlighting(/(^##? .*)|(^!.*)|(^```.*)/g, ['directive', 'modality', 'comment']),
      reportingEdits(onEdit),
      EditorView.updateListener.of(({ selectionSet, state }) => {
        if (selectionSet) onLine(state.doc.lineAt(state.selection.main.head).number);
      }),
    ],
  });

export function goToLine(view: EditorView, line: number): void {
  const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
  view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  view.focus();
}

/** Adds a page at the end, with the cursor at its heading. */
export function appendPage(view: EditorView, page: string): void {
  const from = view.state.doc.toString().trimEnd().length;
  view.dispatch({
    changes: { from, to: view.state.doc.length, insert: `\n\n${page}` },
    selection: { anchor: from + 2 + page.indexOf('\n') },
    effects: EditorView.scrollIntoView(from + 2, { y: 'start' }),
  });
}
