import type { Model } from '../../../core/certificate';
import type { Closure } from '../../../core/closure';
import { type Formula, type FormulaOf, type Problem, printShort, runDeep } from '../../../core/syntax';
import { Budget, type Checking, Evaluator, positionsOf, TOP, unrolledFor } from '../../../core/verify';
import type { NamedModel } from '../text/assemble';
import { printState } from '../text/statements';
import { BUDGET } from './conditions';
import type { Step } from './words';

/** The word with its loop unrolled as far as the past needs. A later visit to s1 is called s1', then s1''. */
export function* unrolledWord(problem: Problem, { model, names }: NamedModel): Checking<NamedModel> {
  const unrolled = yield* unrolledFor(problem, model, new Budget(BUDGET));
  if (unrolled.model === model) return { model, names };
  const all = new Set(names);
  const latest = [...names];
  for (const original of unrolled.originals.slice(names.length)) {
    while (all.has(latest[original])) latest[original] += "'";
    all.add(latest[original]);
  }
  return { model: unrolled.model, names: [...all] };
}

/** For a word that had to be unrolled: what the sets of states and the new names mean. */
export const unrollingNote = (given: NamedModel, { names }: NamedModel): string =>
  `The past differs from one round of the loop to the next. A state stands for its first visit, and ${printState(names[given.names.length])} for a second one.`;

/** The word with the atoms that a closure has for Y φ and Z φ, where those hold. Before: it needs no unrolling. */
export function withMemories(problem: Problem, model: Model, { memories }: Closure): Model {
  if (memories.length === 0) return model;
  const evaluator = new Evaluator(problem, model, new Budget(Infinity));
  const values = memories.map(({ formula }) => runDeep(evaluator.value(formula, TOP)));
  const atomsAt = (state: number) => memories.flatMap(({ atom }, place) => (values[place][state] ? [atom] : []));
  return {
    ...model,
    states: model.states.map((state, index) => ({ ...state, atoms: [...state.atoms, ...atomsAt(index)] })),
  };
}

/** Why an operator of the past holds or fails at a state: the position that decides it, if one does. */
export function pastStep(
  whole: FormulaOf<'past'>,
  state: number,
  { model, names }: NamedModel,
  holds: (formula: Formula, state: number) => boolean,
): Step {
  const { operator, operands } = whole;
  const { positions } = positionsOf(model);
  const soFar = positions.slice(0, positions.indexOf(state) + 1).reverse();
  const [here, part] = [printState(names[state]), operands[operands.length - 1]];
  if (operator === 'Y' || operator === 'Z')
    return soFar.length === 1
      ? { words: `${here} is the first position` }
      : { words: `the position before is ${printState(names[soFar[1]])}, and `, part, state: soFar[1] };
  // O and S look for a position where their last operand holds, and H and T for one where it fails.
  const sought = operator === 'O' || operator === 'S';
  const [shown, verb] = [printShort(part, 60), sought ? 'holds' : 'fails'];
  const found = soFar.findIndex((at) => holds(part, at) === sought);
  if (found < 0) return { words: `${shown} ${sought ? 'fails' : 'holds'} at every position up to ${here}` };
  if (found === 0) return { part };
  if (operands.length === 1)
    return { words: `${printState(names[soFar[found]])} came before, and `, part, state: soFar[found] };
  const [guard] = operands;
  const breach = soFar.slice(0, found).find((at) => holds(guard, at) !== sought);
  return breach === undefined
    ? {
        words: `${printShort(guard, 60)} ${verb} at each position after ${printState(names[soFar[found]])} up to ${here}, and `,
        part,
        state: soFar[found],
      }
    : {
        words: `the last position where ${shown} ${verb} is ${printState(names[soFar[found]])}, and since then `,
        part: guard,
        state: breach,
      };
}
