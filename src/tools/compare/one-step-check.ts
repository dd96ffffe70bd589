import type { LogicComponent } from '../../core/calculi';
import type { Closure, FormulaId } from '../../core/closure';
import {
  type Avoided,
  bitsOf,
  type ModalLiteral,
  OneStepProblem,
  type Solution,
  type Successor,
} from '../../core/logics';

/** Formulas that a successor of this sort would need together. */
export interface Need {
  sort: number;
  formulas: FormulaId[];
}

/** Why modal formulas cannot be met: every solution of `problem` has a successor with one of the needs that are `unmet`. */
export interface Failure {
  component: LogicComponent;
  problem: OneStepProblem;
  unmet: Need[];
  /** Set if the successor is needed only because every state must have one. */
  bySeriality?: boolean;
}

export const needOf = ({ targets }: LogicComponent, { selection, side = 0 }: Successor): Need => ({
  sort: targets[side],
  formulas: [...new Set(selection.map(({ argument }) => argument))],
});

/** A part of a need that is unmet too, and from which nothing more can go. */
function coreOf({ sort, formulas }: Need, isMet: (need: Need) => boolean): Need {
  let core = formulas;
  for (const formula of formulas) {
    const rest = core.filter((id) => id !== formula);
    if (!isMet({ sort, formulas: rest })) core = rest;
  }
  return { sort, formulas: core };
}

/** One-step satisfiability over a set of types: asks the logic for solutions until one has only successors that are there. */
export function solveOver(
  closure: Closure,
  component: LogicComponent,
  literals: readonly ModalLiteral[],
  isMet: (need: Need) => boolean,
): Solution | Failure {
  const unmet: Need[] = [];
  for (let avoided: Avoided[] = []; ; ) {
    const problem = new OneStepProblem(closure, literals, avoided);
    const solution = component.oneStep.solve(problem);
    if (!solution) return { component, problem, unmet };
    const missing = solution.successors.find((successor) => !isMet(needOf(component, successor)));
    if (!missing) return solution;
    const core = coreOf(needOf(component, missing), isMet);
    if (component.oneStep.isRigid?.(problem)) {
      const bySeriality = missing.relational && missing.relational.demandedBy === undefined;
      return { component, problem, unmet: [core], bySeriality };
    }
    unmet.push(core);
    const selection = missing.selection.filter(({ argument }) => core.formulas.includes(argument));
    avoided = problem.avoidedWith({ side: missing.side ?? 0, slots: bitsOf(problem.demandOf(selection)) });
  }
}

/** The same failure, with only those modal formulas that it cannot do without. */
export function leanFailure(closure: Closure, failure: Failure, isMet: (need: Need) => boolean): Failure {
  let lean = failure;
  for (const literal of failure.problem.literals.toReversed()) {
    const rest = lean.problem.literals.filter((other) => other !== literal);
    const answer = solveOver(closure, failure.component, rest, isMet);
    if ('unmet' in answer) lean = answer;
  }
  return lean;
}
