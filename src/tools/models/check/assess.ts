import { type Formula, formulasOf, type Problem, stepwise, toEnd } from '../../../core/syntax';
import { Budget, Evaluator, outcomeOf, TOP } from '../../../core/verify';
import type { NamedModel } from '../text/assemble';
import { printState } from '../text/statements';
import { BUDGET, type Condition, conditionsOf } from './conditions';
import type { Fitted } from './fit';
import { unrolledWord, unrollingNote } from './past';
import { Reasons } from './reasons';
import type { Values } from './rounds';
import { Stage } from './stage';

export interface Finding {
  role: 'formula' | 'premise' | 'conclusion' | 'assumption';
  formula: Formula;
  holdsAt: number[];
  /** At the initial state, or for an assumption at every state. */
  holds: boolean;
  why: string;
}

export interface Assessment {
  /** Undefined if that could not be found out. For a question of validity, a model is a countermodel. */
  isModel?: boolean;
  why: string;
  conditions: Condition[];
  /** Empty if the formulas have no meaning in the model. */
  findings: Finding[];
  values: Values;
  /** Set if the past needed more rounds of a loop than the model has states for: what to tell the user of that. */
  unrolling?: string;
}

export const nounFor = ({ conclusion }: Problem): string => (conclusion ? 'countermodel' : 'model');

function findingsOf(problem: Problem, fitted: Fitted, evaluated: NamedModel, values: Values): Finding[] {
  const reasons = new Reasons(problem, evaluated.names, new Stage(problem, evaluated.model, values));
  const { states, initial } = evaluated.model;
  const proper = [...states.keys()].filter((state) => !states[state].sort);
  const finding = (role: Finding['role'], formula: Formula): Finding => {
    const value = values.get(formula);
    const holdsAt = proper.filter((state) => value?.[state] && state < fitted.names.length);
    const at = role === 'assumption' ? proper.find((state) => !value?.[state]) : initial;
    return at === undefined
      ? { role, formula, holdsAt, holds: true, why: 'It holds at every state.' }
      : { role, formula, holdsAt, holds: value?.[at] === 1, why: reasons.explain(formula, at) };
  };
  return [
    ...problem.premises.map((formula) => finding(problem.conclusion ? 'premise' : 'formula', formula)),
    ...(problem.conclusion ? [finding('conclusion', problem.conclusion)] : []),
    ...problem.assumptions.map((formula) => finding('assumption', formula)),
  ];
}

function verdictOf(problem: Problem, initial: string, findings: Finding[]): { isModel: boolean; why: string } {
  const noun = nounFor(problem);
  const fault = findings.find(({ role, holds }) => holds === (role === 'conclusion'));
  const lead = {
    formula: `The formula must hold at the initial state ${initial}`,
    premise: `Each premise must hold at the initial state ${initial}`,
    conclusion: `In a countermodel, the ${problem.premises.length > 0 ? 'conclusion' : 'formula'} must fail at the initial state ${initial}`,
    assumption: 'Each assumption must hold at every state',
  };
  if (fault) return { isModel: false, why: `${lead[fault.role]}, but ${fault.why}` };
  const count = problem.premises.length;
  const question = !problem.conclusion
    ? `${count > 1 ? 'the formulas hold' : 'the formula holds'} at ${initial}`
    : count > 0
      ? `at ${initial} the ${count > 1 ? 'premises hold' : 'premise holds'} and the conclusion fails`
      : `the formula fails at ${initial}`;
  const assumed = problem.assumptions.length > 0 ? ', and each assumption holds at every state' : '';
  return { isModel: true, why: `This is a ${noun}: ${question}${assumed}.` };
}

/** Evaluates the problem in a model, by the checker that certificates go through. */
export function assess(problem: Problem, fitted: Fitted): Assessment {
  const conditions = conditionsOf(problem, fitted);
  const values: Values = new Map();
  const flawed = conditions.filter(({ flaw }) => flaw);
  const objection = flawed.at(0) && {
    isModel: flawed[0].isUnchecked ? undefined : false,
    why: `${flawed[0].isUnchecked ? '' : `This does not fit the logic ${problem.logic}. `}${flawed[0].flaw}`,
  };
  const unevaluated = { conditions, findings: [], values: new Map() };
  if (objection && flawed.some(({ isEssential }) => isEssential)) return { ...objection, ...unevaluated };
  let evaluated: NamedModel = fitted;
  function* evaluation() {
    evaluated = yield* unrolledWord(problem, fitted);
    const evaluator = new Evaluator(problem, evaluated.model, new Budget(BUDGET), (part, value) =>
      values.set(part, value),
    );
    for (const formula of formulasOf(problem)) yield* stepwise(evaluator.value(formula, TOP));
  }
  const check = toEnd(outcomeOf(evaluation()));
  if (check.outcome !== 'passed') return { ...(objection ?? { why: check.reason }), ...unevaluated };
  const findings = findingsOf(problem, fitted, evaluated, values);
  const unrolling = evaluated.names.length > fitted.names.length ? unrollingNote(fitted, evaluated) : undefined;
  const initial = printState(fitted.names[fitted.model.initial]);
  return { ...(objection ?? verdictOf(problem, initial, findings)), conditions, findings, values, unrolling };
}
