import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { highlight } from '../../core/reader';
import { LONG_TEXT, type Tokens } from '../state/problem-store';

const marksOf = (tokens: Tokens): DecorationSet =>
  Decoration.set(tokens.map(({ from, to, role }) => Decoration.mark({ class: `token-${role}` }).range(from, to)));

const marksIfShort = ({ doc }: EditorState) =>
  doc.length > LONG_TEXT ? undefined : marksOf(highlight(doc.toString()));

/** Brings the tokens of a long text, once that has been read. Until then the old marks move along with the edits. */
export const setTokens = StateEffect.define<Tokens>();

export const highlighting = StateField.define<DecorationSet>({
  create: (state) => marksIfShort(state) ?? Decoration.none,
  update(marks, { docChanged, changes, effects, state }) {
    for (const effect of effects) if (effect.is(setTokens)) return marksOf(effect.value);
    return docChanged ? (marksIfShort(state) ?? marks.map(changes)) : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
