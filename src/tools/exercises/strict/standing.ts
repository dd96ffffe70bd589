import type { Application } from '../../../core/calculi';
import { ALL_MUST_HOLD, BUILDER, type Gate, NO_CLASS, ONE_MUST_HOLD, REFUTER, Solver } from '../../../core/game';
import { cyclicComponents } from '../../../core/structures/components';
import type { TrackerState } from '../../../core/trackers';
import { endsInCut } from '../../../views/cuts';
import type { Board } from './board';
import type { Claim } from './work';

/** The conclusions that decide a node. Once a state has made its cut, that alone does: it has all that the state has. */
export function decisiveAt(board: Board, node: number, application: Application): { indexes: number[]; gate: Gate } {
  const all = [...application.conclusions.keys()];
  const isCut = endsInCut(application) && board.nodes[node].targets[all.length - 1] !== undefined;
  return isCut ? { indexes: all.slice(-1), gate: ALL_MUST_HOLD } : { indexes: all, gate: application.gate };
}

/** The status that follows from those which the student has given to a node's children. */
export function statusByChildren(board: Board, node: number): Claim | undefined {
  const { application, targets } = board.nodes[node];
  if (!application) return undefined;
  const passes = (gate: Gate | undefined, indexes: number[], counts: (status?: Claim) => boolean) => {
    const won = indexes.map((index) => counts(board.nodes[targets[index] ?? -1]?.status));
    return gate?.({ count: won.filter(Boolean).length, total: won.length, has: (index) => won[index] });
  };
  const all = [...application.conclusions.keys()];
  const { indexes, gate } = decisiveAt(board, node, application);
  const isSat = (status?: Claim) => status === 'sat';
  if (passes(gate, indexes, isSat) || (application.rule === 'modal' && passes(application.shortcut, all, isSat)))
    return 'sat';
  return passes(application.gate, all, (status) => status !== 'unsat') ? undefined : 'unsat';
}

/** The nodes without a status that lie on a loop with this one. Empty if it lies on none. */
export function loopThrough(board: Board, node: number): number[] {
  const onward = (from: number) => board.childrenOf(from).filter((child) => !board.nodes[child].status);
  return [...cyclicComponents([node], onward)].find((component) => component.includes(node)) ?? [];
}

/**
 * The status that a node has because of the loops through it, with the nodes there that share it. Ways out of the loops
 * count as the student has claimed them, and the others as `unknown`. The game is that of the engine: the student's
 * graph, with a tracker that watches the eventualities.
 */
export function statusByLoop(
  board: Board,
  start: number,
  unknown?: Claim,
): { status: Claim; nodes: number[] } | undefined {
  const loop = loopThrough(board, start);
  if (loop.length === 0) return undefined;
  const { tracker } = board.setup.tracking;
  const solver = new Solver();
  const exits = { sat: solver.addNode(NO_CLASS), unsat: solver.addNode(NO_CLASS), open: solver.addNode(NO_CLASS) };
  solver.expand(exits.sat, ALL_MUST_HOLD, []);
  solver.expand(exits.unsat, ONE_MUST_HOLD, []);
  const positions = new Map<string, { id: number; node: number; state: TrackerState }>();
  const positionOf = (node: number, state: TrackerState) => {
    const key = `${node}:${state}`;
    const position = positions.get(key) ?? { id: solver.addNode(NO_CLASS), node, state };
    positions.set(key, position);
    return position.id;
  };
  const first = positionOf(start, tracker.step([], { links: [], label: board.labelOf(start) }).state);
  for (const { id, node, state } of positions.values()) {
    const application = board.applicationAt(node);
    const { indexes, gate } = decisiveAt(board, node, application);
    const edges = indexes.map((index) => {
      const target = board.nodes[node].targets[index] ?? -1;
      if (!loop.includes(target))
        return { target: exits[board.nodes[target]?.status ?? unknown ?? 'open'], priority: 0 };
      const next = tracker.step(state, application.conclusions[index].step);
      return { target: positionOf(target, next.state), priority: next.priority };
    });
    solver.expand(id, gate, edges);
  }
  solver.propagateLocally();
  // What follows without going round is to be claimed child by child.
  if (solver.winnerOf(first) !== undefined) return undefined;
  solver.propagateFully();
  const winner = solver.winnerOf(first);
  if (winner !== BUILDER && winner !== REFUTER) return undefined;
  const alike = [...positions.values()].filter(({ id }) => solver.winnerOf(id) === winner);
  return { status: winner === BUILDER ? 'sat' : 'unsat', nodes: [...new Set(alike.map(({ node }) => node))] };
}
