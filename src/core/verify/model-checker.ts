import type { Model } from '../certificate';
import { type Formula, goalOf, type Problem, printShort, stepwise } from '../syntax';
import { Budget, type Checking, demand, outcomeOf } from './checking';
import { Evaluator, TOP } from './evaluator';
import type { StateSet } from './kripke';
import { checkFrame } from './model-shape';
import { unrolledFor } from './unrolling';

const MODEL_BUDGET = 4e9;

type Observer = (formula: Formula, holdsAt: StateSet) => void;

function* checks(problem: Problem, given: Model, budget: Budget, observe?: Observer): Checking<void> {
  checkFrame(problem, given, budget);
  const { model, originals } = yield* unrolledFor(problem, given, budget);
  const evaluator = new Evaluator(problem, model, budget, observe);
  for (const assumption of problem.assumptions) {
    const value = yield* stepwise(evaluator.value(assumption, TOP));
    const failsAt = model.states.findIndex(({ sort = 0 }, state) => sort === 0 && !value[state]);
    demand(failsAt < 0, () => `The assumption ${printShort(assumption, 60)} fails at state ${originals[failsAt]}.`);
  }
  for (const formula of goalOf(problem)) {
    const value = yield* stepwise(evaluator.value(formula, TOP));
    demand(value[model.initial], () => `${printShort(formula, 60)} fails at the initial state.`);
  }
}

/** Is this a model of the problem's logic and assumptions whose initial state satisfies its goal? */
export const checkModel = (
  problem: Problem,
  model: Model,
  options: { budget?: number; observe?: Observer } = {},
): Checking => outcomeOf(checks(problem, model, new Budget(options.budget ?? MODEL_BUDGET), options.observe));
