import { StateEffect } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { editProblem } from '../share/address';
import { solve } from '../solver/controller';
import { diagnosticsOf, useProblem } from '../state/problem-store';
import { highlighting, setTokens } from './highlighting';
import { textEditing, underline } from './text-editor';

/** A CodeMirror editor that is kept in step with the problem store, in both directions. */
export function createEditor(parent: HTMLElement): { view: EditorView; destroy(): void } {
  const onSolveKey = () => {
    void solve();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: useProblem.getState().text,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: onSolveKey }]),
      textEditing('Problem', 'Type a formula, such as []p & <>~p'),
      highlighting,
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== useProblem.getState().text)
          editProblem({ text: state.doc.toString() });
      }),
    ],
  });
  // Completion is loaded once the user turns to the editor. Without a network the editor works on without it.
  const addCompletion = () =>
    import('./completion').then(
      ({ completion }) => view.dispatch({ effects: StateEffect.appendConfig.of(completion) }),
      () => undefined,
    );
  view.contentDOM.addEventListener('focus', addCompletion, { once: true });
  const follow = () => {
    const { text, parsed, tokens } = useProblem.getState();
    if (text !== view.state.doc.toString())
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    if (tokens) view.dispatch({ effects: setTokens.of(tokens) });
    underline(view, diagnosticsOf(parsed));
  };
  follow();
  // The store also changes in the midst of an editor update, when no further one may be dispatched.
  const unsubscribe = useProblem.subscribe(() => queueMicrotask(follow));
  return {
    view,
    destroy() {
      unsubscribe();
      view.destroy();
    },
  };
}
