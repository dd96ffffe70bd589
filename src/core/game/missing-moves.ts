import { ONE_MUST_HOLD, REFUTER } from './graph';
import type { Solver } from './solver';

/**
 * Which unexpanded nodes are worth expanding next? Suppose that the refuter won them all. He would then win `goal`, by
 * a strategy that uses only some of them. Those are returned: the builder has to win one of them to defeat that
 * strategy, and no other node can help her. Before: `goal` is expanded, and undecided after a full propagation.
 */
export function missingMoves(solver: Solver, goal: number): number[] {
  const { graph, subgames } = solver;
  const isOpen = (node: number) => solver.winnerOf(node) === undefined && graph.gates[node] !== undefined;
  const reachedAlong = (edgesOf: (node: number) => number[]) => {
    const [reached, seen] = [[goal], new Uint8Array(graph.nodeCount)];
    seen[goal] = 1;
    for (const node of reached) {
      for (const edge of isOpen(node) ? edgesOf(node) : []) {
        if (!seen[graph.target[edge]]) reached.push(graph.target[edge]);
        seen[graph.target[edge]] = 1;
      }
    }
    return reached;
  };
  subgames.solve(
    reachedAlong((node) => graph.edgesOf(node)).filter(isOpen),
    (exit) => solver.winnerOf(exit) ?? REFUTER,
  );
  const workLeft = (edge: number) =>
    solver.winnerOf(graph.target[edge]) !== undefined ? 0 : isOpen(graph.target[edge]) ? 1 : 2;
  const leanStrategyAt = (node: number) => {
    const edges = subgames.strategyAt(node);
    if (edges.length === 1 || graph.gates[node] === ONE_MUST_HOLD) return edges;
    const strategy = new Set(edges);
    for (const edge of edges.sort((a, b) => workLeft(b) - workLeft(a) || b - a)) {
      strategy.delete(edge);
      if (!graph.suffices(node, REFUTER, strategy.size, (other) => strategy.has(other))) strategy.add(edge);
    }
    return [...strategy];
  };
  return reachedAlong(leanStrategyAt).filter((node) => solver.winnerOf(node) === undefined && !graph.gates[node]);
}
