import type { Closure, FormulaId } from '../core/closure';
import type { Run } from '../core/run/run';
import { printShort, toEnd } from '../core/syntax';
import { Budget, outcomeOf, type Unrolled, unrolledFor } from '../core/verify';
import { extractModel, type ModelWitness } from '../core/witness';
import type { Moment } from './moment';
import { listOf, type Prose, prose } from './prose';

const UNROLLING_BUDGET = 2e8;

/** The literal Y φ or Z φ that a cut hands on. */
function settledBy({ formulas }: Closure, cut: FormulaId): FormulaId {
  const [, step] = formulas[formulas[cut].args[0]].args;
  return formulas[step].args[0];
}

/** What one of the two rules that carry the past forwards does, as the middle of a sentence. */
export function pastAction(moment: Moment, principal: FormulaId): Prose | undefined {
  const { closure } = moment;
  const { notation, args } = closure.formulas[principal];
  if (notation === 'lookBack') {
    const asked = listOf(args.slice(1), (cut) => moment.say(settledBy(closure, cut)));
    return prose`sees that ${moment.say(principal)} may make the next position ask for ${asked}, which is decided here`;
  }
  if (notation !== 'remember') return undefined;
  const [argument] = closure.formulas[args[0]].args;
  return prose`branches on ${moment.say(argument)}, to tell the next position whether it has ${moment.say(settledBy(closure, principal))}`;
}

const isRemembered = ({ formulas, memories }: Closure, id: FormulaId): boolean => {
  const formula = formulas[id];
  return formula.kind === 'literal' && memories.some(({ atom }) => atom === formula.atom);
};

/** What a formula of a label has to do with the past, if the problem does not say that itself. */
export function pastRole(closure: Closure, id: FormulaId): string | undefined {
  if (closure.formulas[id].notation === 'remember') return 'a cut for the next position';
  return isRemembered(closure, id) ? 'about the position before' : undefined;
}

/** Why the root has formulas that nobody typed, for “Read as”. `typed` is the number of those that somebody did. */
export function wordConventions(closure: Closure, typed: number): string[] {
  const atStart = closure.goal.slice(typed).filter((id) => isRemembered(closure, id));
  const shown = atStart.slice(0, 6).map((id) => printShort(closure.surface[id], 40));
  return [
    ...(closure.finite ? [`the word ends: ${printShort(closure.surface[closure.goal[typed]], 40)}`] : []),
    ...(shown.length > 0
      ? [`position 0 has no yesterday: ${shown.join(', ')}${atStart.length > shown.length ? ', …' : ''}`]
      : []),
  ];
}

/** The model of a run. A lasso is unrolled until each state has one truth value for each formula of the past. */
export function modelToShow({ tableau, setup: { problem } }: Run): ModelWitness {
  const witness = extractModel(tableau, problem);
  let unrolled: Unrolled | undefined;
  function* unrolling() {
    unrolled = yield* unrolledFor(problem, witness.model, new Budget(UNROLLING_BUDGET));
  }
  if (tableau.closure.memories.length > 0) toEnd(outcomeOf(unrolling()));
  return unrolled
    ? { ...witness, model: unrolled.model, origins: unrolled.originals.map((state) => witness.origins[state]) }
    : witness;
}
