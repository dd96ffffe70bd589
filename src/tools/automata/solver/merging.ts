import { reduceByBisimulation } from '../../../core/witness/bisimulation';
import type { Witness, WitnessNode } from '../syntax/automaton';

/** Merges the nodes that unfold to the same tree. */
export function mergeAlike({ winner, nodes }: Witness): Witness {
  const { stateOf } = reduceByBisimulation({
    initial: 0,
    states: nodes.map(({ state, moves }) => ({
      atoms: [`${state} ${moves.map(({ transition }) => transition)}`],
      edges: moves.flatMap(({ transition, branches }) =>
        branches.map(({ child, node }) => ({ to: node, relation: `${transition} ${child}` })),
      ),
    })),
  });
  const merged: WitnessNode[] = [];
  for (const [index, { state, moves }] of nodes.entries()) {
    merged[stateOf[index]] ??= {
      state,
      moves: moves.map(({ transition, branches }) => ({
        transition,
        branches: branches.map(({ child, node }) => ({ child, node: stateOf[node] })),
      })),
    };
  }
  return { winner, nodes: merged };
}
