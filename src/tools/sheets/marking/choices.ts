/** The questions that ask for some of a list: states, traces or logics. */
import { normalName } from '../../../core/syntax';
import { assess } from '../../models/check/assess';
import { fit } from '../../models/check/fit';
import type { NamedModel } from '../../models/text/assemble';
import { readModel } from '../../models/text/read';
import type { QuestionOf, Trace } from '../format';
import { inLogic } from '../format/question';
import { type Finding, unmarked } from './finding';
import { hasModel, problemOf, resultOf, whyUndecided } from './verdicts';

type Choosing = QuestionOf<'states' | 'traces' | 'logics'>;

interface Choice {
  /** As an answer holds it. */
  id: string | number;
  name: string;
  isRight: boolean;
}

/** The states at which the problem's one formula holds, or why that has no answer. */
function statesWhere(text: string, named: NamedModel): number[] | string {
  const problem = problemOf(text);
  const { findings, why } = assess(problem, fit(problem, named));
  return findings.at(0)?.holdsAt ?? why;
}

function modelOf({ stem, loop }: Trace): NamedModel {
  const moments = [...stem, ...loop];
  const states = moments.map((atoms, moment) => ({
    atoms: atoms.map((atom) => normalName(atom.normalize('NFKC'))),
    edges: [{ to: moment + 1 < moments.length ? moment + 1 : stem.length }],
  }));
  return { model: { initial: 0, states }, names: moments.map((_, moment) => `s${moment}`) };
}

/** The right answer, or why the question has none. */
export function choicesOf(question: Choosing): Choice[] | string {
  if (question.kind === 'states') {
    const read = readModel(question.model);
    if (!read.ok) return read.refusal.cause;
    const where = statesWhere(question.problem, read);
    if (typeof where === 'string') return where;
    return question.states.map((name) => ({ id: name, name, isRight: where.includes(read.names.indexOf(name)) }));
  }
  const choices: Choice[] = [];
  if (question.kind === 'traces')
    for (const [id, trace] of question.traces.entries()) {
      const where = statesWhere(question.problem, modelOf(trace));
      if (typeof where === 'string') return where;
      choices.push({ id, name: `trace ${id + 1}`, isRight: where.includes(0) });
    }
  else
    for (const name of question.logics) {
      const text = inLogic(question.problem, name);
      if (hasModel(text) === undefined) return `In ${name}, ${whyUndecided(resultOf(text))}`;
      choices.push({ id: name, name, isRight: !hasModel(text) });
    }
  return choices;
}

const listed = (choices: Choice[]): string => choices.map(({ name }) => name).join(', ');

export function markChoices(question: Choosing, chosen: Choice['id'][]): Finding {
  const choices = choicesOf(question);
  if (typeof choices === 'string') return unmarked(choices);
  if (chosen.some((id) => !choices.some((choice) => choice.id === id)))
    return unmarked('This answer is damaged: it chooses something that the question does not offer.');
  const extra = choices.filter(({ id, isRight }) => !isRight && chosen.includes(id));
  const missing = choices.filter(({ id, isRight }) => isRight && !chosen.includes(id));
  if (extra.length + missing.length === 0)
    return { outcome: 'right', feedback: `These are the right ${question.kind}.` };
  const faults = [extra.length > 0 && `Chose ${listed(extra)}`, missing.length > 0 && `Left out ${listed(missing)}`];
  return {
    outcome: 'wrong',
    // A wrong choice cancels a right one, so guessing earns little.
    share: Math.max(0, 1 - (2 * (extra.length + missing.length)) / choices.length),
    mistake: faults.filter(Boolean).join('. '),
    // Saying how many are wrong, or in which way, would let a student find the answer one box at a time.
    feedback: `These are not the right ${question.kind}.`,
    solution: `The right answer is: ${listed(choices.filter(({ isRight }) => isRight)) || 'none'}.`,
  };
}
