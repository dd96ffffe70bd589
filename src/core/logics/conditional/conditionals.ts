import type { FormulaId } from '../../closure';
import { type Demand, leanest, type OneStepProblem, unionOf } from '../one-step-problem';

/** The slots of A □→ B: for A, for ¬A, and for B, or ¬B if the conditional is denied. */
export interface Conditional {
  id: FormulaId;
  holds: Demand;
  fails: Demand;
  consequent: Demand;
}

export interface Conditionals {
  asserted: Conditional[];
  denied: Conditional[];
}

export function conditionalsOf(problem: OneStepProblem): Conditionals {
  const conditionals: Conditionals = { asserted: [], denied: [] };
  for (const { id, operator } of problem.literals) {
    const [holds, fails, consequent] = problem.slotsOf(id);
    conditionals[operator.kind === 'other' && operator.positive ? 'asserted' : 'denied'].push({
      id,
      holds,
      fails,
      consequent,
    });
  }
  return conditionals;
}

/** Every kind of successor that decides all antecedents. */
export function allWorlds(problem: OneStepProblem): Demand[] {
  const { asserted, denied } = conditionalsOf(problem);
  const all = [...asserted, ...denied];
  return problem.largestDemands(
    unionOf(all.map(({ holds, fails, consequent }) => holds | fails | consequent)),
    all.map(({ holds, fails }) => holds | fails),
  );
}

/** Few of those, each asked for little, that still `suffice`; undefined if all of them do not. More must never hurt. */
export function fewWorlds(problem: OneStepProblem, suffice: (worlds: Demand[]) => boolean): Demand[] | undefined {
  let worlds = allWorlds(problem);
  if (!suffice(worlds)) return undefined;
  for (const world of [...worlds]) {
    const rest = worlds.filter((other) => other !== world);
    if (suffice(rest)) worlds = rest;
  }
  return leanest(worlds, problem.decided, suffice);
}
