import { BUILDER, type NestedFixpoint, nestedFixpoint, type Player, REFUTER } from '../core/game';
import { Moment } from './moment';

export interface PropagationRounds {
  /** The expanded nodes that were undecided before the step. */
  nodes: number[];
  /** The papers' E and A. Missing if the graph is too large to follow by hand. */
  regions?: { sat: NestedFixpoint; unsat: NestedFixpoint };
}

const MOST_NODES = 300;
const MOST_ROUNDS = 600;

/** The propagation of this step, done again as the nested fixpoints of the papers. */
export function roundsOf(moment: Moment): PropagationRounds {
  const { solver, graph } = moment.tableau;
  const before = new Moment(moment.run, Math.max(0, moment.position - 1));
  // A status taken over from an equal label or an alternative is no work of the fixpoint; it counts as given.
  const isGiven = (node: number) =>
    before.isDecided(node) ||
    (moment.isDecided(node) &&
      (solver.causes[node] === 'shared' ||
        (solver.causes[node] === 'edges' &&
          moment.status(node) === 'sat' &&
          solver
            .strategyAt(node)
            .some((edge) => moment.tableau.isState(node) && moment.tableau.replacedAlong(edge) !== undefined))));
  const nodes: number[] = [];
  for (let node = 0; node < moment.nodeCount && nodes.length <= MOST_NODES; node++) {
    if (moment.isExpanded(node) && !isGiven(node)) nodes.push(node);
  }
  if (nodes.length > MOST_NODES) return { nodes };
  const region = (player: Player) =>
    nestedFixpoint(graph, nodes, player, (node) => isGiven(node) && solver.winnerOf(node) === player, MOST_ROUNDS);
  return { nodes, regions: { sat: region(BUILDER), unsat: region(REFUTER) } };
}
