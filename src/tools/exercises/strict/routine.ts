import { ROOT } from '../../../core/calculi';
import { listOf, nodeList, type Prose, prose } from '../../../views/prose';
import { localRule } from '../../../views/rules';
import type { Board } from './board';
import { CLAIMING } from './claims';
import { close } from './clashes';
import { LINKING } from './conclusions';
import { CLASH } from './palette';
import { statusByChildren } from './standing';
import { localStep } from './steps';
import { type Judgement, note } from './work';

/** A kind of step is shown once it has been done this often without a mistake or a hint. Stored work replays by this. */
export const TIMES_TO_SHOW = 2;
const MOST_STEPS = 200;

type Done = 'rule' | 'clash' | 'status';

/** Is this a kind of step that the machine can take over? */
export function isRoutine({ closure }: Board, skill: string): boolean {
  const isStraight = (kind: string) => kind === 'and' || kind === 'mu' || kind === 'nu';
  return (
    skill === CLASH ||
    skill === CLAIMING ||
    closure.formulas.some(({ kind }, id) => isStraight(kind) && localRule(closure, id).name === skill)
  );
}

/** Branching, modal rules, loops and the status of the root always stay with the student. */
function routineStep(board: Board, node: number, shown: ReadonlySet<string>): Done | undefined {
  const { application, sequent } = board.nodes[node];
  if (application) {
    const isAllowed = node !== ROOT && shown.has(CLAIMING);
    board.nodes[node].status = isAllowed ? statusByChildren(board, node) : undefined;
    return board.nodes[node].status && 'status';
  }
  const clash = board.calculus.clashIn(sequent.label);
  if (clash.length > 0 && node !== ROOT && shown.has(CLASH)) {
    close(board, node, clash);
    return 'clash';
  }
  const step = board.calculus
    .principals(sequent)
    .map((principal) => localStep(board, node, principal))
    .find(({ wanted, figure, application: { conclusions } }) => {
      const needsLink = conclusions.some((conclusion) => board.find(conclusion.sequent) !== undefined);
      return wanted.length === 1 && shown.has(figure.name) && (!needsLink || shown.has(LINKING));
    });
  if (step) board.apply(node, step.application);
  return step && 'rule';
}

/** Makes the steps of the kinds that the student has shown, wherever the root still waits for them. */
export function doRoutine(board: Board, shown: ReadonlySet<string>): Judgement {
  const done: Record<Done, number[]> = { rule: [], clash: [], status: [] };
  for (let count = 0; count < MOST_STEPS; count++) {
    const hasStepped = board.openFrom(ROOT).some((node) => {
      const kind = board.nodes[node].status ? undefined : routineStep(board, node, shown);
      return kind && done[kind].push(node);
    });
    if (!hasStepped) break;
  }
  const verbs: [Done, string][] = [
    ['rule', 'expanded'],
    ['clash', 'closed'],
    ['status', 'passed statuses up to'],
  ];
  const parts = verbs.flatMap(([kind, verb]): Prose[] =>
    done[kind].length > 0 ? [prose`${verb} ${nodeList(done[kind])}`] : [],
  );
  if (parts.length === 0) return note(['No step of a kind that you have shown is waiting. The next one is yours.']);
  return { kind: 'machine', headline: 'Done for you.', text: prose`The machine ${listOf(parts, (part) => part)}.` };
}
