import type { Lesson } from '../lessons/format';
import { openAt, openPageOf } from '../lessons/pages';
import type { LessonWork } from '../lessons/stored';
import type { Snapshot } from '../share/snapshot';
import type { KeptPage } from '../share/work';
import { pageOfQuestion } from './answers';
import { isDone, marker } from './marker';

/** The sheet with the answers of a hand-in on its pages. */
export async function withHandedIn({ handedIn, ...lesson }: LessonWork, { pages }: Lesson): Promise<Snapshot> {
  const answered: KeptPage[] = [];
  for (const [page, { question }] of pages.entries()) {
    if (!question) continue;
    const answer = handedIn?.answers[page] ?? null;
    const done = lesson.marks
      ? lesson.marks.some((mark) => mark.page === page && mark.status === 'right')
      : answer !== null && isDone((await marker.ask(async (api) => api.checkAnswer(question, answer))).value);
    const own = pageOfQuestion(page, question, answer);
    answered.push({ ...own, work: { ...own.work, done: done || undefined, edition: 1 } });
  }
  const first = answered.find(({ page }) => page === handedIn?.page) ?? answered.at(0) ?? openPageOf(pages[0].start);
  return openAt(first, lesson, answered);
}
