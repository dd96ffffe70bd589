import { create } from 'zustand';
import type { SceneNode } from '../../worker/protocol';
import { useRun } from '../state/run-store';
import { activate, useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { actByHand } from '../timeline/actions';

/** The formula that the user has picked to expand next. It holds only for that node of that run. */
const usePick = create<{ runId?: number; node?: number; formula?: number }>(() => ({}));

export const pickFormula = (node: number, formula: number | undefined): void =>
  usePick.setState({ runId: useRun.getState().runId, node, formula });

export function usePickedIn(node: number | undefined): number | undefined {
  const runId = useRun((run) => run.runId);
  return usePick((pick) => (pick.runId === runId && pick.node === node ? pick.formula : undefined));
}

/** Can a click on one of its formulas expand this node? A graph whose statuses are to be marked must stay as it is. */
export const isExpandable = ({ status, lines }: SceneNode): boolean =>
  status === 'unexpanded' &&
  lines.some(({ expands }) => expands !== undefined) &&
  useWork.getState().work.exercise?.kind !== 'statuses';

/**
 * A click on a drawn node, or on one of its formulas. By hand that expands the formula. Otherwise a click is for
 * looking, so the first one picks the formula and shows its rule, and a second applies that.
 * While presenting, a click asks for a node's reason, so it takes no step unless the work is by hand.
 */
export function clickOn(node: SceneNode | undefined, formula?: number): void {
  const { byHand, selected, presenting } = useView.getState();
  const place = node?.lines.find((line) => line.formula === formula)?.expands;
  if (!node || place === undefined || !isExpandable(node)) {
    activate(node);
    return;
  }
  // A merged card shows the label of its last node.
  const id = node.members?.at(-1) ?? node.id;
  const pick = usePick.getState();
  const isPicked = selected === id && pick.node === id && pick.formula === formula;
  if (byHand || (isPicked && !presenting)) {
    actByHand({ kind: 'expand', node: id, formula: place === 'node' ? undefined : place });
  } else {
    activate(node);
    pickFormula(id, formula);
  }
}
