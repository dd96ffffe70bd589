import { ROOT } from '../../../core/calculi';
import type { Check } from '../../../core/certificate';
import { certificateOf, checkCertificate, failedCheckMessage } from '../../../core/run/certify';
import type { Method } from '../../../core/run/method';
import type { Move } from '../../../core/run/moves';
import { Run, type Verdict } from '../../../core/run/run';
import { type Problem, toEnd } from '../../../core/syntax';
import { Attempt } from './attempt';
import type { Board } from './board';
import { boardFor } from './start';
import type { StrictTask } from './work';

export type Ending = { verdict: Verdict; check: Check } | { internalError: string };

/** The engine's moves for the student's tableau: each label is expanded as the student did, whatever is tracked there. */
function runOf(board: Board): Run {
  const run = new Run(board.setup);
  for (let node = 0; node < run.tableau.graph.nodeCount; node++) {
    const sequent = run.tableau.sequentOf(node);
    const application = board.nodes[board.find(sequent) ?? -1]?.application;
    if (application)
      run.expand(node, application.rule === 'local' ? sequent.label.indexOf(application.principal) : undefined);
  }
  return run;
}

/** Strict work as a run, to go on with in the explorer. Statuses there wait for a propagation, unless the work is done. */
export function strictRun(
  problem: Problem,
  task: StrictTask,
): { method: Method; moves: Move[]; position: number } | string {
  const board = boardFor(problem, task);
  if (typeof board === 'string') return board;
  const attempt = new Attempt(board, task);
  for (const entry of task.entries) attempt.enter(entry);
  const run = runOf(board);
  if (attempt.isFinished) run.propagate();
  return { method: board.setup.method, moves: run.moves, position: run.length };
}

/** Finishes the engine's copy of a tableau whose root the student has decided, and checks the verdict like any other. */
export function endingOf(board: Board): Ending {
  const run = runOf(board);
  run.propagate();
  while (run.step());
  const { verdict } = run;
  const isModel = verdict === 'sat' || verdict === 'invalid';
  if (!verdict || isModel !== (board.nodes[ROOT].status === 'sat'))
    return { internalError: failedCheckMessage('It differs from the status that was accepted for the root.') };
  const check = toEnd(checkCertificate(run, certificateOf(run)));
  return check.outcome === 'failed' ? { internalError: failedCheckMessage(check.reason) } : { verdict, check };
}
