import { EditorView } from '@codemirror/view';
import { highlighting, reportingEdits } from '../editor/plain-editor';
import { textEditing } from '../editor/text-editor';

const TOKENS =
  /((?:\/\/|#).*)|(^\s*(?:acceptance|states|letters|initial|pair)\b[^:>#/]*:)|(\b(?:infinitely|finitely|if|then)(?=\s*[{∅]))/gi;

export const createAutomatonEditor = (parent: HTMLElement, onEdit: (text: string) => void): EditorView =>
  new EditorView({
    parent,
    extensions: [
      textEditing('Automaton', 'initial: p\np a -> p p\npair: infinitely {p} finitely {}'),
      highlighting(TOKENS, ['comment', 'directive', 'modality']),
      reportingEdits(onEdit),
    ],
  });
