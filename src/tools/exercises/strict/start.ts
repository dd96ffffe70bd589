import { isIntuitionistic } from '../../../core/logics';
import { DEFAULT_METHOD, type Method } from '../../../core/run/method';
import type { Move } from '../../../core/run/moves';
import { NO_NODE, Run } from '../../../core/run/run';
import { type Setup, setUp } from '../../../core/run/setup';
import { type Problem, printShort } from '../../../core/syntax';
import { expansionsOf } from '../statuses';
import { Board } from './board';
import type { StrictTask } from './work';

const MOST_FORMULAS = 600;
const LONGEST_FORMULA = 600;
const MOST_NODES_GIVEN = 60;

/** The settings that change what a node's conclusions are, or how nodes are numbered. */
const SHAPING = ['engine', 'tracker', 'unguarded', 'caching', 'simplification', 'semanticBranching'] as const;

export type StrictStart = Pick<StrictTask, 'given' | 'blocks'> & {
  /** Set if the steps so far could not be kept. */
  notice?: string;
};

/** Strict work uses the plain textbook rules. Its moves are stored, so they keep to the first order of search. */
export const plainMethod = (blocks: boolean): Method => ({
  ...DEFAULT_METHOD,
  revision: 1,
  ctl: blocks ? 'blocks' : 'fixpoints',
});

function objectionTo({ problem, refusal, closure: { surface } }: Setup): string | undefined {
  if (isIntuitionistic(problem)) return 'The graph has no strict mode for intuitionistic logic. The Tree tab has one.';
  const isLarge =
    surface.length > MOST_FORMULAS ||
    surface.some((formula) => printShort(formula, LONGEST_FORMULA) !== printShort(formula, 2 * LONGEST_FORMULA));
  const limits = `${MOST_FORMULAS} subformulas, of ${LONGEST_FORMULA} characters each`;
  return (
    refusal ??
    (isLarge ? `This problem is too large for strict mode, which takes ${limits}. Try a part of it.` : undefined)
  );
}

/** The board as the student finds it, or else why there is none. Clashes are left for the student to point out. */
export function boardFor(problem: Problem, { given, blocks }: Pick<StrictTask, 'given' | 'blocks'>): Board | string {
  const setup = setUp(problem, plainMethod(blocks));
  const objection = objectionTo(setup);
  if (objection) return objection;
  const board = new Board(setup);
  const run = new Run(setup);
  for (const _ of run.replay(given)) {
    const expanded = run.history.expanded[run.length];
    const node = expanded === NO_NODE ? undefined : board.find(run.tableau.sequentOf(expanded));
    if (node === undefined || board.nodes[node].application) continue;
    const application = run.tableau.applicationAt(expanded);
    if (application.rule === 'local' || application.rule === 'modal') board.apply(node, application);
    if (board.nodes.length > MOST_NODES_GIVEN)
      return `This graph has more than ${MOST_NODES_GIVEN} nodes, too many for strict mode. Go back to an earlier step, or take a smaller problem.`;
  }
  board.revealAlternatives();
  return board;
}

function wholeGraph(setup: Setup): Move[] {
  const run = new Run(setup);
  const { tableau } = run;
  for (let node = 0; node < Math.min(tableau.graph.nodeCount, 20 * MOST_NODES_GIVEN); node++) {
    const next = tableau.preview(node);
    run.expand(node, next?.rule === 'local' ? tableau.sequentOf(node).label.indexOf(next.principal) : undefined);
  }
  return run.moves;
}

/**
 * Where strict work on a run starts: at its graph so far, or at the root if the run is finished. If all nodes are to get
 * a status, it starts at the whole graph.
 */
export function startOf(run: Run, goal: StrictTask['goal']): StrictStart | string {
  const { problem, method } = run.setup;
  const blocks = method.ctl === 'blocks';
  const plain = setUp(problem, plainMethod(blocks));
  const objection = objectionTo(plain);
  if (objection) return objection;
  const isPlain = SHAPING.every((setting) => method[setting] === plain.method[setting]);
  const given = goal === 'all' ? wholeGraph(plain) : isPlain && !run.verdict ? expansionsOf(run) : [];
  const board = boardFor(problem, { given, blocks });
  if (typeof board === 'string') return board;
  const isLost = goal === 'root' && !isPlain && !run.verdict && run.length > 0;
  const notice =
    'Strict mode uses the plain textbook rules, and this run has another method, so it starts at the root.';
  return { given, blocks, notice: isLost ? notice : undefined };
}
