import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { diagnosticCount, setDiagnostics } from '@codemirror/lint';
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

export function underline(view: EditorView, diagnostics: Diagnostic[]): void {
  // Each dispatch makes the browser lay the page out.
  if (diagnostics.length === 0 && diagnosticCount(view.state) === 0) return;
  view.dispatch(
    setDiagnostics(
      view.state,
      diagnostics.map(({ span, severity, cause, suggestion }) => ({
        ...within(view, span),
        severity: severity === 'error' ? 'error' : 'warning',
        message: `${cause} ${suggestion}`,
      })),
    ),
  );
}

export function goTo(view: EditorView, span: Span): void {
  const { from, to } = within(view, span);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}
