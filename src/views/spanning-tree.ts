import { ROOT } from '../core/calculi';
import { NO_EDGE } from '../core/game';
import { winningMove } from '../core/witness';
import type { Moment } from './moment';

/** A part of the graph, with the tree over it that the drawing follows. */
export interface SpanningTree {
  root: number;
  size: number;
  /** Parents before their children. */
  nodes(): Iterable<number>;
  /** `NO_EDGE` for the root; undefined for a node that is not in this part. */
  edgeInto(node: number): number | undefined;
  edgesOf(node: number): number[];
  targetOf(edge: number): number;
}

/** The whole tableau, along the edges by which its nodes were discovered. */
export const discoveryTree = (moment: Moment): SpanningTree => ({
  root: ROOT,
  size: moment.nodeCount,
  *nodes() {
    for (let node = 0; node < moment.nodeCount; node++) if (!moment.isHidden(node)) yield node;
  },
  edgeInto: (node) => (moment.has(node) && !moment.isHidden(node) ? moment.tableau.discoveredBy[node] : undefined),
  edgesOf: (node) =>
    moment
      .edgesOf(node)
      .filter(
        (edge) =>
          !(moment.isDormant(edge) && moment.isCacheHit(edge)) && !moment.isHidden(moment.tableau.graph.target[edge]),
      ),
  targetOf: (edge) => moment.tableau.graph.target[edge],
});

/** The part of the tableau that the refuter's strategy reaches: the nodes of the refutation. */
export function refutationTree({ tableau }: Moment): SpanningTree {
  const { solver, graph } = tableau;
  const targetOf = (edge: number) => solver.prover(graph.target[edge]);
  const edgesOf = (node: number) => winningMove(tableau, node).needed.map((index) => graph.firstEdge[node] + index);
  const root = solver.prover(ROOT);
  const edgeInto = new Map([[root, NO_EDGE]]);
  for (const node of edgeInto.keys()) {
    for (const edge of edgesOf(node)) if (!edgeInto.has(targetOf(edge))) edgeInto.set(targetOf(edge), edge);
  }
  return {
    root,
    size: edgeInto.size,
    nodes: () => edgeInto.keys(),
    edgeInto: (node) => edgeInto.get(node),
    edgesOf,
    targetOf,
  };
}
