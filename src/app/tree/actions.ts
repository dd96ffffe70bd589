import type { Prose, TreeMove, TreeView } from '../../worker/protocol';
import { open } from '../share/address';
import { currentSnapshot } from '../share/snapshot-state';
import { useProblem } from '../state/problem-store';
import { setWork, useWork } from '../state/work-store';
import { NO_TREE_WORK, type TreeWork, withoutMoves } from './stored';
import { treeWorker } from './tree-worker';

export const currentWork = (): TreeWork => useWork.getState().work.tree ?? NO_TREE_WORK;

export const changeWork = (change: Partial<TreeWork>): void => setWork('tree', { ...currentWork(), ...change }, 'tree');

/** A view, with the work that it shows. The store's work is newer while the worker is busy. */
export interface Shown {
  view: TreeView;
  work: TreeWork;
}

/** The moves that can be made, without any that a damaged link has after them. */
const soundMoves = ({ view, work }: Shown): TreeMove[] => work.moves.slice(0, view.record.length);

/** The moves so far, and then the machine's. */
export const timelineOf = (shown: Shown): TreeMove[] => [
  ...soundMoves(shown),
  ...(typeof shown.view.ahead === 'string' ? [] : shown.view.ahead),
];

export function seek(timeline: TreeMove[], position: number): void {
  const { moves } = currentWork();
  changeWork({ position, moves: position > 0 ? timeline : moves });
}

/** The machine's moves beyond the one on show are dropped, so that work by hand goes on from here. */
export function setByHand(byHand: TreeWork['byHand']): void {
  const { moves, position } = currentWork();
  const isMachineAhead = moves.slice(position).every((move) => 'help' in move && move.help === 'machine');
  changeWork({ byHand, moves: isMachineAhead ? moves.slice(0, position) : moves });
}

/** Adds a move to the record, unless it is no move at all. Then it says why. */
export async function makeMove(shown: Shown, move: TreeMove): Promise<Prose | undefined> {
  const { text } = useProblem.getState();
  const moves = soundMoves(shown);
  const { value, failure } = await treeWorker.ask(async (api) => api.objection(text, moves, move));
  // A second click, or an edit, has overtaken this move.
  if (currentWork().moves !== shown.work.moves || useProblem.getState().text !== text) return undefined;
  const objection = value ?? failure;
  if (objection) return typeof objection === 'string' ? [objection] : objection;
  changeWork({ moves: [...moves, move], position: moves.length + 1 });
  return undefined;
}

/** The browser's Back button returns to the work that this clears. */
export function startAgain(): void {
  const snapshot = currentSnapshot();
  open({ snapshot: { ...snapshot, work: { ...snapshot.work, tree: withoutMoves(currentWork()) } } });
}
