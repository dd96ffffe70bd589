/** The sheet that is being written. It is kept apart from the work in links, since it may have hidden answers. */
import * as v from 'valibot';
import { create } from 'zustand';
import type { SourceFile } from '../../worker/files';
import { notify } from '../state/notice-store';
import { readStored, tryToStore } from '../state/storage';

const KEY = 'muscope.sheet';

export const NEW_SHEET = '# Sheet 1\n\n! feedback held\n';

/** A stored format: add to it, but change nothing. */
const DraftV1 = v.object({
  muscope: v.literal(1),
  text: v.string(),
  /** The sheet that another one last took the place of. */
  replaced: v.optional(v.string()),
});

type Draft = Omit<v.InferOutput<typeof DraftV1>, 'muscope'>;

export const useDraft = create<Draft & { isUnstored?: boolean }>(() => readStored(KEY, DraftV1) ?? { text: NEW_SHEET });

function store(draft: Draft): void {
  useDraft.setState({ ...draft, isUnstored: !tryToStore(KEY, { muscope: 1, ...draft }) });
}

export const editDraft = (text: string): void => store({ text, replaced: useDraft.getState().replaced });

export function replaceDraft(text: string): void {
  const before = useDraft.getState();
  const isLost = before.text !== NEW_SHEET && before.text !== text;
  store({ text: text.replace(/\r\n?/g, '\n'), replaced: isLost ? before.text : before.replaced });
}

export function takeAsDraft({ name, text }: SourceFile): void {
  if (text.includes('\0')) notify(`“${name}” is not a text file. Open a sheet that is saved as Markdown.`);
  else replaceDraft(text);
}

// Otherwise the next keystroke in this tab would undo all that was written in another.
window.addEventListener('storage', ({ key }) => {
  const stored = key === KEY && !useDraft.getState().isUnstored && readStored(KEY, DraftV1);
  if (stored) useDraft.setState(stored);
});

window.addEventListener('beforeunload', (event) => useDraft.getState().isUnstored && event.preventDefault());
