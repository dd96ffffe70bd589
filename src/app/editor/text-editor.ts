import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { Diagnostic, Span } from '../../core/syntax';

/** What the editors for problems and for automata have in common. */
export const textEditing = (name: string, example: string): Extension => [
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': name, tabindex: '0', autocapitalize: 'off' }),
  placeholder(example),
];

/** A diagnostic may be of a text that has grown shorter since. */
const within = ({ state }: EditorView, { from, to }: Span): Span => ({
  from: Math.min(from, state.doc.length),
  to: Math.min(to, state.doc.length),
});

/** Fetched at the first mistake. Without a network there is no underline, but the message is shown all the same. */
let lint: Promise<typeof import('./lint') | undefined> | undefined;

export function underline(view: EditorView, diagnostics: Diagnostic[]): void {
  if (diagnostics.length > 0) lint ??= import('./lint').catch(() => undefined);
  void lint?.then((loaded) =>
    loaded?.showDiagnostics(
      view,
      diagnostics.map((diagnostic) => ({ ...diagnostic, span: within(view, diagnostic.span) })),
    ),
  );
}

export function goTo(view: EditorView, span: Span): void {
  const { from, to } = within(view, span);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}
