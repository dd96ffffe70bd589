import { parseProblem } from '../core/reader';
import { decide, type Problem, type Result } from '../core/run';

import { objectionTo, refusalOf, type TreeMove, type TreeRequest, treeStoryboardOf, viewOf } from '../tools/tree';

const SECONDS = 5;

let last: { text: string; result: Result } | undefined;

function checkedResult(text: string): Result {
  if (last?.text !== text) last = { text, result: decide(text, { engine: 'fast', timeoutSeconds: SECONDS }) };
  return last.result;
}

/** The result of some work on the problem, or else why it has no tree. */
function withProblem<T>(text: string, work: (problem: Problem) => T): T | string {
  const parsed = parseProblem(text);
  if (!parsed.ok) return 'There is no tree until the problem can be read.';
  return refusalOf(parsed.problem) ?? work(parsed.problem);
}

export const treeService = {
  view: (text: string, request: TreeRequest) =>
    withProblem(text, (problem) => viewOf(problem, request, () => checkedResult(text))),

  /** The machine's work is told to its end, and a student's as far as it has come. */
  storyboard: (text: string, request: TreeRequest) =>
    withProblem(text, (problem) => {
      const check = () => checkedResult(text);
      const { record, ahead } = viewOf(problem, request, check);
      const made = request.moves.slice(0, request.byHand ? request.position : record.length);
      const moves = typeof ahead === 'string' ? made : [...made, ...ahead];
      const { outcome } = viewOf(problem, { ...request, moves, position: moves.length }, check);
      return outcome && 'fault' in outcome ? outcome.fault : treeStoryboardOf(problem, moves);
    }),

  objection: (text: string, moves: TreeMove[], move: TreeMove) =>
    withProblem(text, (problem) => objectionTo(problem, moves, move)),
};

export type TreeApi = typeof treeService;
