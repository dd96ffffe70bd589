/** Finds what would spoil a question, before the sheet is set. */
import { parseProblem } from '../../core/reader';
import { loadWhatItNeeds } from '../../core/run';
import { boardFor } from '../exercises/strict/start';
import { conditionsOf } from '../models/check/conditions';
import { fit } from '../models/check/fit';
import { readModel } from '../models/text/read';
import { type Question, type QuestionOf, type Sheet, type SheetWarning, strictTaskOf } from './format';
import { markAnswer } from './marking/answer';
import { choicesOf } from './marking/choices';
import { hasModel, problemOf, resultOf, whyUndecided } from './marking/verdicts';

const MOST_SPANS = 10;

function onTableau(question: Question): string[] {
  const board = boardFor(problemOf(question.problem), strictTaskOf(question, []));
  return typeof board === 'string' ? [board] : [];
}

async function onFormula(question: QuestionOf<'formula'>, text: string): Promise<string[]> {
  const { isShown, target, form } = question;
  if (target === undefined) return ['This is the students’ copy, which lacks the wanted formula. Marking needs yours.'];
  const advice = 'Require a form, with “! form nnf”, “! only” or “! at most 7 symbols”.';
  if (isShown && !form.nnf && !form.operators && !form.mostSymbols)
    return [`Any small change to the formula that is shown earns the points. ${advice}`];
  const warnings: string[] = [];
  for (const [, formula] of [...text.matchAll(/`([^`]+)`/g)].slice(0, MOST_SPANS)) {
    const { status } = await markAnswer(question, { kind: 'formula', formula });
    if (status === 'right' || status === 'partial')
      warnings.push(`“${formula}”, copied from the text, earns points. Write “! question formula shown”. ${advice}`);
  }
  if (!isShown && question.feedback === 'immediate')
    warnings.push(
      'Feedback is immediate, so the students’ copy holds the hidden formula. “! feedback held” removes it.',
    );
  return warnings;
}

function onModel({ problem: text, model }: QuestionOf<'states'>): string[] {
  const [problem, read] = [problemOf(text), readModel(model)];
  const fitted = read.ok && fit(problem, read);
  return fitted ? [...conditionsOf(problem, fitted).flatMap(({ flaw }) => flaw ?? []), ...fitted.notes] : [];
}

async function faultsOf(question: Question, text: string): Promise<string[]> {
  if (question.kind === 'formula') return onFormula(question, text);
  if (question.kind === 'states' || question.kind === 'traces' || question.kind === 'logics') {
    const choices = choicesOf(question);
    if (typeof choices === 'string') return [`This question cannot be marked. ${choices}`];
    return question.kind === 'states' ? onModel(question) : [];
  }
  const { kind, problem } = question;
  if (hasModel(problem) === undefined) return [`${whyUndecided(resultOf(problem))} Take a smaller problem.`];
  if (kind === 'model' && !hasModel(problem))
    return ['This problem has no model or countermodel, so no answer is right. Try “! question valid”.'];
  return kind === 'tableau' || (kind === 'valid' && question.proof === 'tableau') ? onTableau(question) : [];
}

export async function vetSheet({ pages }: Sheet): Promise<SheetWarning[]> {
  const warnings: SheetWarning[] = [];
  for (const [page, { question, text, line }] of pages.entries()) {
    if (!question) continue;
    const problem = (question.kind === 'formula' && question.target) || question.problem;
    await loadWhatItNeeds(problem);
    const doubts = parseProblem(problem).warnings.map(({ cause, suggestion }) => `${cause} ${suggestion}`);
    for (const message of [...doubts, ...(await faultsOf(question, text))]) warnings.push({ page, line, message });
  }
  return warnings;
}
