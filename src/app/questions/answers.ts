/** Between a question's answer, as it is handed in, and its page, on which the explorer's own tools do the work. */
import { type Answer, type Question, strictTaskOf } from '../../tools/sheets/format';
import type { Lesson } from '../lessons/format';
import { openPageOf } from '../lessons/pages';
import { FIRST_MODEL } from '../model-input/stored';
import { snapshotOfProblem } from '../share/snapshot';
import type { KeptPage } from '../share/work';

type PageWork = KeptPage['work'];

const proofOf = (question: Question) => (question.kind === 'valid' ? question.proof : question.kind);

function workFor(question: Question, answer: Answer | null): PageWork {
  const moves = answer && 'moves' in answer ? answer.moves : [];
  const entries = answer && 'entries' in answer ? answer.entries : [];
  return {
    question: {
      claim: answer?.kind === 'valid' ? answer.claim : undefined,
      formula: answer?.kind === 'formula' ? answer.formula : undefined,
      chosen: answer && 'chosen' in answer ? answer.chosen.map(String) : undefined,
    },
    tree: proofOf(question) === 'tree' ? { moves, position: moves.length, byHand: 'strict' } : undefined,
    strict: proofOf(question) === 'tableau' ? strictTaskOf(question, entries) : undefined,
    model: answer && 'model' in answer && answer.model ? { text: answer.model } : undefined,
  };
}

/** The page of a question, blank or with an answer on it. */
export const pageOfQuestion = (page: number, question: Question, answer: Answer | null = null): KeptPage => ({
  ...openPageOf(snapshotOfProblem(question.problem, 'rules')),
  page,
  work: workFor(question, answer?.kind === question.kind ? answer : null),
});

/** Null if nothing has been entered. */
export function answerIn({ kind }: Question, { question, tree, strict, model }: PageWork): Answer | null {
  const { claim, formula, chosen } = question ?? {};
  const [moves, entries] = [tree?.moves ?? [], strict?.entries ?? []];
  switch (kind) {
    case 'valid': {
      // The one state that the board starts with is on show, and may well be a countermodel.
      const text = model?.text ?? (claim === 'invalid' ? FIRST_MODEL : '');
      return claim || text || moves.length + entries.length > 0 ? { kind, claim, moves, entries, model: text } : null;
    }
    case 'tableau':
      return entries.length > 0 ? { kind, entries } : null;
    case 'tree':
      return moves.length > 0 ? { kind, moves } : null;
    case 'model':
      return model ? { kind, model: model.text } : null;
    case 'formula':
      return formula?.trim() ? { kind, formula } : null;
    case 'traces':
      return chosen ? { kind, chosen: chosen.map(Number) } : null;
    case 'states':
    case 'logics':
      return chosen ? { kind, chosen } : null;
  }
}

/** One for each page of the sheet. */
export const answersIn = ({ pages }: Lesson, worked: KeptPage[]): (Answer | null)[] =>
  pages.map(({ question }, index) => {
    const own = worked.find(({ page }) => page === index);
    return question && own ? answerIn(question, own.work) : null;
  });
