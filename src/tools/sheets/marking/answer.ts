import { loadWhatItNeeds } from '../../../core/run';
import type { Answer, Check, Mark, Question } from '../format';
import { markChoices } from './choices';
import { BLANK, type Finding, unmarked } from './finding';
import { markFormula } from './formula';
import { markModel } from './model';
import { markTableau, markTree } from './proofs';
import { markValidity } from './validity';

function find(question: Question, answer: Answer): Finding | Promise<Finding> {
  if (question.kind === 'valid' && answer.kind === 'valid') return markValidity(question, answer);
  if (question.kind === 'tableau' && answer.kind === 'tableau') return markTableau(question, answer.entries);
  if (question.kind === 'tree' && answer.kind === 'tree') return markTree(question, answer.moves);
  if (question.kind === 'model' && answer.kind === 'model') return markModel(question, answer.model);
  if (question.kind === 'formula' && answer.kind === 'formula') return markFormula(question, answer.formula);
  const isChoice = question.kind === 'states' || question.kind === 'traces' || question.kind === 'logics';
  if (isChoice && question.kind === answer.kind && 'chosen' in answer) return markChoices(question, answer.chosen);
  return unmarked('This answer is damaged: it is for another kind of question.');
}

/** Never rejects, so that one answer cannot end the marking of a class. */
async function findingOn(question: Question, answer?: Answer | null): Promise<Finding> {
  if (!answer) return BLANK;
  try {
    await loadWhatItNeeds(question.problem);
    return await find(question, answer);
  } catch (error) {
    return unmarked(`This answer could not be worked through. ${error instanceof Error ? error.message : error}`);
  }
}

/** Marks an answer against the lecturer's copy of its question. */
export async function markAnswer(question: Question, answer?: Answer | null): Promise<Mark> {
  const { outcome, share = 0, mistake, feedback, solution, slips = [] } = await findingOn(question, answer);
  const earned = outcome === 'right' ? 1 : outcome === 'wrong' && question.partial ? share : 0;
  const points = Math.round(100 * earned * question.points) / 100;
  return {
    status: outcome === 'wrong' && points > 0 ? 'partial' : outcome,
    points,
    mistake,
    feedback: solution ? `${feedback} ${solution}` : feedback,
    slips,
  };
}

/** What the student may be told of an answer now. */
export async function checkAnswer(question: Question, answer?: Answer | null): Promise<Check> {
  const { outcome, feedback, flaw } = await findingOn(question, answer);
  if (flaw) return { status: 'unfinished', feedback: flaw };
  if (outcome === 'blank' || question.feedback === 'immediate') return { status: outcome, feedback };
  return { status: 'held', feedback: 'Your answer is kept. Feedback is held back until the sheet is marked.' };
}
