import { parseProblem } from '../core/reader';
import {
  decide,
  loadWhatItNeeds,
  type Method,
  type Move,
  movesUpTo,
  Run,
  setUp,
  unlessInconclusive,
} from '../core/run';
import {
  compareFormulas,
  expansionsOf,
  type StrictTask,
  startOf,
  statusesAfterPropagation,
  strictRun,
  strictView,
} from '../tools/exercises';
import { judgeModel, ownTextOf } from '../tools/models';
import type { Side } from '../tools/play/engine';
import { playFrom } from '../tools/play/satisfiability';

/** A run of the page, up to the step that it shows. */
export interface RunAt {
  problem: string;
  method: Method;
  moves: Move[];
  position: number;
}

const MOST_NODES_TO_MARK = 40;
const SECONDS = 5;

/** The result of some work on the run, or else why there is none. */
async function withRun<T>(
  { problem, method, moves, position }: RunAt,
  work: (run: Run) => T | string,
): Promise<T | string> {
  const parsed = parseProblem(problem);
  if (!parsed.ok) return 'The problem cannot be read. Mend it first.';
  await loadWhatItNeeds(problem);
  const run = new Run(setUp(parsed.problem, method));
  return unlessInconclusive(() => {
    for (const _ of run.replay(movesUpTo(moves, position)));
    return work(run);
  });
}

async function withTask<T>(
  task: StrictTask,
  work: (problem: Run['setup']['problem'], task: StrictTask) => T,
): Promise<T | string> {
  const parsed = parseProblem(task.problem);
  if (!parsed.ok) return `The problem of this work cannot be read. ${parsed.refusal.cause}`;
  await loadWhatItNeeds(task.problem);
  return unlessInconclusive(() => work(parsed.problem, task));
}

/** What the game and the exercises ask of the reasoner. A text in place of a result says why there is none. */
export const learningService = {
  play: (at: RunAt, node: number, side: Side, choices: number[]) =>
    withRun(at, ({ setup, tableau }) =>
      node < tableau.graph.nodeCount
        ? playFrom(setup, tableau.sequentOf(node), side, choices)
        : 'The run has no such node.',
    ),

  /** The steps so far, without those that the timeline holds beyond them. */
  stepsToFinish: (at: RunAt) =>
    withRun(at, (run) =>
      run.verdict
        ? 'This tableau is finished already. Go back to the step at which students should take over.'
        : run.moves,
    ),

  /** The graph so far, or at step 0 the whole of it, with no statuses. */
  graphToMark: (at: RunAt) =>
    withRun(at, (run) => {
      if (run.length === 0) while (run.tableau.graph.nodeCount <= MOST_NODES_TO_MARK && run.step());
      return run.tableau.graph.nodeCount > MOST_NODES_TO_MARK
        ? `This graph has more than ${MOST_NODES_TO_MARK} nodes, too many to mark. Go to an earlier step, or take a smaller problem.`
        : expansionsOf(run);
    }),

  statuses: (at: RunAt) => withRun(at, statusesAfterPropagation),

  strictStart: (at: RunAt, goal: StrictTask['goal']) => withRun(at, (run) => startOf(run, goal)),

  strictView: (task: StrictTask) => withTask(task, strictView),

  strictRun: (task: StrictTask) => withTask(task, strictRun),

  async verdict(problem: string) {
    await loadWhatItNeeds(problem);
    return decide(problem, { engine: 'fast', timeoutSeconds: SECONDS }).verdict;
  },

  async compare(hidden: string, answer: string) {
    for (const text of [hidden, answer]) await loadWhatItNeeds(text);
    return compareFormulas(hidden, answer);
  },

  async judge(problem: string, model: string) {
    await loadWhatItNeeds(problem);
    return judgeModel(problem, await ownTextOf(problem, model));
  },
};

export type LearningApi = typeof learningService;
