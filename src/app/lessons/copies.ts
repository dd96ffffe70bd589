/**
 * Work on lessons in the browser's storage. A lesson can have several copies, so that work which comes in a link never
 * takes the place of the user's own.
 */
import * as v from 'valibot';
import { create } from 'zustand';
import { Count } from '../share/moves';
import type { Snapshot } from '../share/snapshot';
import { KeptPageV1 } from '../share/work';
import { readStored, removeStored, storedKeys, tryToStore } from '../state/storage';
import { openAt } from './pages';
import { type LessonWork, LessonWorkV1 } from './stored';

const PREFIX = 'muscope.work.';

/** A stored format: add to it, but change nothing. */
export const CopyV1 = v.object({
  muscope: v.literal(1),
  savedAt: Count,
  lesson: v.required(LessonWorkV1, ['copy', 'page']),
  pages: v.pipe(v.array(KeptPageV1), v.nonEmpty()),
});

export type Copy = v.InferOutput<typeof CopyV1>;

/** The copies that storage has refused. They last as long as the page. */
export const useUnstored = create<Partial<Record<string, Copy>>>(() => ({}));

export const readCopy = (name: string): Copy | undefined =>
  useUnstored.getState()[PREFIX + name] ?? readStored(PREFIX + name, CopyV1);

export const useIsUnstored = (name = ''): boolean => useUnstored((copies) => copies[PREFIX + name] !== undefined);

export function writeCopy(lesson: Copy['lesson'], pages: Copy['pages']): void {
  const copy: Copy = { muscope: 1, savedAt: Date.now(), lesson, pages };
  const key = PREFIX + lesson.copy;
  useUnstored.setState({ [key]: tryToStore(key, copy) ? undefined : copy });
}

export function removeCopy(name: string): void {
  removeStored(PREFIX + name);
  useUnstored.setState({ [PREFIX + name]: undefined });
}

/** The latest first. */
export const allCopies = (): Copy[] =>
  [...new Set([...storedKeys(), ...Object.keys(useUnstored.getState())])]
    .flatMap((key) => (key.startsWith(PREFIX) && readCopy(key.slice(PREFIX.length))) || [])
    .sort((a, b) => b.savedAt - a.savedAt);

export const isSameSource = (one: LessonWork['source'], other: LessonWork['source']): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

export const copiesOf = (source: LessonWork['source']): Copy[] =>
  allCopies().filter(({ lesson }) => isSameSource(lesson.source, source));

export const whenSaved = ({ savedAt }: Copy): string =>
  new Date(savedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** It opens at the page where it was left. */
export const snapshotOfCopy = ({ lesson, pages }: Copy): Snapshot =>
  openAt(pages.find(({ page }) => page === lesson.page) ?? pages[0], lesson, pages);

export const newCopyName = (): string => Math.random().toString(36).slice(2);
