import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILDER } from '../../../core/game';
import { Run } from '../../../core/run/run';
import { anyProblem, ctlStarProblem, ltlProblem } from '../../../testing/arbitraries';
import { casesIn, parsed } from '../../../testing/problems';
import { EVERY_LOGIC, repetitiveProblem } from '../../../testing/repetitive';
import { momentAfter } from '../../../testing/scenes';
import { attemptAt, followAdvice, taskOn } from '../../../testing/strict';
import { endingOf } from './ending';
import { paletteOf } from './palette';
import { startOf } from './start';
import { strictView } from './view';

const { numRuns } = fc.readConfigureGlobal();
const MOST_ENTRIES = 80;
const MOST_NODES = 1500;

it('the hints finish the course exercises, with the right and checked verdict', () => {
  const finished = casesIn('exercises').filter(({ problem, expect: verdict }) => {
    const attempt = attemptAt(taskOn(problem));
    const entries = followAdvice(attempt, MOST_ENTRIES);
    if (!attempt.isFinished) return false;
    const view = strictView(parsed(problem), taskOn(problem, { entries }));
    expect(view.ending, problem).toMatchObject({ verdict, check: { outcome: 'passed' } });
    expect(JSON.stringify(view), problem).not.toMatch(/undefined|NaN/);
    return true;
  });
  expect(finished.length).toBeGreaterThanOrEqual(28);
});

/** Compares each status on the board with the engine's, in a graph that the engine has expanded in its own order. */
function expectTrueStatuses(board) {
  const run = new Run(board.setup);
  const { tableau } = run;
  const open = board.nodes.filter(({ status }) => status).map((own) => [own, tableau.rootFor(own.sequent)]);
  for (let node = 0; node < tableau.graph.nodeCount; node++) {
    fc.pre(node < MOST_NODES);
    tableau.expand(node);
  }
  run.propagate();
  for (const [{ status }, node] of open)
    expect(status).toBe(tableau.solver.winnerOf(node) === BUILDER ? 'sat' : 'unsat');
}

const problems = fc.oneof(
  anyProblem,
  fc.oneof(ltlProblem, ctlStarProblem),
  fc.constantFrom(...EVERY_LOGIC).chain((logic) => repetitiveProblem(logic, 4)),
);

/** How many steps the lecturer has made, and what needs a status. */
const starts = fc.constantFrom([0, 'root'], [0, 'root'], [6, 'root'], [0, 'all']);

it('a student who guesses gets no false status accepted, and the hints still lead on', () => {
  fc.assert(
    fc.property(problems, starts, fc.infiniteStream(fc.noBias(fc.nat(999))), (problem, [steps, goal], numbers) => {
      const start = startOf(momentAfter(problem, steps).run, goal);
      fc.pre(typeof start !== 'string');
      const attempt = attemptAt(taskOn(problem, { ...start, goal }));
      const { board } = attempt;
      const pick = (options) => options[numbers.next().value % options.length];
      const guess = () => {
        if (attempt.asked) return;
        const node = pick([...board.nodes.keys()].slice(-6));
        const formula = pick([...board.labelOf(node).keys(), undefined]);
        attempt.enter({ kind: 'status', node: pick([...board.nodes.keys()]), status: pick(['sat', 'unsat']) });
        if (!attempt.asked) attempt.enter({ kind: 'rule', node, formula, rule: pick(paletteOf(board)) });
        if (!attempt.asked && pick([true, false, false])) attempt.enter({ kind: 'routine' });
      };
      followAdvice(attempt, MOST_ENTRIES, guess);
      if (attempt.isFinished) expect(endingOf(board)).toHaveProperty('verdict');
      expectTrueStatuses(board);
    }),
    { numRuns: Math.ceil(numRuns / 5) },
  );
});
