import type { MarkedQuestion, StudentRow } from '../../tools/sheets/format';
import { open } from '../share/address';
import { snapshotOfProblem } from '../share/snapshot';

/**
 * Opens a student's work at this page of the lecturer's sheet, with its marks. It takes one entry of the history, so
 * the browser's Back button returns to the table. Nothing of it is stored, and nothing done in it changes a mark.
 */
export function openMarkedWork(sheet: string, questions: MarkedQuestion[], { name, cells }: StudentRow, page: number) {
  const marks = questions.map((question, index) => {
    const { status, points, feedback } = cells[index];
    return { page: question.page, status, points, feedback };
  });
  const answers = Array.from({ length: Math.max(...questions.map((question) => question.page)) + 1 }, (_, own) => {
    return cells[questions.findIndex((question) => question.page === own)]?.answer ?? null;
  });
  const lesson = { source: { text: sheet }, student: name, handedIn: { answers, page }, marks };
  open({ snapshot: { ...snapshotOfProblem(''), work: { lesson } } });
}
