/** Keeps the open lesson and its stored copy in step. */
import { replace } from '../share/address';
import type { Snapshot } from '../share/snapshot';
import { currentSnapshot, onSettledChange } from '../share/snapshot-state';
import type { KeptPage } from '../share/work';
import { noteInWork } from '../state/work-store';
import { type Copy, copiesOf, newCopyName, readCopy, writeCopy } from './copies';
import { contentOf, isBegun, latestOf, openAt, openPageOf, pagesOf } from './pages';
import type { LessonWork } from './stored';

/** The open page when it was last looked at. */
let seen: { copy: string; page: number; content: string; done?: boolean; student?: string } | undefined;

const versionIn = (pages: KeptPage[], { page }: KeptPage) => pages.find((other) => other.page === page);

const withEdition = (page: KeptPage, edition: number): KeptPage => ({ ...page, work: { ...page.work, edition } });

/** Shows these versions of the pages. The run starts again only if the open page is another. */
function show(now: Snapshot, lesson: Copy['lesson'], pages: KeptPage[]): void {
  const before = openPageOf(now);
  const open = versionIn(pages, before) ?? before;
  const snapshot = openAt(open, lesson, pages);
  if (contentOf(open) === contentOf(before))
    noteInWork({ lesson, pages: snapshot.work?.pages, edition: open.work.edition, done: open.work.done });
  else replace(snapshot);
  const content = contentOf(openPageOf(currentSnapshot()));
  seen = { copy: lesson.copy, page: lesson.page, content, done: open.work.done, student: lesson.student };
}

/** A link or a file with answers or a name opens as it is, in a new copy. One without goes on with the work that is stored. */
function receive(now: Snapshot, lesson: LessonWork & { page: number }): void {
  const open = openPageOf(now);
  const brought = pagesOf(now).map((page) => withEdition(page, page.work.edition || 1));
  const own = lesson.student !== undefined || brought.some(isBegun) ? undefined : copiesOf(lesson.source).at(0);
  if (!own) {
    show(now, { ...lesson, copy: newCopyName() }, brought);
    return;
  }
  const stored = versionIn(own.pages, open);
  const shown = stored && isBegun(stored) ? stored : withEdition(open, stored?.work.edition ?? 1);
  show(now, { ...own.lesson, page: lesson.page }, latestOf(shown, ...own.pages));
}

/** After a page turn, Back or a reload, or when another tab has been at work, each page is taken at its latest. */
function catchUp(now: Snapshot, lesson: Copy['lesson']): void {
  const stored = readCopy(lesson.copy);
  const pages = latestOf(...pagesOf(now), ...(stored?.pages ?? []));
  const named = {
    ...lesson,
    student: lesson.student ?? stored?.lesson.student,
    isChanged: lesson.isChanged ?? stored?.lesson.isChanged,
  };
  show(now, named, pages);
  if (named.isChanged) writeCopy(named, pages);
}

function store(now: Snapshot, lesson: Copy['lesson']): void {
  const open = openPageOf(now);
  const known = latestOf(...pagesOf(now), ...(readCopy(lesson.copy)?.pages ?? []));
  const changed = withEdition(open, (versionIn(known, open)?.work.edition ?? 0) + 1);
  const pages = latestOf(changed, ...known);
  writeCopy(lesson, pages);
  show(now, lesson, pages);
}

/** A copy is first stored when something is changed, so looking at a lesson or at a link leaves nothing behind. */
export function keepWork(): void {
  const now = currentSnapshot();
  const lesson = now.work?.lesson;
  if (lesson?.page === undefined || lesson.marks) {
    seen = undefined;
    return;
  }
  const { copy, page, student } = lesson;
  if (copy === undefined) receive(now, { ...lesson, page });
  else if (copy !== seen?.copy || page !== seen.page) catchUp(now, { ...lesson, copy, page });
  else if (
    contentOf(openPageOf(now)) !== seen.content ||
    student !== seen.student ||
    (lesson.isChanged && now.work?.done !== seen.done)
  )
    store(now, { ...lesson, copy, page, isChanged: true });
}

let isConnected = false;

export function connectKeeping(): void {
  if (isConnected) return;
  isConnected = true;
  // One move changes several stores, and is kept once they all have it.
  onSettledChange(() => queueMicrotask(keepWork));
  window.addEventListener('focus', () => {
    keepWork();
    seen = undefined;
    keepWork();
  });
  keepWork();
}
