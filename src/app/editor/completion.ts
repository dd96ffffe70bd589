import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeCompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { type Command, EditorView, keymap } from '@codemirror/view';
import { offersAfter } from './completions';
import { useTopic } from './topics';

/** As far back as a completion looks. A line may be megabytes long. */
const LONGEST_CONTEXT = 200;

const source: CompletionSource = ({ state, pos, explicit }) => {
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - LONGEST_CONTEXT), pos);
  const { word, offers } = offersAfter(before, useTopic.getState(), explicit);
  return offers.length > 0 ? { from: pos - word.length, options: offers, filter: false } : null;
};

const acceptFirst: Command = (view) =>
  completionStatus(view.state) === 'active' &&
  (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
  acceptCompletion(view);

/** Dictation and input methods bring a whole text at once, which is finished. */
const closeAfterWholeText = EditorView.updateListener.of(({ view, changes, docChanged }) => {
  let longest = 0;
  changes.iterChangedRanges((_, __, from, to) => {
    longest = Math.max(longest, to - from);
  });
  if (docChanged && longest > 1 && completionStatus(view.state)) queueMicrotask(() => closeCompletion(view));
});

/** Nothing is selected at first, so Enter after “logic: K” starts a new line and does not write KD. Tab takes the first. */
export const completion: Extension = [
  autocompletion({ override: [source], selectOnOpen: false, icons: false, interactionDelay: 0 }),
  Prec.high(keymap.of([{ key: 'Tab', run: acceptFirst }])),
  closeAfterWholeText,
];
