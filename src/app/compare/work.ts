import type { CompareApi } from '../../worker/compare';
import type { Method } from '../../worker/protocol';
import { open } from '../share/address';
import { snapshotOfProblem } from '../share/snapshot';
import { SideWorker } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import { setWork, useWork } from '../state/work-store';
import { type CompareWork, FIRST_WORK } from './stored';

export const worker = new SideWorker<CompareApi>(
  () => new Worker(new URL('../../worker/compare.ts', import.meta.url), { type: 'module' }),
);

export const useCompareWork = (): CompareWork => useWork(({ work }) => work.compare ?? FIRST_WORK);

const current = () => useWork.getState().work.compare ?? FIRST_WORK;

export const change = (changes: Partial<CompareWork>, burst?: string): void =>
  setWork('compare', { ...current(), ...changes }, burst);

/** Like any example, it gets an entry in the browser's history, so Back returns to the user's own problem. */
export function openExample(problem: string): void {
  const compare = { ...current(), step: undefined, round: undefined };
  open({ snapshot: { ...snapshotOfProblem(problem), work: { ...useWork.getState().work, compare } } });
}

export function openInExplorer(method: Method, steps: number, position: number): void {
  open({
    snapshot: {
      // The comparison counts and draws single nodes.
      ...snapshotOfProblem(useProblem.getState().text, 'rules'),
      method,
      moves: steps > 0 ? [{ kind: 'auto', steps }] : [],
      position,
      work: { ...useWork.getState().work, tool: undefined },
    },
  });
}
