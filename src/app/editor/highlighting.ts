import { type EditorState, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { highlight } from '../../core/reader';

/** Highlighting reads the text on every keystroke, so of a very long one it reads only the start. */
const HIGHLIGHTED_LENGTH = 30_000;

const decorate = ({ doc }: EditorState): DecorationSet =>
  Decoration.set(
    highlight(doc.sliceString(0, HIGHLIGHTED_LENGTH)).map(({ from, to, role }) =>
      Decoration.mark({ class: `token-${role}` }).range(from, to),
    ),
  );

export const highlighting = StateField.define<DecorationSet>({
  create: decorate,
  update: (marks, { docChanged, state }) => (docChanged ? decorate(state) : marks),
  provide: (field) => EditorView.decorations.from(field),
});
