import { loadNonlinear } from '../../../core/numbers';
import { positionOf } from '../../../core/syntax';
import { type Assessment, assess } from '../../models/check/assess';
import { fit } from '../../models/check/fit';
import { ownTextOf } from '../../models/solving';
import { hasIrrationalWeights, readModel } from '../../models/text/read';
import { reviewModel } from '../../models/text/review';
import type { QuestionOf } from '../format';
import { MOST } from './budget';
import { BLANK, type Finding, flawed, overBudget, unmarked } from './finding';
import { problemOf } from './verdicts';

const WRONG_VALUES = {
  formula: 'The formula fails in the model',
  premise: 'A premise fails in the model',
  conclusion: 'The claim holds in the model',
  assumption: 'An assumption fails in the model',
};

function mistakeIn({ conditions, findings }: Assessment): string {
  const unmet = conditions.find(({ flaw }) => flaw);
  if (unmet) return `The model does not meet “${unmet.name}”`;
  return WRONG_VALUES[findings.find(({ role, holds }) => holds === (role === 'conclusion'))?.role ?? 'formula'];
}

export async function markModel(question: QuestionOf<'model' | 'valid'>, written: string): Promise<Finding> {
  if (written.trim() === '') return BLANK;
  if (written.length > MOST.modelCharacters) return overBudget('model', MOST.modelCharacters, 'characters');
  const text = await ownTextOf(question.problem, written);
  const read = readModel(text);
  if (!read.ok) {
    const { span, cause, suggestion } = read.refusal;
    const { line } = positionOf(text, span.from);
    return flawed('The model cannot be read', `Line ${line} of the model: ${cause} ${suggestion}`);
  }
  const size = read.model.states.filter(({ sort }) => !sort).length;
  if (read.names.length > MOST.states) return overBudget('model', MOST.states, 'states');
  if (hasIrrationalWeights(read)) await loadNonlinear();

  const problem = problemOf(question.problem);
  const fitted = fit(problem, read);
  const assessment = assess(problem, fitted);
  const { isModel, why } = assessment;
  const { mostStates = Infinity } = question;
  const flaw = size > mostStates ? `The model has ${size} states, but may have at most ${mostStates}.` : undefined;
  if (isModel === undefined) return { ...unmarked(why), flaw };
  if (isModel && !flaw) return { outcome: 'right', feedback: why };
  if (isModel) return { outcome: 'wrong', share: 0.5, mistake: 'Too many states', feedback: `${why} ${flaw}`, flaw };
  const doubts = reviewModel(text, read).warnings.map(({ cause, suggestion }) => `${cause} ${suggestion}`);
  const feedback = [why, ...doubts.slice(0, 1), ...fitted.notes].join(' ');
  return { outcome: 'wrong', mistake: mistakeIn(assessment), feedback, flaw };
}
