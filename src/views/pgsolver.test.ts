import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_MUST_HOLD, BUILDER, ONE_MUST_HOLD, Solver } from '../core/game';
import { anyProblem } from '../testing/arbitraries';
import { started } from '../testing/problems';
import { EVERY_LOGIC, repetitiveProblem } from '../testing/repetitive';
import { Moment } from './moment';
import { pgsolverGame } from './pgsolver';

/** Reads the file as PGSolver's manual describes it, and solves that game. */
function builderWins(game) {
  const [header, ...lines] = game.trim().split('\n');
  expect(header).toBe(`parity ${lines.length - 1};`);
  const solver = new Solver();
  for (const index of lines.keys()) solver.addNode(index);
  for (const line of lines) {
    const [, id, priority, owner, successors] = /^(\d+) (\d+) ([01]) ([\d,]+)(?: "[ !#-~]*")?;$/.exec(line);
    const edges = successors.split(',').map((target) => ({ target: Number(target), priority: Number(priority) }));
    solver.expand(Number(id), owner === '0' ? ONE_MUST_HOLD : ALL_MUST_HOLD, edges);
  }
  solver.propagateFully();
  return solver.winnerOf(0) === BUILDER;
}

function expectTheRunsWinner(text, method) {
  const run = started(text, method);
  while (run.length < 500 && run.step());
  fc.pre(run.verdict !== undefined);
  const game = pgsolverGame(new Moment(run, run.length));
  expect(game).not.toContain('[U+');
  expect(builderWins(game)).toBe(['sat', 'invalid'].includes(run.verdict));
}

const methods = fc.constantFrom(
  {},
  { engine: 'fast' },
  { order: 'breadth-first', simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' },
);

it.each([
  'logic: KB\nvalid: p -> []<>p',
  'logic: S5\nvalid: <>[]p -> []p',
  'logic: KD45\nvalid: []([]p -> p)',
  'nominals: i\nvalid: <>(i & p) -> [](i -> p)',
])('the refuter wins the exported game of %j, by its cut', (text) => {
  for (const engine of ['textbook', 'fast']) expectTheRunsWinner(text, { engine });
});

it.each([
  'assume: A ≡ ∃r⁻.B ⊔ C\nA ⊓ ∀r.B ⊑ C',
  'logic: IPC\nvalid: ~~(p | ~p)',
  'valid: E_{a,b} p & D_{a,b} q -> [!p]C_{a,b} q',
  'logic: tense\nvalid: p -> G P p',
  'logic: LTLf\nvalid: G (q -> O p) -> WX p',
])('the exported game of %j has its winner, and names in ASCII', (text) => {
  for (const engine of ['textbook', 'fast']) expectTheRunsWinner(text, { engine });
});

it.each([
  ['the μ-calculus and its fragments', anyProblem],
  ...EVERY_LOGIC.map((logic) => [logic, repetitiveProblem(logic)]),
])('the exported game has the run’s winner in %s', (_, problems) => {
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 5);
  fc.assert(fc.property(problems, methods, expectTheRunsWinner), { numRuns, maxSkipsPerRun: 0.2 });
});
