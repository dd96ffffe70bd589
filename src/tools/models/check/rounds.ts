import type { Model } from '../../../core/certificate';
import { type Formula, type FormulaOf, type Problem, runDeep } from '../../../core/syntax';
import { Budget, Evaluator, TOP } from '../../../core/verify';

/** Where each subformula holds. */
export type Values = Map<Formula, Uint8Array>;

/**
 * The round in which a state joins a closed least fixpoint, or leaves a greatest one, with the values in that round.
 * A reason that goes by these cannot run in a circle. The fixpoint has been evaluated before, so this needs no budget.
 */
export function decisiveRound(
  problem: Problem,
  model: Model,
  fixpoint: FormulaOf<'mu' | 'nu'>,
  state: number,
): { round: number; values: Values } | undefined {
  const values: Values = new Map();
  let round = 0;
  let found: { round: number; values: Values } | undefined;
  const evaluator = new Evaluator(problem, model, new Budget(Infinity), (formula, value) => {
    if (found) return;
    values.set(formula, value);
    if (formula !== fixpoint.body) return;
    round++;
    if ((value[state] === 1) === (fixpoint.kind === 'mu')) found = { round, values };
  });
  runDeep(evaluator.value(fixpoint, TOP));
  return found;
}
