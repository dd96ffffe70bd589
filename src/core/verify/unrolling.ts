import type { Model } from '../certificate';
import { everyFormulaOf, type Problem, pastTermsOf, stepwise } from '../syntax';
import type { Budget, Checking } from './checking';
import { Evaluator, TOP } from './evaluator';
import { checkedLogic } from './logics/table';
import { type Unrolled, unrolledBy } from './words';

/**
 * The model, unrolled until each state has one truth value for each formula of the past: in the word p p p …, Y Y p
 * needs two positions before the loop. Each nested operator needs at most one more round, so this ends.
 */
export function* unrolledFor(problem: Problem, model: Model, budget: Budget): Checking<Unrolled> {
  const { isLinear } = checkedLogic(problem.components[0].logic);
  if (!isLinear || pastTermsOf(problem).length === 0) return { model, originals: [...model.states.keys()] };
  for (let steps = 0; ; steps += 1 + (steps >> 2)) {
    const unrolled = unrolledBy(model, steps);
    const evaluator = new Evaluator(problem, unrolled.model, budget);
    evaluator.toleratesShortWord = true;
    for (const formula of everyFormulaOf(problem)) yield* stepwise(evaluator.value(formula, TOP));
    if (!evaluator.isWordTooShort) return unrolled;
  }
}
