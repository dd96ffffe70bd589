import { diagnosticCount, setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../core/syntax';

export function showDiagnostics(view: EditorView, diagnostics: Diagnostic[]): void {
  // Each dispatch makes the browser lay the page out.
  if (diagnostics.length === 0 && diagnosticCount(view.state) === 0) return;
  view.dispatch(
    setDiagnostics(
      view.state,
      diagnostics.map(({ span, severity, cause, suggestion }) => ({
        ...span,
        severity: severity === 'error' ? 'error' : 'warning',
        message: `${cause} ${suggestion}`,
      })),
    ),
  );
}
