import { Attempt } from '../tools/exercises/strict/attempt';
import { boardFor } from '../tools/exercises/strict/start';
import { parsed } from './problems';

export const taskOn = (problem, more = {}) => ({
  problem,
  blocks: false,
  given: [],
  goal: 'root',
  routine: true,
  entries: [],
  ...more,
});

/** A fresh attempt, or the reason why strict mode refuses the task. */
export function attemptAt(task) {
  const board = boardFor(parsed(task.problem), task);
  return typeof board === 'string' ? board : new Attempt(board, task);
}

/** Does what the last hint would say, until the work is done or `most` entries are made. Gives those entries. */
export function followAdvice(attempt, most = Infinity, beforeEach = () => {}) {
  const entries = [];
  while (!attempt.isFinished && entries.length < most) {
    beforeEach();
    if (attempt.isFinished) break;
    const advice = attempt.advice();
    if (!advice) throw new Error(`No hint is left after ${JSON.stringify(entries)}`);
    const judgement = attempt.enter(advice.entry);
    if (judgement.kind === 'mistake' || (judgement.kind === 'note' && judgement.text.length > 0))
      throw new Error(`The hint ${JSON.stringify(advice.entry)} was answered with ${JSON.stringify(judgement)}`);
    entries.push(advice.entry);
  }
  return entries;
}
