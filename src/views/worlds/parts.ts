import type { Application, Tableau } from '../../core/calculi';
import { winningMove } from '../../core/witness';
import type { Moment } from '../moment';

/** Some of the edges of the tableau. */
export interface Part {
  edgesOf(node: number): number[];
  /** The node whose edges stand in for this one's, because this one took its status from there. */
  standIn(node: number): number | undefined;
}

/** Worlds are gathered anew at each step, and an expanded node's rule never changes, so each is worked out once. */
function remembered<T>(work: (tableau: Tableau, node: number) => T): (moment: Moment, node: number) => T {
  const results = new WeakMap<Tableau, Map<number, T>>();
  return ({ tableau }, node) => {
    const known = results.get(tableau) ?? new Map<number, T>();
    const result = known.get(node) ?? work(tableau, node);
    results.set(tableau, known.set(node, result));
    return result;
  };
}

/** Before: the node is expanded. */
export const ruleAt = remembered<Application>((tableau, node) => tableau.applicationAt(node));

const neededAt = remembered((tableau, node) =>
  winningMove(tableau, node).needed.map((index) => tableau.graph.firstEdge[node] + index),
);

function proverOf(moment: Moment, node: number): number | undefined {
  const prover = moment.isDecided(node) ? moment.tableau.solver.prover(node) : node;
  return prover === node || !moment.has(prover) ? undefined : prover;
}

/** All that has been built, except the alternatives that nothing has called for. */
export const wholeGraph = (moment: Moment): Part => ({
  edgesOf: (node) =>
    moment
      .edgesOf(node)
      .filter((edge) => !moment.isDormant(edge) || moment.isExpanded(moment.tableau.graph.target[edge]))
      .filter((edge) => !moment.isHidden(moment.tableau.graph.target[edge])),
  standIn(node) {
    const prover = proverOf(moment, node);
    const { tableau } = moment;
    return prover !== undefined && tableau.sequentIdOf(prover) === tableau.sequentIdOf(node) ? prover : undefined;
  },
});

/** The edges that the winner of each decided node relies on. From an unsatisfiable root, they are the refutation. */
export const strategies = (moment: Moment): Part => ({
  edgesOf: (node) =>
    moment.isDecided(node) && moment.isExpanded(node) && moment.tableau.solver.prover(node) === node
      ? neededAt(moment, node)
      : [],
  standIn: (node) => proverOf(moment, node),
});

/** Does this edge lead to another world, and not to a further case of the same one? */
export function isModalStep(moment: Moment, edge: number): boolean {
  const { graph } = moment.tableau;
  const application = ruleAt(moment, graph.source[edge]);
  if (application.rule !== 'modal') return false;
  const index = edge - graph.firstEdge[graph.source[edge]];
  return index < application.successors.length || application.continuation?.kind === 'restart';
}
