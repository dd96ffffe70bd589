/** For the editors of automata and sheets, whose text lives in a store and is coloured by one pattern. */
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';

/** Each group of the pattern has a role, which gives its colour. */
export function highlighting(regexp: RegExp, roles: string[]): Extension {
  const matcher = new MatchDecorator({
    regexp,
    decoration: (match) => Decoration.mark({ class: `token-${roles[match.slice(1).findIndex(Boolean)]}` }),
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

export const reportingEdits = (onEdit: (text: string) => void): Extension =>
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((change) => change.isUserEvent('show'))) onEdit(state.doc.toString());
  });

/** Shows a text that came from elsewhere, such as an example or a link. That is no edit. */
export function showText(view: EditorView, text: string): void {
  if (!view.state.toText(text).eq(view.state.doc))
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, userEvent: 'show' });
}
