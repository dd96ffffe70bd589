import type { Model } from '../../../core/certificate';
import { type Problem, UNNAMED_RELATION } from '../../../core/syntax';
import type { CheckedCondition } from '../../../core/verify';
import { CHECKED_CONDITIONS, structureAt } from '../../../core/verify';

/** The conditions of the problem's frame other than seriality, which belongs to a component. They are the checker's. */
export const edgeConditionsOf = ({ axioms }: Problem): CheckedCondition[] =>
  axioms.map((axiom) => CHECKED_CONDITIONS[axiom]).filter((condition) => condition !== CHECKED_CONDITIONS.D);

/** For each state, its successors along one relation of one component. */
export const successorsIn = (problem: Problem, model: Model, component: number, name: string): Set<number>[] =>
  model.states.map((state) => {
    const edges = structureAt(problem, component, state)?.edges ?? [];
    return new Set(edges.filter(({ relation = UNNAMED_RELATION }) => relation === name).map(({ to }) => to));
  });

export interface MissingEdge {
  from: number;
  to: number;
  relation: string;
}

/** The edges that close each relation under the frame's properties. Where it must be serial, a dead end gets a loop. */
export function missingEdges(problem: Problem, model: Model): MissingEdge[] {
  const [{ serial }] = problem.components;
  if (problem.components.length > 1) return [];
  return problem.relations.flatMap((relation) => {
    const sees = successorsIn(problem, model, 0, relation);
    const added: MissingEdge[] = [];
    const add = (from: number, to: number) => {
      sees[from].add(to);
      added.push({ from, to, relation });
    };
    for (let before = -1; before < added.length; ) {
      before = added.length;
      for (const { violations } of edgeConditionsOf(problem))
        for (const { lacks } of violations(sees)) if (lacks) add(...lacks);
      if (serial && before === added.length) for (const [from, { size }] of sees.entries()) if (!size) add(from, from);
    }
    return added;
  });
}
