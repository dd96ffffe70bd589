/** The work on a lesson, page by page. A snapshot has its open page at the top, and the others in `work.pages`. */
import { FIRST_MODEL } from '../model-input/stored';
import type { Snapshot } from '../share/snapshot';
import type { KeptPage } from '../share/work';
import type { LessonWork } from './stored';

export function openPageOf({ work: { lesson, pages, ...work } = {}, ...run }: Snapshot): KeptPage {
  return { page: lesson?.page ?? 0, ...run, work };
}

const editionOf = (page: KeptPage) => page.work.edition ?? 0;

/** The later version of each page, in their order. Of two equally late ones, the first. */
export function latestOf(...versions: KeptPage[]): KeptPage[] {
  const latest = new Map<number, KeptPage>();
  for (const version of versions) {
    const other = latest.get(version.page);
    if (!other || editionOf(version) > editionOf(other)) latest.set(version.page, version);
  }
  return [...latest.values()].sort((a, b) => a.page - b.page);
}

/** The open page and all others that have been worked on. */
export function pagesOf(snapshot: Snapshot): KeptPage[] {
  const open = openPageOf(snapshot);
  return latestOf(open, ...(snapshot.work?.pages ?? []).filter(({ page }) => page !== open.page));
}

/** The lesson, open at this page. Pages that were only looked at are dropped, since the lesson can set them up again. */
export function openAt({ page, work, ...run }: KeptPage, lesson: LessonWork, all: KeptPage[]): Snapshot {
  const pages = all.filter((other) => other.page !== page && editionOf(other) > 0);
  return { ...run, work: { ...work, lesson: { ...lesson, page }, pages: pages.length > 0 ? pages : undefined } };
}

/** Equal for two versions of a page that differ only in how they are viewed, or in whether they are checked. */
export const contentOf = ({ problem, method, moves, position, work: { edition, done, ...work } }: KeptPage): string =>
  JSON.stringify([problem, method, moves, position, work]);

/** Has the student entered anything for this page's task? */
export function isBegun({ position, work: { exercise, question, strict, tree, model } }: KeptPage): boolean {
  if (question)
    return Boolean(Object.values(question).some(Boolean) || model || strict?.entries.length || tree?.moves.length);
  if (!exercise) return false;
  if (strict) return strict.entries.length > 0;
  if (exercise.kind === 'model') return (model?.text ?? FIRST_MODEL) !== FIRST_MODEL;
  return exercise.marks.length + exercise.answers.length > 0 || position > exercise.given;
}
