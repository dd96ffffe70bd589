import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasOddCycle } from '../verify/loops';
import { BUILDER, nestedFixpoint, REFUTER, Solver } from '.';

/** Each node needs `needed` of its edges won, which covers "one", "all" and the gates between. */
const games = fc.integer({ min: 1, max: 9 }).chain((size) => {
  const edges = fc.array(fc.record({ target: fc.nat(size - 1), priority: fc.nat(5) }), { minLength: 1, maxLength: 3 });
  const node = fc
    .tuple(edges, fc.nat(20))
    .map(([edges, n]) => ({ edges, needed: n === 0 ? 4 : 1 + (n % edges.length) }));
  return fc.array(node, { minLength: size, maxLength: size });
});

function solve(game, afterEachExpansion = () => {}) {
  const solver = new Solver();
  for (const index of game.keys()) solver.addNode(index);
  for (const [index, { edges, needed }] of game.entries()) {
    solver.expand(index, (won) => won.count >= needed, edges);
    afterEachExpansion(solver, index + 1);
  }
  solver.propagateFully();
  return solver;
}

/** A strategy wins if it meets each gate, stays in its region, and closes no cycle of the opponent's parity. */
function expectWinningStrategies(game, solver) {
  const { graph } = solver;
  for (const player of [BUILDER, REFUTER]) {
    const region = [...game.keys()].filter((node) => solver.winnerOf(node) === player);
    const arcs = region.flatMap((from) => {
      const strategy = solver.strategyAt(from);
      const { needed, edges } = game[from];
      expect(strategy.length).toBeGreaterThanOrEqual(player === BUILDER ? needed : edges.length - needed + 1);
      return strategy.map((edge) => ({ from, to: graph.target[edge], priority: graph.priority[edge] + player }));
    });
    expect(arcs.every(({ to }) => region.includes(to))).toBe(true);
    expect(hasOddCycle(arcs)).toBe(false);
  }
}

describe('the solver', () => {
  it('decides every node of a complete game, with winning strategies for both players', () => {
    fc.assert(
      fc.property(games, (game) => {
        const solver = solve(game);
        expect(solver.decisions).toHaveLength(game.length);
        expectWinningStrategies(game, solver);
      }),
    );
  });

  it('decides on a partial game exactly what the nested fixpoint does, and never has to take it back', () => {
    fc.assert(
      fc.property(games, (game) => {
        const whole = solve(game);
        const gradual = solve(game, (solver, count) => {
          solver.propagateFully();
          expectWinningStrategies(game, solver);
          const expanded = [...game.keys()].slice(0, count);
          for (const player of [BUILDER, REFUTER]) {
            const { result } = nestedFixpoint(solver.graph, expanded, player, () => false, Infinity);
            expect(expanded.filter((node) => solver.winnerOf(node) === player)).toEqual(result);
          }
        });
        for (const node of game.keys()) expect(gradual.winnerOf(node)).toBe(whole.winnerOf(node));
      }),
    );
  });

  it('gives a node the status of a decided node of its class', () => {
    const solver = new Solver();
    const [first, second] = [solver.addNode(0), solver.addNode(0)];
    solver.expand(first, () => true, []);
    solver.propagateLocally();
    expect([solver.winnerOf(second), solver.prover(second)]).toEqual([BUILDER, first]);
  });
});
