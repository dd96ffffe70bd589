import { studentsCopy } from '../../tools/sheets/format';
import { exerciseOn } from '../exercises/setting';
import { pageOfQuestion } from '../questions/answers';
import { withHandedIn } from '../questions/handed-in';
import { open, replace } from '../share/address';
import type { Snapshot } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { send } from '../solver/controller';
import { notify } from '../state/notice-store';
import { noteInWork, useWork } from '../state/work-store';
import { copiesOf, newCopyName, removeCopy, snapshotOfCopy } from './copies';
import type { Lesson, Page } from './format';
import { keepWork } from './keeping';
import { openAt, openPageOf, pagesOf } from './pages';
import type { LessonWork } from './stored';

const TEXTS = import.meta.glob<string>('./texts/*.md', { query: '?raw', import: 'default', eager: true });

export const textOf = (source: LessonWork['source']): string | undefined =>
  'text' in source ? source.text : TEXTS[`./texts/${source.name}.md`];

const lessonNow = () => useWork.getState().work.lesson;

/** Marked work stays in one entry of the history, so that Back returns to the table of marks. */
function go(snapshot: Snapshot, from: LessonWork): void {
  if (from.page === undefined || from.marks) replace(snapshot);
  else open({ snapshot });
}

/** Shows a page as the lesson sets it up. With `anew`, the work on all other pages goes too. */
async function setUp(page: number, { start, solves, exercise, question, text }: Page, anew = false): Promise<void> {
  const before = lessonNow();
  const set = exercise ? await exerciseOn(start, exercise, text) : start;
  // Only now, so that a move which was made in the meantime is kept.
  keepWork();
  const lesson = lessonNow();
  if (!lesson || lesson.source !== before?.source || lesson.page !== before.page) return;
  const fresh = question
    ? pageOfQuestion(page, question)
    : { ...openPageOf(typeof set === 'string' ? start : set), page };
  const snapshot = anew
    ? openAt(fresh, { source: lesson.source, copy: newCopyName() }, [])
    : openAt(fresh, lesson, pagesOf(currentSnapshot()));
  go(snapshot, lesson);
  if (typeof set === 'string') notify(`The exercise of this page cannot be set. ${set}`);
  if (solves && !exercise) await send({ kind: 'solve' });
}

/** Opens a lesson with the answers of a hand-in, or where this browser last left it, or else at its first page. */
export async function begin(work: LessonWork, lesson: Lesson): Promise<void> {
  const { source, handedIn } = work;
  const copy = 'text' in source ? studentsCopy(source.text) : undefined;
  // Links, files and hand-ins carry the text, so a lecturer's own copy must lose its hidden answers first.
  if (copy && 'text' in copy && copy.text !== textOf(source)) {
    noteInWork({ lesson: { ...work, source: copy } });
  } else if (handedIn) {
    const snapshot = await withHandedIn(work, lesson);
    if (lessonNow() === work) replace(snapshot);
  } else {
    const stored = copiesOf(source).at(0);
    if (stored) replace(snapshotOfCopy(stored));
    else await setUp(0, lesson.pages[0], true);
  }
}

export async function turnTo(page: number, content: Page): Promise<void> {
  keepWork();
  const lesson = lessonNow();
  const pages = pagesOf(currentSnapshot());
  const kept = pages.find((other) => other.page === page);
  if (lesson && kept) go(openAt(kept, lesson, pages), lesson);
  else await setUp(page, content);
}

/** The browser's Back button returns to the work that this clears. */
export const resetPage = (page: number, content: Page): Promise<void> => setUp(page, content);

/** For a computer that others use too. Back still returns to the work while the tab is open. */
export async function forgetWork({ source }: LessonWork, first: Page): Promise<void> {
  await setUp(0, first, true);
  for (const { lesson } of copiesOf(source)) removeCopy(lesson.copy);
}
