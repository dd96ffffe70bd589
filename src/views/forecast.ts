import { unlessInconclusive } from '../core/run/inconclusive';
import { type Move, movesUpTo } from '../core/run/moves';
import { Run } from '../core/run/run';
import { needsNonlinear, type Setup } from '../core/run/setup';
import { Moment } from './moment';
import { MOST_STEPS } from './worlds/atlas';

/** A forecast is made unasked, so it must be quick. A run of the size of an exercise may take longer on a slow machine. */
const MOST_MS = { exercise: 1200, beyond: 250 };
const EXERCISE_STEPS = 600;
const MOST_FORMULAS = 2000;

/** The moves up to the last one that automatic steps from the root would not have made. */
export function deliberateMoves(moves: readonly Move[]): Move[] {
  return moves.slice(0, moves.findLastIndex((move) => move.kind !== 'auto' || move.from !== undefined) + 1);
}

/**
 * Where a run would get to by automatic steps after these moves, as far as that is quick to find out. The page fits its
 * level and its layout to that graph, so that neither changes while the run grows into it.
 */
export function forecast(setup: Setup, moves: readonly Move[]): Moment | undefined {
  // One call of Z3 can take many seconds.
  if (setup.refusal || setup.closure.formulas.length > MOST_FORMULAS || needsNonlinear(setup.problem)) return undefined;
  const run = new Run(setup);
  const start = performance.now();
  const hasTime = () => performance.now() - start < MOST_MS[run.length < EXERCISE_STEPS ? 'exercise' : 'beyond'];
  const isOnTrack = unlessInconclusive(() => {
    for (const _ of run.replay(movesUpTo(moves, MOST_STEPS))) if (!hasTime()) return false;
    while (run.length < MOST_STEPS && hasTime() && run.step());
    return true;
  });
  return isOnTrack === true ? new Moment(run, run.length) : undefined;
}
